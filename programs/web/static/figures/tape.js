// Five-hole paper tape. Frames come as digits in the scale of 32.

/** @import { Code } from "../types.js" */
import { svg } from "../dom.js";
import { dot, drawing, lettering } from "./figure.js";
import { AMBER, MONO, PAPER, QUIET, WALL } from "./palette.js";

export const PITCH = 14;
export const TAPE_WIDTH = 7 * PITCH;
const STRIP_FRAMES = 64;
const STRIP_HEIGHT = TAPE_WIDTH + 40;
const MARGIN = 8;

/**
 * A length of tape with its corner at the origin, and under each frame its teleprinter character.
 * @param {string} frames
 * @param {Code} code
 * @param {number} [lit] the place of a frame to pick out
 */
export function strip(frames, code, lit = -1) {
  const values = [...frames].map((digit) => parseInt(digit, 32));
  const middle = (/** @type {number} */ place) => (place + 0.5) * PITCH;
  const holes = values.flatMap((value, place) =>
    code.rows.map((weight, row) =>
      value & weight || !weight ? dot(middle(place), (row + 1) * PITCH, weight ? 5 : 2.5) : "",
    ),
  );
  const letters = values.map((value) => code.characters[value]).join("");
  const along = { x: values.map((_, place) => middle(place)).join(" ") };
  return svg(
    "g",
    {},
    svg("rect", { width: values.length * PITCH, height: TAPE_WIDTH, fill: PAPER }),
    lit >= 0 &&
      lit < values.length &&
      svg("rect", { x: lit * PITCH, width: PITCH, height: TAPE_WIDTH, fill: AMBER }),
    svg("path", { d: holes.join(""), fill: WALL }),
    lettering(letters, 0, TAPE_WIDTH + 20, 15, { ...along, "font-family": MONO, fill: QUIET }),
  );
}

/**
 * A tape cut into strips, one under another.
 * @param {string} frames
 * @param {Code} code
 * @param {string} title
 */
export function tapeDrawing(frames, code, title) {
  /** @type {SVGGElement[]} */
  const strips = [];
  for (let start = 0; start < frames.length; start += STRIP_FRAMES) {
    const transform = `translate(${MARGIN} ${MARGIN + strips.length * STRIP_HEIGHT})`;
    strips.push(svg("g", { transform }, strip(frames.slice(start, start + STRIP_FRAMES), code)));
  }
  const width = Math.min(frames.length, STRIP_FRAMES) * PITCH + 2 * MARGIN;
  return drawing({ width, height: strips.length * STRIP_HEIGHT, title, least: 0.6 }, ...strips);
}

/**
 * The first strip of a tape.
 * @param {string} frames
 * @param {Code} code
 */
export function tapeOpening(frames, code) {
  return tapeDrawing(frames.slice(0, STRIP_FRAMES), code, "The text, as it is punched on tape");
}
