// A place to write a program, with the assembler's errors on their own lines.

import { button, centre, fill, html, say } from "../dom.js";

const PLACE = /program\.asm:(\d+)(?::(\d+))?/;
const AT_START = /^\S+?:\d+:\d+: /;

export function editor() {
  const text = html("textarea", { "aria-label": "Your program", spellcheck: "false", wrap: "off" });
  const numbers = html("pre", { "aria-hidden": "true" });
  const flags = html("div", { class: "flags", "aria-hidden": "true" });
  const sheet = html("div", { class: "sheet" }, html("div", {}, numbers, text, flags));
  const errors = html("div", { class: "errors", role: "alert" });

  function fit() {
    text.rows = text.value.split("\n").length + 1;
    say(numbers, Array.from({ length: text.rows - 1 }, (_, n) => n + 1).join("\n"));
    fill(flags);
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  function goTo(line, column) {
    const before = text.value.split("\n").slice(0, line - 1);
    const start = before.reduce((sum, each) => sum + each.length + 1, column - 1);
    text.focus({ preventScroll: true });
    text.setSelectionRange(start, start);
  }

  /** @param {string} fault A message, with the line at fault under it. */
  function flagged(fault) {
    const [, line, column = "1"] = PLACE.exec(fault) ?? [];
    if (!line) return html("pre", {}, fault);
    const message = fault.split("\n")[0].replace(AT_START, "");
    const flag = flags.appendChild(html("div", {}, html("span", {}, message)));
    flag.style.setProperty("--line-number", line);
    const go = () => {
      goTo(Number(line), Number(column));
      centre(sheet, flag);
    };
    return button(fault.trimEnd(), go);
  }

  text.addEventListener("input", fit);
  return {
    node: html("div", { class: "editor" }, sheet, errors),
    text,

    /** @param {string} source */
    load(source) {
      text.value = source;
      sheet.scrollTop = 0;
      fit();
    },

    /** @param {string} refusal The assembler's, or nothing. */
    showErrors(refusal) {
      fill(flags);
      fill(
        errors,
        ...refusal
          .split(/^(?=\S)/m)
          .filter(Boolean)
          .map(flagged),
      );
      centre(sheet, flags.firstElementChild);
    },
  };
}
