// What is on show at each event of a job.

/** @import { JobEvent, Part, Sentence, Story } from "../types.js" */
import { centre, html, scroller, stillness } from "../dom.js";
import { figure } from "../figures/figure.js";
import { readerDrawing } from "../figures/reader.js";
import { tapeDrawing, tapeOpening } from "../figures/tape.js";
import { threadsDrawing } from "../figures/threads.js";
import { treeDrawing } from "../figures/tree.js";
import { counted, shortened } from "../format.js";
import { countAt, placeOf } from "../story.js";
import { chunkTiles, rivalCards } from "./exhibits.js";

/**
 * A scene that moves is told how far its event has gone, and the time on the machine's clock.
 * @typedef {{ node: HTMLElement, move?: (fraction: number, seconds: number) => void }} Scene
 */

const CARDS_ON_SHOW = 2;
const REELS_ON_SHOW = 8;

/**
 * @param {Story} story
 * @param {number} index of the event
 * @returns {Scene}
 */
export function sceneOf(story, index) {
  const event = story.events[index];
  const place = placeOf(story, event);
  if (event.kind === "mount" || event.kind === "reel") return readerScene(story, event);
  if (event.kind === "end") {
    const printed = story.events.findLast((each) => each.kind === "print");
    return { node: printed ? threadsScene(story, printed) : textScene(story) };
  }
  if (!place)
    return { node: event.stage === "lookup" ? rackScene(story, index) : textScene(story) };
  const { sentence, part } = place;
  if (event.kind === "print") return { node: threadsScene(story, event) };
  if (event.stage === "lookup") return { node: chunksScene(sentence, part, event.item ?? -1) };
  if (event.kind === "choice")
    return { node: rivalCards(part.units[event.item ?? 0], CARDS_ON_SHOW) };
  return { node: treeScene(part, event) };
}

/** @param {Story} story */
export function textTape(story) {
  const whole = () => tapeDrawing(story.tape, story.code, shortened(story.text, 200));
  return figure("tape", tapeOpening(story.tape, story.code), whole);
}

/** @param {Story} story */
function textScene(story) {
  const text = html("p", { class: "source" }, shortened(story.text, 150));
  return html("div", {}, text, textTape(story));
}

/**
 * The reels for which the machine is about to call.
 * @param {Story} story
 * @param {number} index
 */
function rackScene(story, index) {
  const end = story.events.findIndex((event, n) => n > index && event.sentence !== null);
  const called = story.events.slice(index, end).filter((event) => event.kind === "mount");
  if (!called.length) return textScene(story);
  const reels = called.slice(0, REELS_ON_SHOW).map((event) => {
    const { reel, label } = story.mounts[event.item ?? 0];
    return html("li", {}, html("b", {}, String(reel)), label);
  });
  const lead = `The drum cannot hold the dictionary. It will call for ${counted(called.length, "reel")}.`;
  return html(
    "div",
    {},
    html("p", { class: "aside" }, lead),
    html("ul", { class: "rack" }, ...reels),
  );
}

/**
 * @param {Story} story
 * @param {JobEvent} event
 * @returns {Scene}
 */
function readerScene(story, event) {
  const mount = story.mounts[event.item ?? 0];
  const reader = readerDrawing(mount, story.code);
  const whole = () => tapeDrawing(mount.frames, story.code, mount.label);
  return {
    node: figure("tape", reader.node, whole),
    move(fraction, seconds) {
      const isStill = stillness.matches;
      if (event.kind === "mount") reader.mounting(isStill ? 1 : fraction);
      else reader.running(countAt(mount.passed, isStill ? Infinity : seconds, mount.first));
    },
  };
}

/**
 * @param {Sentence} sentence
 * @param {Part} part
 * @param {number} latest The unit that has just been listed.
 */
function chunksScene(sentence, part, latest) {
  const words = part.units.map((unit, n) => {
    const word = unit.word === null || unit.reading === null ? null : sentence.words[unit.word];
    if (!word || word.is_sign) return null;
    const written = html("p", { class: "written" }, word.text);
    if (n > latest) return html("li", { class: "waiting" }, written);
    const readings = word.readings.filter((reading) => reading.dropped_by !== "rarity");
    const senses = [...new Set(readings.flatMap((reading) => reading.glosses))].filter(Boolean);
    return html(
      "li",
      { class: n === latest && "latest" },
      written,
      chunkTiles(readings[0], word.text),
      html("p", {}, shortened(senses.join(", "), 44)),
      html("p", { class: "aside" }, word.known ? counted(readings.length, "reading") : "not known"),
    );
  });
  const box = scroller("The words and their chunks", "", html("ul", { class: "words" }, ...words));
  requestAnimationFrame(() => centre(box, box.querySelector(".latest")));
  return box;
}

/**
 * @param {Part} part
 * @param {JobEvent} event
 */
function treeScene(part, event) {
  const groups = event.item === null ? [] : [event.item];
  const contested = part.units.flatMap((unit, n) => (unit.choice ? [n] : []));
  const showing =
    event.stage === "syntax" ? { closed: (event.item ?? -1) + 1, groups } : { units: contested };
  return figure("tree", treeDrawing(part, { ...showing, isChosen: false }));
}

/**
 * @param {Story} story
 * @param {JobEvent} event
 */
function threadsScene(story, event) {
  return figure("sentence", threadsDrawing(story, event));
}
