// Things that more than one room shows.

/** @import { Reading, Unit } from "../types.js" */
import { html, say, scroller } from "../dom.js";
import { cardDrawing } from "../figures/card.js";
import { figure } from "../figures/figure.js";
import { rivalsOf } from "../story.js";

const MOST_HEADS_NAMED = 12;

/**
 * @param {Reading} reading
 * @param {string} written The word, in case it was not cut.
 */
export function chunkTiles(reading, written) {
  const chunks = reading.chunks.filter((chunk) => chunk !== "-");
  const tiles = (chunks.length ? chunks : [written]).map((c) =>
    html("span", {}, c.toUpperCase().replace(" '", "'")),
  );
  return html("p", { class: "chunks" }, ...tiles);
}

/**
 * A card for each sense that was weighed, with its heads named beneath.
 * @param {Unit} unit
 * @param {number} most
 */
export function rivalCards(unit, most) {
  const cards = rivalsOf(unit, most).map(({ gloss, won }) => {
    const met = new Set(gloss.shared.map((head) => head.number));
    const heads = [...gloss.shared, ...gloss.heads.filter((head) => !met.has(head.number))];
    const named = heads.slice(0, MOST_HEADS_NAMED).map(({ number, name }) => {
      return html("li", {}, html(met.has(number) ? "mark" : "span", {}, `${number} ${name}`));
    });
    const more = heads.length - named.length;
    return html(
      "div",
      { class: won && "won" },
      figure("card", cardDrawing(gloss, won)),
      html(
        "ul",
        { class: "heads", "aria-label": `The heads of ${gloss.lemma}` },
        ...named,
        more > 0 && html("li", {}, `and ${more} more`),
        !heads.length && html("li", {}, "No head speaks for it alone"),
      ),
    );
  });
  return cards.length ? html("div", { class: "cards" }, ...cards) : working(unit);
}

/** @param {Unit} unit */
export function working(unit) {
  return scroller("The working", "working", html("pre", {}, unit.choice?.reasons.join("\n")));
}

export function teleprinter() {
  const type = html("span");
  const paper = scroller("The teleprinter's page", "roll", html("pre", {}, type));
  return {
    node: html("div", { class: "teleprinter" }, html("h3", {}, "Teleprinter"), paper),

    /** @param {string} text */
    show(text) {
      if (type.textContent === text) return;
      say(type, text);
      paper.scrollTop = paper.scrollHeight;
    },
  };
}

/**
 * A line of assembly, with its comment set apart.
 * @param {string} text
 */
export function assembly(text) {
  const [, code, comment] = /^((?:[^;'"]|'[^']*'|"[^"]*")*)(.*)$/s.exec(text) ?? ["", text, ""];
  return html("code", {}, code, comment && html("i", {}, comment));
}
