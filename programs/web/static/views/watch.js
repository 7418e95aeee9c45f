// The job, played: a caption, a scene, the teleprinter, and the events on either side.

/** @import { Scene } from "./scenes.js" */
/** @import { Story } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { fill, html, say } from "../dom.js";
import { capitalised, clockFace, figures, shortened } from "../format.js";
import { GUIDED } from "../player.js";
import { countAt, placeOf } from "../story.js";
import { teleprinter } from "./exhibits.js";
import { sceneOf } from "./scenes.js";

const EVENTS_LISTED = 5;
const TYPE_SHOWN = 1500; // characters of the page

/** @param {Visit} visit */
export function watchRoom(visit) {
  const { player } = visit;
  const [stage, subject] = [html("h2"), html("span")];
  const caption = html("p", { class: "caption" }, "Nothing has been translated yet.");
  const showcase = html("div", { class: "showcase" });
  const printer = teleprinter();
  const log = html("ol", { class: "log", "aria-label": "Events" });
  /** @type {{ story: Story, index: number, scene: Scene } | null} */
  let shown = null;

  /**
   * @param {Story} story
   * @param {number} index
   */
  function change(story, index) {
    const event = story.events[index];
    const scene = sceneOf(story, index);
    const isReadable = !player.playing || player.speed === GUIDED;
    stage.className = `badge stage-${event.stage}`;
    say(stage, capitalised(event.stage));
    say(subject, shortened(placeOf(story, event)?.sentence.source ?? story.text, 90));
    caption.setAttribute("aria-live", isReadable ? "polite" : "off");
    say(caption, event.says);
    fill(showcase, scene.node);
    const hadFocus = log.contains(document.activeElement);
    fill(log, ...entries(visit, story, index));
    if (hadFocus) log.querySelector("button[aria-current]")?.closest("button")?.focus();
    return { story, index, scene };
  }

  function show() {
    const { story, index } = player;
    if (!story || visit.room.value !== "watch") return;
    if (shown?.story !== story || shown.index !== index) shown = change(story, index);
    shown.scene.move?.(player.position - index, player.seconds);
    const typed = countAt(story.typed, player.seconds, 0);
    const start = story.page.lastIndexOf("\n", Math.max(0, typed - TYPE_SHOWN)) + 1;
    printer.show(story.page.slice(start, typed).trimEnd());
  }

  player.watch(show);
  visit.room.watch(show);
  return html(
    "section",
    { class: "watch", "aria-label": "The job, played" },
    html("div", { class: "telling" }, html("div", { class: "kicker" }, stage, subject), caption),
    showcase,
    html("div", { class: "beside" }, printer.node, log),
  );
}

/**
 * @param {Visit} visit
 * @param {Story} story
 * @param {number} index
 */
function entries({ player }, story, index) {
  const first = Math.max(0, Math.min(index - 1, story.events.length - EVENTS_LISTED));
  return story.events.slice(first, first + EVENTS_LISTED).map((event, n) => {
    const attributes = {
      type: "button",
      class: `stage-${event.stage}`,
      title: `After ${figures(event.orders)} orders`,
      "aria-current": first + n === index && "step",
      click: () => player.moveTo(first + n),
    };
    const parts = [html("time", {}, clockFace(event.seconds)), html("span", {}, event.says)];
    return html("li", {}, html("button", attributes, ...parts));
  });
}
