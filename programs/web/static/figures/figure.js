// What all the drawings share: a sheet to draw on, lettering, and a frame with a way to save it.

/** @import { Attributes, Child } from "../dom.js" */
import { button, centre, html, scroller, svg } from "../dom.js";
import { downloadDrawing } from "../download.js";
import { LIGHT, SANS } from "./palette.js";

const UNITS_TO_THE_REM = 16;
const ruler = document.createElement("canvas").getContext("2d");

/**
 * @param {string} text
 * @param {number} size
 * @param {string} family
 */
export function widthOf(text, size, family) {
  if (!ruler) return text.length * size * 0.6;
  ruler.font = `${size}px ${family}`;
  return ruler.measureText(text).width;
}

/**
 * It grows with the page's type. It may shrink to `least` of its size, and after that it scrolls.
 * @param {{ width: number, height: number, title: string, least?: number }} sheet
 * @param {...Child} children
 */
export function drawing({ width, height, title, least = 0 }, ...children) {
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  const lettering = { "font-family": SANS, "text-anchor": "middle", fill: LIGHT };
  const made = svg("svg", { ...size, ...lettering, role: "img", "aria-label": title }, ...children);
  made.style.width = `calc(${width / UNITS_TO_THE_REM}rem * var(--enlarged, 1))`;
  made.style.minWidth = `${(least * width) / UNITS_TO_THE_REM}rem`;
  return made;
}

/**
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {number} size
 * @param {Attributes} [attributes]
 */
export function lettering(text, x, y, size, attributes = {}) {
  return svg("text", { x, y, "font-size": size, ...attributes }, text);
}

/**
 * @param {number} x
 * @param {number} y
 * @param {number} r
 */
export function dot(x, y, r) {
  return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

/**
 * A thread that leaves one point and reaches another upright.
 * @param {number} x1
 * @param {number} y1
 * @param {number} x2
 * @param {number} y2
 */
export function thread(x1, y1, x2, y2) {
  const middle = (y1 + y2) / 2;
  return `M${x1} ${y1}C${x1} ${middle} ${x2} ${middle} ${x2} ${y2}`;
}

/**
 * If it must scroll, it begins at whatever has the class `focus`.
 * @param {string} name What it is, in a word, and so the file's name.
 * @param {SVGSVGElement} shown
 * @param {() => SVGSVGElement} [whole] What is saved, if that is more than is shown.
 */
export function figure(name, shown, whole = () => shown) {
  const box = scroller(`The ${name}`, "drawing", shown);
  const attributes = { class: "save", "aria-label": `Save the ${name} as SVG` };
  const save = button("↓ SVG", () => downloadDrawing(name, whole()), attributes);
  requestAnimationFrame(() => centre(box, shown.querySelector(".focus")));
  return html("figure", {}, box, save);
}
