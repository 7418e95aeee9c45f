// Makes elements. A string is always a text node, so nothing that a user wrote can become markup.

/**
 * @typedef {Node | string | false | null | undefined} Child
 * @typedef {Record<string, string | number | boolean | null | undefined | (() => void)>} Attributes
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes] A function is a listener, as for `click`.
 * @param {...Child} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, () => value());
    else if (value === true) element.setAttribute(name, "");
    else if (value || value === 0 || value === "") element.setAttribute(name, String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * @param {Element} element
 * @param {...Child} children These take the place of those that it has.
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/**
 * Leaves the same text alone, so that a screen reader does not say it twice.
 * @param {Element} element
 * @param {string} text
 */
export function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {string} label
 * @param {() => void} click
 * @param {Attributes} [attributes]
 */
export function button(label, click, attributes = {}) {
  return html("button", { type: "button", click, ...attributes }, label);
}

/**
 * @param {[value: string, label: string][]} options
 * @param {Attributes} [attributes]
 */
export function select(options, attributes = {}) {
  const made = options.map(([value, label]) => html("option", { value }, label));
  return html("select", attributes, ...made);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function labelled(label, control) {
  return html("label", { class: "field" }, html("span", {}, label), control);
}

/**
 * A box that can be scrolled from the keyboard.
 * @param {string} label
 * @param {string} kind
 * @param {...Child} children
 */
export function scroller(label, kind, ...children) {
  const attributes = { class: `scroller ${kind}`, tabindex: 0, role: "group", "aria-label": label };
  return html("div", attributes, ...children);
}

/**
 * Scrolls a box, and not the page, until something inside it is in the middle.
 * @param {Element} box
 * @param {Element | null | undefined} inside
 */
export function centre(box, inside) {
  if (!inside) return;
  const [outer, inner] = [box.getBoundingClientRect(), inside.getBoundingClientRect()];
  if (inner.width < outer.width) {
    box.scrollLeft += inner.left + inner.width / 2 - outer.left - outer.width / 2;
  }
  box.scrollTop += inner.top + inner.height / 2 - outer.top - outer.height / 2;
}

export const stillness = matchMedia("(prefers-reduced-motion: reduce)");
