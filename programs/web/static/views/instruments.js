// All that shows a machine's state, but for its source: tubes, registers, tape, page and drum.

/** @import { Opened, Panel, Register } from "../types.js" */
import { fill, html, say, svg } from "../dom.js";
import { drumDrawing } from "../figures/drum.js";
import { drawing, figure } from "../figures/figure.js";
import { PITCH, TAPE_WIDTH, strip } from "../figures/tape.js";
import { tubes } from "../figures/tubes.js";
import { figures } from "../format.js";
import { teleprinter } from "./exhibits.js";

const FRAMES_SHOWN = 25;
/** @type {Record<string, string>} */
const MEANINGS = {
  M: "the accumulator's top half",
  L: "the accumulator's lower half",
  D: "the multiplicand",
  Q: "the sign of the last B-line used",
  C: "control: the line of the last order",
  H: "the hand switches",
};

export function instruments() {
  const [faces, printer] = [tubes(), teleprinter()];
  const registers = html("dl", { class: "registers" });
  const [tape, drum, frames] = [html("div"), html("div"), html("small")];
  const drawn = { tape: "", drum: "" };
  const heading = (/** @type {string} */ title, /** @type {Node | string} */ note) =>
    html("h3", {}, title, " ", typeof note === "string" ? html("small", {}, note) : note);
  const node = html(
    "div",
    { class: "instruments" },
    heading(
      "Store",
      "512 lines on eight tubes. The next order is amber, and what it touches blue.",
    ),
    faces.node,
    registers,
    html(
      "div",
      { class: "devices" },
      html("div", {}, heading("Reader", frames), tape),
      printer.node,
    ),
  );
  const drumMap = html(
    "div",
    {},
    heading("Drum", "256 tracks. Arrows mark the pages now in store."),
    drum,
  );

  /**
   * @param {Panel} panel
   * @param {Opened} opened
   */
  function show(panel, opened) {
    faces.show(panel);
    printer.show(panel.printed);
    fill(registers, ...panel.registers.map(register));
    say(frames, `${figures(panel.tape.next)} of ${figures(panel.tape.length)} frames read`);
    const now = {
      tape: JSON.stringify(panel.tape),
      drum: JSON.stringify([opened.machine, panel.drum, panel.pages, panel.map]),
    };
    if (now.tape !== drawn.tape) fill(tape, tapeFigure(panel, opened));
    if (now.drum !== drawn.drum)
      fill(drum, figure("drum", drumDrawing(panel, opened.maps[panel.map])));
    Object.assign(drawn, now);
  }

  return { node, drumMap, show };
}

/** @param {Register} register */
function register({ name, bits, value, code }) {
  return html(
    "div",
    { class: bits > 20 && "long", title: MEANINGS[name] ?? "a B-line, added to orders" },
    html("dt", {}, name),
    html("dd", {}, html("b", {}, code), " ", String(value)),
  );
}

/**
 * @param {Panel} panel
 * @param {Opened} opened
 */
function tapeFigure({ tape }, { code }) {
  if (!tape.length) return html("p", { class: "aside" }, "The reader is empty.");
  const next = tape.next - tape.first;
  const first = Math.max(0, next - Math.floor(FRAMES_SHOWN / 2));
  const shown = strip(tape.frames.slice(first, first + FRAMES_SHOWN), code, next - first);
  const sheet = { width: FRAMES_SHOWN * PITCH, height: TAPE_WIDTH + 28, title: "The tape" };
  return figure("tape", drawing(sheet, svg("g", {}, shown)));
}
