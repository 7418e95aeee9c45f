// The drum, unrolled: a column for each track, as full as its two pages are.

/** @import { Extent, Panel } from "../types.js" */
import { svg } from "../dom.js";
import { shortened } from "../format.js";
import { drawing, lettering } from "./figure.js";
import { AMBER, PANEL, QUIET, STAGES } from "./palette.js";

const [TRACKS, PAGE_LINES, TRACK_LINES] = [256, 64, 128];
const [ACROSS, TOP, DEPTH, MARGIN] = [2.75, 14, 44, 8];
const COLOURS = [STAGES.reading, STAGES.lookup, STAGES.syntax, STAGES.printing, "#c4b0ea"];
const [KEY_COLUMNS, KEY_ROW] = [2, 19];

/**
 * @param {Panel} panel
 * @param {Extent[]} map
 */
export function drumDrawing(panel, map) {
  const extents = map.filter((extent) => extent.holds !== "unused");
  const colourOf = (/** @type {number} */ n) => COLOURS[n % COLOURS.length];
  const x = (/** @type {number} */ line) => MARGIN + (line / TRACK_LINES) * ACROSS;
  const bars = new Map([QUIET, ...COLOURS].map((colour) => [colour, ""]));
  for (let track = 0; track < TRACKS; track++) {
    const line = track * TRACK_LINES;
    const holder = extents.findIndex((e) => e.first <= line && line < e.first + e.lines);
    const colour = holder < 0 ? QUIET : colourOf(holder);
    const height = ((panel.drum[2 * track] + panel.drum[2 * track + 1]) / TRACK_LINES) * DEPTH;
    bars.set(colour, `${bars.get(colour)}M${x(line)} ${TOP + DEPTH}v${-height}h2v${height}z`);
  }
  const inStore = panel.pages.map(({ from }) =>
    from === null ? "" : `M${x(from * PAGE_LINES)} ${TOP - 2}l-5 -9h10z`,
  );
  const rows = Math.ceil(extents.length / KEY_COLUMNS);
  const width = TRACKS * ACROSS + 2 * MARGIN;
  const key = extents.flatMap((extent, n) => {
    const left = MARGIN + (Math.floor(n / rows) * width) / KEY_COLUMNS;
    const y = TOP + DEPTH + 30 + (n % rows) * KEY_ROW;
    const span = { x: x(extent.first), width: x(extent.lines) - MARGIN };
    const track = String(Math.floor(extent.first / TRACK_LINES));
    return [
      svg("rect", { ...span, y: TOP + DEPTH + 2, height: 5, fill: colourOf(n) }),
      lettering(track, left + 22, y, 14, { fill: colourOf(n), "text-anchor": "end" }),
      lettering(shortened(extent.holds, 52), left + 30, y, 14, { "text-anchor": "start" }),
    ];
  });
  const title = "The drum's 256 tracks, and what they hold";
  return drawing(
    { width, height: TOP + DEPTH + 20 + rows * KEY_ROW, title, least: 0.8 },
    svg("rect", { x: MARGIN, y: TOP, width: TRACKS * ACROSS, height: DEPTH, fill: PANEL }),
    ...[...bars].map(([fill, d]) => svg("path", { d, fill })),
    svg("path", { d: inStore.join(""), fill: AMBER }),
    ...key,
  );
}
