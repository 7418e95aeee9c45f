// A live machine with its controls, its instruments, its source and the monitor's prompt.

/** @import { Opened, Panel } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { button, fill, html, say, select } from "../dom.js";
import { capitalised, clockFace, figures } from "../format.js";
import { Remote } from "../remote.js";
import { door } from "./building.js";
import { instruments } from "./instruments.js";
import { listing } from "./listing.js";
import { monitorPrompt } from "./prompt.js";

/** @type {[string, string][]} */
const SPEEDS = [
  ["0.01", "A hundredth"],
  ["1", "Real speed"],
  ["10", "10 times"],
  ["100", "100 times"],
  ["", "Flat out"],
];
/** @type {[label: string, command: string, hint: string][]} */
const KEYS = [
  ["Run back", "reverse", "Back to the last breakpoint, or to the start"],
  ["Back", "back", "Undo one order"],
  ["Step", "step", "Obey one order"],
  ["Step over", "next", "Obey one statement, taking a call as a whole"],
];

/**
 * @param {Visit} visit
 * @param {object} hooks
 * @param {number | null} hooks.speed at which it runs at first
 * @param {(line: string) => void} hooks.commanded
 * @param {(panel: Panel) => void} [hooks.moved] by a command
 */
export function bench(visit, hooks) {
  const [dials, source, prompt] = [instruments(), listing(command), monitorPrompt(command)];
  const [count, order] = [html("p", { class: "count" }), html("p", { class: "order" })];
  const breakpoints = html("div", { class: "breakpoints" });
  const speed = select(SPEEDS, {
    "aria-label": "Speed of running",
    change: () => remote.setSpeed(Number(speed.value) || null),
  });
  const run = button("Run", () => (remote.running.value ? remote.stop() : command("continue")), {
    class: "primary run",
  });
  /** @type {Opened | null} */
  let opened = null;
  let [printed, listed] = ["", ""];

  const remote = new Remote({
    opened(given) {
      opened = given;
      source.open(given.sources);
      show(given.panel);
    },
    heard({ panel, said = "", error = "", pulses = [] }, line, isLast) {
      if (!panel) return;
      if (line !== null) {
        prompt.answer(line, said, isLast);
        if (error) prompt.complain(error);
        if (panel.printed !== printed) visit.sound.strike();
        if (isLast) showSpeed(panel.speed);
        visit.sound.pulse(pulses, panel.speed ?? 1);
        hooks.moved?.(panel);
      }
      show(panel);
    },
    told: prompt.complain,
  });

  /** @param {string} line */
  function command(line) {
    hooks.commanded(line);
    remote.command(line);
  }

  /** @param {number | null} times A command may have set one that is not on offer. */
  function showSpeed(times) {
    speed.value = String(times ?? "");
    if (speed.selectedIndex < 0)
      speed.add(new Option(`${times} times`, String(times), false, true));
  }

  /** @param {Panel} panel */
  function show(panel) {
    if (!opened) return;
    printed = panel.printed;
    dials.show(panel, opened);
    source.show(panel);
    const when = `${figures(panel.orders)} orders · ${clockFace(panel.seconds, 3)}`;
    say(count, `${when}\n${capitalised(panel.job)}`);
    fill(order, html("b", {}, "Next "), `${panel.label || `line ${panel.next}`}:  ${panel.order}`);
    const set = JSON.stringify(panel.breakpoints);
    if (set === listed) return;
    listed = set;
    const chips = panel.breakpoints.map(({ number, text }) =>
      button(`${text} ×`, () => command(`nobreak #${number}`), { "aria-label": `Remove ${text}` }),
    );
    fill(breakpoints, ...chips);
  }

  remote.running.watch(() => say(run, remote.running.value ? "Stop" : "Run"));
  remote.setSpeed(hooks.speed);
  showSpeed(hooks.speed);
  const keys = KEYS.map(([label, line, title]) => button(label, () => command(line), { title }));
  const program = html(
    "div",
    { class: "program" },
    order,
    source.node,
    breakpoints,
    prompt.node,
    dials.drumMap,
  );
  return {
    remote,
    command,
    complain: prompt.complain,
    source: source.node,
    controls: html("div", { class: "controls" }, ...keys, run, speed, count),
    node: html("div", { class: "bench" }, dials.node, program),
  };
}

/**
 * The machine's two tabs.
 * @param {Visit} visit
 * @param {string} room the one that they are in
 */
export function benchTabs(visit, room) {
  const tabs = [door(visit, "machine", "This job"), door(visit, "program", "Your own program")];
  for (const tab of tabs) tab.setAttribute("aria-current", String(tab.value === room));
  const title = html("h2", { class: "unseen" }, "The machine");
  return html("div", { class: "tabs" }, title, ...tabs);
}
