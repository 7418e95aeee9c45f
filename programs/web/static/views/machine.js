// The machine that is running the job, kept at the moment that the timeline shows.

/** @import { Cell } from "../cell.js" */
/** @import { Asked } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { html, say } from "../dom.js";
import { bench, benchTabs } from "./bench.js";

/**
 * @param {Visit} visit
 * @param {Cell<Asked | null>} asked
 */
export function machineRoom(visit, asked) {
  const { player } = visit;
  const caption = html("p", { class: "aside happening" }, "Nothing has been translated yet.");
  /** @type {Asked | null} The job that the machine has. */
  let opened = null;
  /** The count of orders that it has reached, or has been sent to. */
  let orders = -1;
  const job = bench(visit, {
    speed: null,
    commanded: () => player.pause(),
    moved(panel) {
      orders = panel.orders;
      player.moveToOrder(panel.orders, panel.seconds);
    },
  });

  function keepUp() {
    if (visit.room.value !== "machine" || !asked.value) return job.remote.stop();
    if (opened !== asked.value) {
      const wanted = (opened = asked.value);
      orders = -1;
      void job.remote.open(wanted).then((refusal) => {
        if (opened === wanted && refusal) opened = null;
        job.complain(refusal);
      });
    }
    say(caption, player.events[player.index]?.says ?? "");
    if (player.orders !== orders) job.remote.jump((orders = player.orders));
  }

  player.watch(keepUp);
  visit.room.watch(keepUp);
  const top = html("div", { class: "bench-top" }, benchTabs(visit, "machine"), job.controls);
  return html("section", { class: "machine", "aria-label": "The machine" }, top, caption, job.node);
}
