// The translation, in which each word can be asked about. It is one stop for the Tab key.

/** @import { Story } from "../types.js" */
import { button, html } from "../dom.js";
import { isOverruled } from "../story.js";

const LONG = 160; // characters, beyond which it is set smaller

/** @param {string} text */
export function sizeClass(text) {
  return text.length > LONG ? "english long" : "english";
}

/**
 * @param {Story} story
 * @param {(piece: number) => void} choose
 */
export function englishText(story, choose) {
  /** @type {Map<number, HTMLButtonElement>} */
  const words = new Map();
  const children = story.pieces.map((piece, n) => {
    if (piece.sentence === null || !/[\p{L}\p{N}]/u.test(piece.text)) return piece.text;
    const kind = isOverruled(story, piece) ? "word overruled" : "word";
    const word = button(piece.text, () => choose(n), { class: kind, tabindex: -1 });
    words.set(n, word);
    return word;
  });
  const label = "The translation. Arrow keys move between its words, and Enter asks why.";
  const attributes = { class: sizeClass(story.result.translation), lang: story.to };
  const node = html("div", { ...attributes, role: "group", "aria-label": label }, ...children);
  const row = [...words.values()];

  /** @param {HTMLButtonElement | undefined} word */
  function makeStop(word) {
    if (!word) return;
    node.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
    word.tabIndex = 0;
  }

  node.addEventListener("keydown", (event) => {
    const here = row.findIndex((word) => word === event.target);
    const to = { ArrowRight: here + 1, ArrowLeft: here - 1, Home: 0, End: row.length - 1 }[
      event.key
    ];
    if (to === undefined || !row[to]) return;
    event.preventDefault();
    makeStop(row[to]);
    row[to].focus();
  });
  makeStop(row[0]);

  return {
    node,

    /** @param {number} piece */
    mark(piece) {
      node.querySelector("[aria-current]")?.removeAttribute("aria-current");
      words.get(piece)?.setAttribute("aria-current", "true");
      makeStop(words.get(piece));
      return words.get(piece);
    },
  };
}
