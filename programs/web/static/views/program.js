// The machine's second tab: the visitor's own program, on a machine of its own.

/** @import { Program } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { button, html, labelled, select } from "../dom.js";
import { bench, benchTabs } from "./bench.js";
import { editor } from "./editor.js";
import { soundSwitch } from "./transport.js";

const LONGEST = 200_000; // characters. The server's limit is lower, and it says so.

/**
 * @param {Visit} visit
 * @param {Program[]} programs
 */
export function programRoom(visit, programs) {
  const sheet = editor();
  const own = bench(visit, {
    speed: 1,
    commanded: (line) => ["step", "next", "back"].includes(line) && showEditor(false),
  });
  const examples = select(programs.map(({ name }, n) => [String(n), name]));
  const tape = html("input", { spellcheck: "false", autocomplete: "off", maxlength: LONGEST });
  const [edit, follow] = [
    button("Edit", () => showEditor(true)),
    button("Follow, and set breakpoints", () => showEditor(false)),
  ];
  let isOpen = false;

  /** @param {boolean} isShown */
  function showEditor(isShown) {
    [sheet.node.hidden, own.source.hidden] = [!isShown, isShown];
    edit.setAttribute("aria-current", String(isShown));
    follow.setAttribute("aria-current", String(!isShown));
  }

  /** @param {boolean} thenRun */
  async function assemble(thenRun) {
    const refusal = await own.remote.open({ source: sheet.text.value, tape: tape.value });
    if (refusal) showEditor(true);
    sheet.showErrors(refusal);
    if (thenRun && !refusal) own.command("continue");
  }

  function loadExample() {
    const { source, tape: frames } = programs[Number(examples.value)];
    sheet.load(source);
    tape.value = frames;
    showEditor(true);
    void assemble(false);
  }

  sheet.text.maxLength = LONGEST;
  sheet.text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) void assemble(true);
  });
  examples.addEventListener("change", loadExample);
  visit.room.watch(() => {
    if (visit.room.value !== "program") return own.remote.stop();
    if (!isOpen) loadExample();
    isOpen = true;
  });
  own.source.before(html("div", { class: "tabs" }, edit, follow), sheet.node);
  const tools = html(
    "div",
    { class: "options" },
    labelled("Example", examples),
    labelled("Tape, in teleprinter code", tape),
    button("Assemble", () => void assemble(false)),
    button("Assemble and run", () => void assemble(true), { class: "primary" }),
    soundSwitch(visit),
  );
  const top = html("div", { class: "bench-top" }, benchTabs(visit, "program"), own.controls);
  return html("section", { class: "own", "aria-label": "Your own program" }, top, tools, own.node);
}
