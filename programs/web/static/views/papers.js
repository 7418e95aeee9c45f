// The papers' own examples, worked on the machine and set beside what was printed.

/** @import { Block, Comparison, Paper, Step } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { ask, complaint } from "../api.js";
import { button, fill, html, say, scroller } from "../dom.js";
import { capitalised } from "../format.js";

const FIRST = "agricola";

/**
 * @param {Visit} visit
 * @param {Paper[]} papers
 */
export function papersRoom(visit, papers) {
  const [title, tally] = [html("h2"), html("p", { class: "tally", role: "status" })];
  const steps = html("div", { class: "steps" });
  const cancel = button("Cancel", () => {
    working.abort();
    finish("Cancelled.");
  });
  const bar = html("progress", { "aria-label": "Working" });
  const progress = html("div", { class: "progress", hidden: true }, bar, cancel);
  const shelf = papers.map((paper) =>
    html(
      "button",
      { type: "button", value: paper.name, click: () => void open(paper) },
      html("b", {}, String(paper.year)),
      html("span", {}, paper.authors),
      html("small", {}, paper.about),
    ),
  );
  let working = new AbortController();

  /** @param {string} said */
  function finish(said) {
    progress.hidden = true;
    say(tally, said);
  }

  /** @param {Paper} paper */
  async function open(paper) {
    working.abort();
    const { signal } = (working = new AbortController());
    for (const each of shelf) each.setAttribute("aria-current", String(each.value === paper.name));
    say(title, paper.title);
    say(tally, "The machine is working the paper's example.");
    progress.hidden = false;
    fill(steps);
    const hear = (/** @type {{ steps?: Step[] }} */ news) => {
      steps.append(...(news.steps ?? []).slice(steps.children.length).map(step));
    };
    try {
      /** @type {{ steps: Step[] }} */
      const worked = await ask("paper", { name: paper.name }, { stop: signal, hear });
      if (signal.aborted) return;
      hear(worked);
      finish(tallied(worked.steps));
    } catch (error) {
      const message = complaint(error);
      if (!signal.aborted) finish(capitalised(message));
    }
  }

  visit.room.watch(() => {
    const first = papers.find((paper) => paper.name === FIRST) ?? papers[0];
    if (visit.room.value === "papers" && !title.textContent) void open(first);
  });
  return html(
    "section",
    { class: "papers", "aria-label": "The papers" },
    html("div", { class: "shelf", role: "group", "aria-label": "Papers" }, ...shelf),
    html("article", {}, title, tally, progress, steps),
  );
}

/** @param {Step[]} steps */
function tallied(steps) {
  const all = steps.flatMap(({ blocks }) => blocks.flatMap((block) => block.comparisons ?? []));
  const same = all.filter((comparison) => comparison.matches).length;
  return `Worked on the machine. Of ${all.length} results set side by side, ${same} are as published.`;
}

/** @param {Step} step */
function step({ heading, blocks }) {
  return html("div", {}, heading && html("h3", {}, capitalised(heading)), ...blocks.map(block));
}

/** @param {Block} block */
function block({ prose, table, comparisons }) {
  if (prose) return html("p", {}, prose);
  if (table) return scroller("Working", "working", html("pre", {}, table));
  return html("div", { class: "comparisons" }, ...(comparisons ?? []).map(compared));
}

/** @param {Comparison} comparison */
function compared({ step, published, ours, cause, matches }) {
  const side = (/** @type {string} */ who, /** @type {string} */ text) =>
    html("p", {}, html("small", {}, who), text || "nothing");
  return html(
    "div",
    { class: matches ? "same" : "different" },
    html("h4", {}, step, html("span", {}, matches ? "as published" : "differs")),
    side("The paper", published),
    side("The machine", ours),
    !matches && html("p", { class: "cause" }, cause || "The cause is not known."),
  );
}
