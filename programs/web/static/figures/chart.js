// Where the Mark 1's time went: a bar for each stage.

/** @import { Result } from "../types.js" */
import { svg } from "../dom.js";
import { capitalised, duration } from "../format.js";
import { drawing, lettering } from "./figure.js";
import { QUIET, STAGES } from "./palette.js";

const [WIDTH, ROW, LEFT, LONGEST] = [440, 26, 90, 256];

/**
 * The hollow end of a bar is the time spent waiting for the operator.
 * @param {Result} result
 */
export function costChart(result) {
  const stages = result.stages.filter((stage) => stage.orders);
  const scale = LONGEST / Math.max(...stages.map((stage) => stage.machine_seconds));
  const rows = stages.flatMap(({ name, machine_seconds: seconds, seconds_by_device }, n) => {
    const [y, colour] = [4 + n * ROW, STAGES[name]];
    const bar = { x: LEFT, y, height: 17, stroke: colour };
    return [
      lettering(capitalised(name), LEFT - 10, y + 14, 16, { "text-anchor": "end" }),
      svg("rect", { ...bar, width: seconds * scale, fill: "none" }),
      svg("rect", { ...bar, width: (seconds - seconds_by_device.operator) * scale, fill: colour }),
      lettering(duration(seconds), LEFT + seconds * scale + 8, y + 14, 16, {
        "text-anchor": "start",
      }),
    ];
  });
  const foot = stages.length * ROW + 18;
  const times = stages.map((stage) => `${stage.name} ${duration(stage.machine_seconds)}`);
  return drawing(
    { width: WIDTH, height: foot + 8, title: `Machine time: ${times.join(", ")}` },
    ...rows,
    lettering("Hollow: waiting while a reel is mounted", LEFT, foot, 14, {
      fill: QUIET,
      "text-anchor": "start",
    }),
  );
}
