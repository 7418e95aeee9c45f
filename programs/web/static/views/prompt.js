// The monitor's prompt, and what it has said.

import { html, say, scroller } from "../dom.js";

const MOST_KEPT = 100;

/** @param {(line: string) => void} command */
export function monitorPrompt(command) {
  const transcript = scroller("What the monitor has said", "transcript");
  const input = html("input", {
    "aria-label": "Monitor command",
    placeholder: "help",
    maxlength: 4000,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const form = html("form", {}, html("span", { "aria-hidden": "true" }, "mark1>"), input);
  /** @type {string[]} */
  const typed = [];
  let recalled = 0;
  /** @type {HTMLElement | null} The answer that is still growing. */
  let growing = null;
  transcript.setAttribute("aria-live", "polite");

  /**
   * @param {string} text
   * @param {string} kind
   */
  function add(text, kind) {
    const entry = transcript.appendChild(html("pre", { class: kind }, text));
    while (transcript.children.length > MOST_KEPT) transcript.firstElementChild?.remove();
    transcript.scrollTop = transcript.scrollHeight;
    return entry;
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!input.value.trim()) return;
    recalled = typed.push(input.value);
    command(input.value);
    input.value = "";
  });
  input.addEventListener("keydown", (event) => {
    const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    recalled = Math.max(0, Math.min(recalled + way, typed.length));
    input.value = typed[recalled] ?? "";
  });

  return {
    node: html("div", { class: "monitor" }, transcript, form),

    /**
     * @param {string} line
     * @param {string} said All that the command has said so far.
     * @param {boolean} isLast
     */
    answer(line, said, isLast) {
      if (!growing) add(`mark1> ${line}`, "typed");
      say((growing ??= add("", "")), said);
      transcript.scrollTop = transcript.scrollHeight;
      if (isLast) growing = null;
    },

    /** @param {string} message */
    complain(message) {
      growing = null;
      if (message) add(message, "fault");
    },
  };
}
