// A sense as a punched card, with a place for each of Roget's thousand heads.

/** @import { Gloss, Head } from "../types.js" */
import { svg } from "../dom.js";
import { shortened } from "../format.js";
import { dot, drawing, lettering, widthOf } from "./figure.js";
import { AMBER, INK, PAPER, RIBBON, SANS, SERIF, WALL } from "./palette.js";

const [WIDTH, HEIGHT] = [440, 262];
const [COLUMNS, ROWS] = [50, 20];
const GRID = { left: 20, top: 56, across: 8, down: 8.8 };
const MOST_LABELS = 4;
const PRINT = "#6b5d36";
/** @type {[name: string, firstHead: number][]} */
const CLASSES = [
  ["RELATIONS", 1],
  ["SPACE", 180],
  ["MATTER", 316],
  ["INTELLECT", 450],
  ["VOLITION", 600],
  ["AFFECTIONS", 820],
];

/**
 * Light shines through the holes of the heads that the sense shares with its company.
 * @param {Gloss} gloss
 * @param {boolean} won
 */
export function cardDrawing(gloss, won) {
  const outline = `M26 3H${WIDTH - 3}V${HEIGHT - 3}H3V26Z`;
  const places = Array.from({ length: COLUMNS * ROWS }, (_, n) => placeOf(n + 1));
  const score = gloss.score === null ? "" : `score ${Number(gloss.score.toPrecision(3))}`;
  const names = gloss.shared.map((head) => head.name).join(", ") || "none";
  return drawing(
    { width: WIDTH, height: HEIGHT, title: `The card of “${gloss.lemma}”. Heads met: ${names}` },
    svg("path", { d: outline, fill: PAPER, stroke: won ? AMBER : "none", "stroke-width": 6 }),
    lettering(shortened(gloss.lemma, 18), 30, 40, 28, {
      fill: INK,
      "font-family": SERIF,
      "text-anchor": "start",
    }),
    lettering([won && "CHOSEN", score].filter(Boolean).join(" · "), WIDTH - 20, 37, 16, {
      fill: won ? RIBBON : PRINT,
      "text-anchor": "end",
    }),
    svg("path", { d: places.map(({ x, y }) => dot(x, y, 0.8)).join(""), fill: "#b3a273" }),
    ...CLASSES.flatMap(classMark),
    ...gloss.heads.map((head) => hole(head, WALL)),
    ...gloss.shared.map(glow),
    ...labels(gloss.shared.slice(0, MOST_LABELS)),
  );
}

/** @param {number} number A head with a letter, such as 100a, shares its number's place. */
function placeOf(number) {
  const place = Math.min(Math.max(number, 1), COLUMNS * ROWS) - 1;
  return {
    x: GRID.left + (Math.floor(place / ROWS) + 0.5) * GRID.across,
    y: GRID.top + ((place % ROWS) + 0.5) * GRID.down,
  };
}

/** @param {[string, number]} rogetClass */
function classMark([name, first]) {
  const [x, y] = [placeOf(first).x - GRID.across / 2, GRID.top + ROWS * GRID.down];
  return [
    svg("path", { d: `M${x} ${y + 3}v14`, stroke: PRINT }),
    lettering(name, x + 3, y + 15, 9.5, { fill: PRINT, "text-anchor": "start" }),
  ];
}

/**
 * @param {Head} head
 * @param {string} fill
 */
function hole(head, fill) {
  const { x, y } = placeOf(parseInt(head.number));
  const shape = { x: x - 3.5, y: y - 5, width: 7, height: 10, fill };
  return svg("rect", shape, svg("title", {}, `${head.number} ${head.name}`));
}

/** @param {Head} head */
function glow(head) {
  const { x, y } = placeOf(parseInt(head.number));
  const ring = { cx: x, cy: y, r: 12, fill: AMBER, stroke: RIBBON, "stroke-width": 2 };
  return svg("g", { class: "meet" }, svg("circle", ring), hole(head, "#fff"));
}

/**
 * Each label has a row to itself, as near to its hole as is free.
 * @param {Head[]} heads
 */
function labels(heads) {
  const free = [0, 1, 2, 3, 4, 5].map((row) => GRID.top + 16 + 29 * row);
  return heads.flatMap((head) => {
    const { x, y } = placeOf(parseInt(head.number));
    const row = free.sort((a, b) => Math.abs(a - y) - Math.abs(b - y)).shift() ?? y;
    const text = shortened(`${head.number} ${head.name}`, 20);
    const width = widthOf(text, 17, SANS) + 16;
    const way = x > WIDTH / 2 ? -1 : 1;
    const middle = x + way * (26 + width / 2);
    return [
      svg("path", {
        d: `M${x + way * 12} ${y}L${x + way * 28} ${row}`,
        stroke: RIBBON,
        "stroke-width": 2,
      }),
      svg("rect", { x: middle - width / 2, y: row - 13, width, height: 26, rx: 4, fill: RIBBON }),
      lettering(text, middle, row + 6, 17, { fill: "#fff" }),
    ];
  });
}
