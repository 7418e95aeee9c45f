import { html, svg } from "./dom.js";
import { WALL } from "./figures/palette.js";

// eslint-disable-next-line no-control-regex
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu;
const KEPT_FOR = 60_000; // milliseconds, in which the browser may still be fetching it

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
export function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR);
}

/**
 * A drawing has all its colours and fonts in itself, and lacks only the wall behind it.
 * @param {string} name
 * @param {SVGSVGElement} drawing
 */
export function downloadDrawing(name, drawing) {
  const copy = /** @type {SVGSVGElement} */ (drawing.cloneNode(true));
  copy.removeAttribute("style");
  copy.prepend(svg("rect", { width: "100%", height: "100%", fill: WALL }));
  const text = new XMLSerializer().serializeToString(copy).replace(NOT_IN_XML, "\ufffd");
  download(`${name}.svg`, "image/svg+xml", text);
}
