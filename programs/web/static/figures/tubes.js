// The store, as it showed on the faces of the eight tubes: two columns of 32 lines on each.

/** @import { Panel } from "../types.js" */
import { html, say } from "../dom.js";
import { AMBER, PHOSPHOR, STAGES } from "./palette.js";

const [TUBES, PAGE_LINES, ROWS, BITS] = [8, 64, 32, 20];
const [CELL, MARGIN, GUTTER] = [8, 18, 16];
const [WIDTH, HEIGHT] = [2 * BITS * CELL + GUTTER + 2 * MARGIN, ROWS * CELL + 2 * MARGIN];
const NOUGHT = "#1f5238";

export function tubes() {
  const faces = Array.from({ length: TUBES }, (_, page) => {
    const described = { role: "img", "aria-label": `Tube ${page}` };
    const canvas = html("canvas", { width: WIDTH, height: HEIGHT, ...described });
    return { canvas, name: html("span"), drawn: "" };
  });
  const node = html(
    "div",
    { class: "tubes" },
    ...faces.map(({ canvas, name }, page) =>
      html("div", {}, canvas, html("p", {}, html("b", {}, String(page)), name)),
    ),
  );

  /** @param {Panel} panel */
  function show(panel) {
    const touched = new Set(panel.touched);
    faces.forEach((face, page) => {
      const lines = panel.store.slice(page * PAGE_LINES, (page + 1) * PAGE_LINES);
      const colours = lines.map((_, line) => {
        const address = page * PAGE_LINES + line;
        return address === panel.next ? AMBER : touched.has(address) ? STAGES.lookup : PHOSPHOR;
      });
      say(face.name, panel.pages[page].name);
      const state = `${lines} ${colours}`;
      if (state !== face.drawn) draw(face.canvas, lines, colours);
      face.drawn = state;
    });
  }

  return { node, show };
}

/**
 * A one is a bright dash and a nought a faint dot. The lowest bit is at the left.
 * @param {HTMLCanvasElement} canvas
 * @param {number[]} lines
 * @param {string[]} colours
 */
function draw(canvas, lines, colours) {
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.clearRect(0, 0, WIDTH, HEIGHT);
  lines.forEach((value, line) => {
    const left = MARGIN + Math.floor(line / ROWS) * (BITS * CELL + GUTTER);
    const top = MARGIN + (line % ROWS) * CELL;
    if (colours[line] !== PHOSPHOR) {
      pen.fillStyle = `${colours[line]}55`;
      pen.fillRect(left - 4, top - 1, BITS * CELL + 7, CELL);
    }
    for (let bit = 0; bit < BITS; bit++) {
      const isOne = (value >> bit) & 1;
      pen.fillStyle = isOne ? colours[line] : NOUGHT;
      if (isOne) pen.fillRect(left + bit * CELL, top + 1, 6, 4);
      else pen.fillRect(left + bit * CELL + 2, top + 2, 2, 2);
    }
  });
}
