// The controls for playing a job, and its timeline. Each event has the same length on it,
// whatever time it took, but for the typing of a sentence, which has more.

/** @import { JobEvent } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { button, fill, html, say, select, svg } from "../dom.js";
import { capitalised, clockFace, figures } from "../format.js";
import { GUIDED } from "../player.js";
import { countAt, lastPassing } from "../story.js";

/** @type {[string, string][]} */
const SPEEDS = [
  [String(GUIDED), "Guided"],
  ["1", "Real speed"],
  ["10", "10 times"],
  ["100", "100 times"],
  ["1000", "1,000 times"],
  ["100000", "Flat out"],
];
const TYPING = 3.5;
const ROOMS = ["watch", "machine"];
const ICONS = {
  play: "M7 4l14 8-14 8z",
  pause: "M6 4h4v16H6zM14 4h4v16h-4z",
  previous: "M5 5h3v14H5zM20 5v14L9 12z",
  next: "M16 5h3v14h-3zM4 5v14l11-7z",
};

/** @param {Visit} visit */
export function transport(visit) {
  const { player } = visit;
  const toggle = iconButton("Play", ICONS.play, () => player.toggle());
  const bands = html("div", { class: "bands", "aria-hidden": "true" });
  const slider = html("input", { type: "range", min: 0, step: "any", "aria-label": "Timeline" });
  const [clock, count] = [html("b"), html("span")];
  const speed = select(SPEEDS, { "aria-label": "Speed of playing" });
  /** Where each event lies along the timeline. */
  let marks = [0];
  toggle.classList.add("primary");
  const node = html(
    "section",
    { class: "transport", "aria-label": "Playing the job", hidden: true },
    html(
      "div",
      { class: "keys" },
      iconButton("Previous event", ICONS.previous, () => player.skip(-1)),
      toggle,
      iconButton("Next event", ICONS.next, () => player.skip(1)),
    ),
    html("div", { class: "timeline" }, bands, slider),
    html("p", { class: "clock" }, clock, count),
    html("div", { class: "settings" }, speed, soundSwitch(visit)),
  );

  function show() {
    const event = player.events[player.index];
    node.hidden = !event || !ROOMS.includes(visit.room.value);
    if (node.hidden) return;
    const where = `event ${figures(player.index + 1)} of ${figures(player.last + 1)}`;
    slider.max = String(marks.at(-1));
    slider.valueAsNumber = marks[player.index] + (player.position % 1) * lengthOf(event);
    slider.setAttribute("aria-valuetext", `${event.stage}, ${where}`);
    toggle.setAttribute("aria-label", player.playing ? "Pause" : "Play");
    toggle.querySelector("path")?.setAttribute("d", player.playing ? ICONS.pause : ICONS.play);
    say(clock, clockFace(player.seconds));
    say(count, where);
  }

  slider.addEventListener("input", () => {
    const along = slider.valueAsNumber;
    const index = lastPassing(marks, (mark) => mark <= along);
    player.pause();
    player.moveTo(index + (along - marks[index]) / lengthOf(player.events[index]));
  });
  speed.addEventListener("change", () => (player.speed = Number(speed.value)));
  addEventListener("keydown", (event) => {
    if (node.hidden || event.altKey || event.ctrlKey || event.metaKey) return;
    const target = /** @type {Element} */ (event.target);
    if (target !== slider && target.closest("input, textarea, select, .scroller")) return;
    if (event.key === "ArrowRight") player.skip(1);
    else if (event.key === "ArrowLeft") player.skip(-1);
    else if (event.key === " " && !target.closest("button, summary")) player.toggle();
    else return;
    event.preventDefault();
  });
  visit.story.watch(() => {
    const events = visit.story.value?.events ?? [];
    let end = 0;
    marks = events.map((event) => (end += lengthOf(event)) - lengthOf(event));
    fill(bands, ...stageBands(events));
  });
  visit.room.watch(show);
  player.watch(show);
  soundOfPlaying(visit);
  return node;
}

/** @param {Visit} visit */
export function soundSwitch({ sound }) {
  const made = button("Sound", () => sound.toggle(), { class: "switch", "aria-pressed": "false" });
  sound.on.watch(() => made.setAttribute("aria-pressed", String(sound.on.value)));
  return made;
}

/**
 * A key strikes for each character, and the hooter marks each stop that wants the operator.
 * @param {Visit} visit
 */
function soundOfPlaying({ player, sound }) {
  let [index, typed, wasPlaying] = [0, 0, false];
  player.watch(() => {
    const now = countAt(player.story?.typed ?? [], player.seconds, 0);
    const kind = player.events[player.index]?.kind;
    if (wasPlaying && now > typed) sound.strike();
    if (wasPlaying && player.index > index && (kind === "mount" || kind === "end")) sound.hoot();
    [index, typed, wasPlaying] = [player.index, now, player.playing];
  });
}

/**
 * @param {string} label
 * @param {string} d
 * @param {() => void} click
 */
function iconButton(label, d, click) {
  const icon = svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d }));
  return html("button", { type: "button", class: "icon", "aria-label": label, click }, icon);
}

/** @param {JobEvent} event */
function lengthOf(event) {
  return event.kind === "print" ? TYPING : 1;
}

/** @param {JobEvent[]} events */
function stageBands(events) {
  /** @type {{ stage: string, length: number }[]} */
  const runs = [];
  for (const event of events.slice(0, -1)) {
    const last = runs.at(-1);
    if (last?.stage === event.stage) last.length += lengthOf(event);
    else runs.push({ stage: event.stage, length: lengthOf(event) });
  }
  return runs.map(({ stage, length }) => {
    const band = html("div", { class: `stage-${stage}` }, html("span", {}, capitalised(stage)));
    band.style.flexGrow = String(length);
    return band;
  });
}
