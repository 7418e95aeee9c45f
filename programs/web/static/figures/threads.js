// A sentence over its English, with a thread from each word to what it became.

/** @import { JobEvent, Piece, Story } from "../types.js" */
import { svg } from "../dom.js";
import { shortened } from "../format.js";
import { isOverruled, placeOf, samePart } from "../story.js";
import { drawing, lettering, thread, widthOf } from "./figure.js";
import { AMBER, LIGHT, QUIET, RULE, SERIF } from "./palette.js";

const [SIZE, GAP, MARGIN, HEIGHT] = [32, 16, 10, 170];
const [SOURCE, ENGLISH] = [36, 152]; // the two baselines
const LONGEST = 40;

/**
 * @param {Story} story
 * @param {Piece | JobEvent} within Anything of the part that is to be drawn.
 * @param {Piece} [asked] With none, the words that the thesaurus changed are picked out.
 */
export function threadsDrawing(story, within, asked) {
  const units = placeOf(story, within)?.part.units ?? [];
  const pieces = story.pieces.filter((piece) => samePart(piece, within));
  const [above, below] = [row(units), row(pieces)];
  const width = Math.max(above.width, below.width) + 2 * MARGIN;
  const [upper, lower] = [above, below].map((each) =>
    each.middles.map((x) => x + (width - each.width) / 2),
  );
  const lit = pieces.filter((piece) => (asked ? piece === asked : isOverruled(story, piece)));
  const threads = pieces.map((piece, n) => {
    if (piece.unit === null) return null;
    const d = thread(upper[piece.unit], SOURCE + 14, lower[n], ENGLISH - SIZE);
    const [stroke, thickness] = lit.includes(piece) ? [AMBER, 4] : [RULE, 2];
    return svg("path", { d, fill: "none", stroke, "stroke-width": thickness });
  });
  const source = units.map((unit, n) => {
    const fill = lit.some((piece) => piece.unit === n) ? AMBER : LIGHT;
    return word(unit, upper[n], SOURCE, { fill, "font-style": "italic" });
  });
  const english = pieces.map((piece, n) => {
    const fill = lit.includes(piece) ? AMBER : piece.unit === null ? QUIET : LIGHT;
    return word(piece, lower[n], ENGLISH, { fill, class: lit.includes(piece) && "focus" });
  });
  const title = "Each word of the sentence, joined to its translation";
  return drawing({ width, height: HEIGHT, title, least: 0.6 }, ...threads, ...source, ...english);
}

/** @param {{ text: string }[]} words */
function row(words) {
  let width = 0;
  const middles = words.map(({ text }) => {
    const own = text ? widthOf(shortened(text, LONGEST), SIZE, SERIF) + GAP : 0;
    width += own;
    return width - own / 2;
  });
  return { middles, width };
}

/**
 * @param {{ text: string }} word
 * @param {number} x
 * @param {number} y
 * @param {import("../dom.js").Attributes} attributes
 */
function word({ text }, x, y, attributes) {
  return lettering(shortened(text, LONGEST), x, y, SIZE, { "font-family": SERIF, ...attributes });
}
