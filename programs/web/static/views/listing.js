// A program's source, which follows the next order. A line's number sets a breakpoint there.

/** @import { Opened, Panel } from "../types.js" */
import { button, centre, fill, html, scroller, select } from "../dom.js";
import { assembly } from "./exhibits.js";

/** @param {(line: string) => void} command */
export function listing(command) {
  const files = select([], { "aria-label": "Source file", change: () => showFile(files.value) });
  const box = scroller("The source. Up and down arrows move between its lines.", "listing");
  /** @type {Opened["sources"]} */
  let sources = {};
  /** @type {Panel | null} */
  let panel = null;
  let [file, followed] = ["", ""];

  /** @param {string} name */
  function showFile(name) {
    files.value = file = name;
    const rows = sources[name].map((text, n) => {
      const attributes = { tabindex: -1, "aria-label": `Breakpoint at line ${n + 1}` };
      return html(
        "div",
        {},
        button(String(n + 1), () => toggle(n + 1), attributes),
        assembly(text),
      );
    });
    fill(box, ...rows);
    mark();
  }

  /** @param {number} line */
  function breakpointAt(line) {
    return panel?.breakpoints.find(({ at }) => at.some((p) => p.file === file && p.line === line));
  }

  /** @param {number} line */
  function toggle(line) {
    const set = breakpointAt(line);
    command(set ? `nobreak #${set.number}` : `break ${file}:${line}`);
  }

  function mark() {
    for (const row of box.querySelectorAll(".current")) row.classList.remove("current");
    for (const set of box.querySelectorAll("[aria-pressed]")) set.removeAttribute("aria-pressed");
    for (const place of panel?.breakpoints.flatMap(({ at }) => at) ?? []) {
      const row = place.file === file ? box.children[place.line - 1] : null;
      row?.firstElementChild?.setAttribute("aria-pressed", "true");
    }
    if (panel?.at?.file === file) box.children[panel.at.line - 1]?.classList.add("current");
  }

  function follow() {
    centre(box, box.querySelector(".current")?.firstElementChild);
    box.scrollLeft = 0;
  }

  box.addEventListener("keydown", (event) => {
    const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!way) return;
    const numbers = [...box.querySelectorAll("button")];
    const here = numbers.findIndex((number) => number === event.target);
    const to =
      here < 0
        ? (box.querySelector(".current")?.querySelector("button") ?? numbers[0])
        : numbers[here + way];
    to?.focus();
    event.preventDefault();
  });
  new ResizeObserver(follow).observe(box);

  return {
    node: html("div", { class: "source-files" }, files, box),

    /** @param {Opened["sources"]} given */
    open(given) {
      [sources, file, followed] = [given, "", ""];
      fill(
        files,
        ...Object.keys(given)
          .sort()
          .map((name) => html("option", {}, name)),
      );
    },

    /** @param {Panel} now */
    show(now) {
      panel = now;
      const place = JSON.stringify([now.at, now.orders]);
      if (place === followed) return mark();
      followed = place;
      if (!now.at) {
        files.value = file = "";
        const rows = now.listing.map((text) => {
          return html("div", { class: text[1] === ">" && "current" }, html("code", {}, text));
        });
        fill(box, ...rows);
      } else if (now.at.file !== file) showFile(now.at.file);
      else mark();
      follow();
    },
  };
}
