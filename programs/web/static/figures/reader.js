// The tape reader, with a reel coming to it or running through it.

/** @import { Code, Mount } from "../types.js" */
import { fill, svg } from "../dom.js";
import { figures } from "../format.js";
import { dot, drawing, lettering } from "./figure.js";
import { AMBER, INK, PANEL, PAPER, QUIET, RULE, SERIF, WALL } from "./palette.js";
import { PITCH, TAPE_WIDTH, strip } from "./tape.js";

const [WIDTH, HEIGHT] = [760, 330];
const TAPE_TOP = 150;
const HEAD = 250;
const REEL = { x: 622, y: 186, radius: 132 };
const [BEHIND, AHEAD] = [Math.ceil(HEAD / PITCH), Math.floor((REEL.x - HEAD) / PITCH)];

/**
 * @param {Mount} mount
 * @param {Code} code
 */
export function readerDrawing(mount, code) {
  const [tape, spokes] = [svg("g"), svg("path", { d: windows(), fill: WALL, opacity: 0.85 })];
  const reel = svg("g", {}, ...winding(), spokes, ...hub(mount));
  const status = lettering("", HEAD, 312, 18, { fill: QUIET });
  const left = { "text-anchor": "start" };
  const node = drawing(
    { width: WIDTH, height: HEIGHT, least: 0.62, title: `The tape reader, with ${mount.label}` },
    lettering(`REEL ${mount.reel}`, 4, 24, 15, { ...left, fill: AMBER, "letter-spacing": 2 }),
    lettering(mount.label, 4, 58, 27, { ...left, "font-family": SERIF }),
    svg("rect", {
      x: HEAD - 56,
      y: 104,
      width: 112,
      height: 178,
      rx: 10,
      fill: PANEL,
      stroke: RULE,
    }),
    lettering("READER", HEAD, 130, 13, { fill: QUIET, "letter-spacing": 2 }),
    tape,
    svg("rect", {
      x: HEAD - PITCH / 2 - 2,
      y: TAPE_TOP - 6,
      width: PITCH + 4,
      height: TAPE_WIDTH + 12,
      rx: 4,
      fill: "none",
      stroke: AMBER,
      "stroke-width": 3,
    }),
    reel,
    status,
  );

  /**
   * @param {number} read frames of this mounting that have passed
   * @param {number} ahead how many of those to come are out of the reel
   */
  function showTape(read, ahead) {
    const first = Math.max(0, read - BEHIND);
    const left = HEAD - (read - first + 0.5 + ahead - AHEAD) * PITCH;
    fill(tape, strip(mount.frames.slice(first, read + ahead), code));
    tape.setAttribute("transform", `translate(${left} ${TAPE_TOP})`);
  }

  return {
    node,

    /**
     * The reel comes to its spindle, and its tape is drawn out to the reader.
     * @param {number} share of the operator's work
     */
    mounting(share) {
      const away = Math.max(0, 1 - 2.5 * share) ** 2;
      reel.setAttribute("transform", `translate(${REEL.x + 70 * away} ${REEL.y - 50 * away})`);
      showTape(0, Math.round(AHEAD * Math.max(0, (share - 0.4) / 0.6)));
      status.textContent = "The machine waits for the operator";
    },

    /** @param {number} frame the next to be read */
    running(frame) {
      reel.setAttribute("transform", `translate(${REEL.x} ${REEL.y})`);
      spokes.setAttribute("transform", `rotate(${(frame * 6) % 360})`);
      showTape(frame - mount.first, AHEAD);
      status.textContent = `${figures(frame - mount.first)} frames read`;
    },
  };
}

function winding() {
  const turns = Array.from({ length: 15 }, (_, n) => dot(0, 0, 48 + 5.5 * n));
  return [
    svg("circle", { r: REEL.radius, fill: PAPER, stroke: WALL, "stroke-width": 4 }),
    svg("path", { d: turns.join(""), fill: "none", stroke: "#b9a874", "stroke-width": 0.8 }),
  ];
}

function windows() {
  const angles = [0, 1, 2].map((third) => (third * 2 * Math.PI) / 3);
  return angles.map((angle) => dot(86 * Math.cos(angle), 86 * Math.sin(angle), 22)).join("");
}

/** @param {Mount} mount */
function hub(mount) {
  return [
    svg("circle", { r: 42, fill: AMBER, stroke: INK, "stroke-width": 2 }),
    lettering(String(mount.reel), 0, 10, 29, { fill: INK, "font-family": SERIF }),
  ];
}
