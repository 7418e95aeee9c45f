// The first room: a text goes in, and its translation comes out with what it cost.

/** @import { Cell } from "../cell.js" */
/** @import { Asked, Catalogue, Limits, Progress, Result, Story } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { ask, complaint } from "../api.js";
import { button, fill, html, say } from "../dom.js";
import { costChart } from "../figures/chart.js";
import { figure } from "../figures/figure.js";
import { capitalised, counted, duration, figures, shortened } from "../format.js";
import { isOverruled } from "../story.js";
import { englishText, sizeClass } from "./english.js";
import { deskForm } from "./form.js";
import { textTape } from "./scenes.js";

const DOING = {
  linking: "Making the drum and the reels. A language's first time can take half a minute.",
  translating: "The machine is translating.",
  tracing: "Tracing each word to its cause.",
};
const PUNCHED =
  "Each column of five holes is a letter. This tape is all that the machine is told of your text.";
const INTRODUCTION =
  "In 1956 the Cambridge Language Research Unit proposed to translate with Roget's Thesaurus, and" +
  " said that existing computers could do it. Here an emulated Ferranti Mark 1 of 1951 tries.";

/**
 * @param {Visit} visit
 * @param {Catalogue} catalogue
 * @param {Cell<Asked | null>} inHand
 */
export function translateRoom(visit, catalogue, inHand) {
  const [outcome, tape] = [html("div", { class: "outcome" }), html("div", { class: "punched" })];
  const error = html("p", { class: "error", role: "alert" });
  const [doing, bar] = [
    html("span", { role: "status" }),
    html("progress", { "aria-label": "Done" }),
  ];
  const progress = html(
    "div",
    { class: "progress", hidden: true },
    doing,
    bar,
    button("Cancel", cancel),
  );
  const complain = (/** @type {string} */ message) => say(error, capitalised(message));
  const answer = html("div", { class: "answer" }, error, progress, outcome);
  const submit = (/** @type {Asked} */ asked) => {
    void translate(asked);
    if (answer.getBoundingClientRect().top < 0) answer.scrollIntoView();
  };
  const form = deskForm(catalogue, submit, complain);
  let job = new AbortController();

  function cancel() {
    job.abort();
    rest();
    complain("cancelled");
  }

  /** Shows the story in hand, which is the last that was finished. */
  function rest() {
    const story = visit.story.value;
    progress.hidden = true;
    outcome.removeAttribute("aria-busy");
    fill(outcome, ...(story ? finished(visit, story) : []));
    const label = html(
      "div",
      {},
      html("h2", {}, "The text, punched"),
      html("p", { class: "aside" }, PUNCHED),
    );
    fill(tape, story && label, story && textTape(story));
  }

  /**
   * Says whether it got to the end.
   * @param {Asked} asked
   */
  async function translate(asked) {
    job.abort();
    const { signal } = (job = new AbortController());
    form.show(asked);
    complain(tooLong(asked, catalogue.limits));
    if (error.textContent) return (rest(), false);
    outcome.setAttribute("aria-busy", "true");
    let isPrinted = false;
    const hear = (/** @type {Progress} */ news) => {
      progress.hidden = false;
      say(doing, DOING[news.doing ?? "translating"]);
      if (news.share) bar.value = news.share;
      else bar.removeAttribute("value");
      if (news.result && !isPrinted) fill(outcome, ...printed(news.result));
      isPrinted = Boolean(news.result);
    };
    try {
      /** @type {Story} */
      const story = await ask("translate", asked, { stop: signal, hear });
      if (signal.aborted) return false;
      inHand.set(asked);
      visit.load(story);
      return true;
    } catch (failure) {
      const message = complaint(failure);
      if (!signal.aborted) complain(message);
      return false;
    } finally {
      if (!signal.aborted) rest();
    }
  }

  const node = html(
    "section",
    { class: "translate", "aria-label": "Translating" },
    html("div", { class: "desk" }, html("p", { class: "introduction" }, INTRODUCTION), form.node),
    answer,
    tape,
  );
  return { node, translate };
}

/**
 * What is far too long is not even sent. The server refuses whatever else is over its limits.
 * @param {Asked} asked
 * @param {Limits} limits
 */
function tooLong(asked, limits) {
  if (new Blob([JSON.stringify(asked)]).size <= limits.request) return "";
  const text = `${figures(limits.characters)} characters`;
  return `the page takes a text of ${text}, and a dictionary of ${figures(limits.dictionary)}`;
}

/**
 * @param {Result} result
 * @param {HTMLElement} [english]
 * @param {string} [hint]
 */
function printed(result, english, hint = "") {
  const plain = { class: sizeClass(result.translation), tabindex: 0 };
  const unknown = shortened(result.unknown_words.join(", "), 300);
  const warnings = [...result.warnings, ...(unknown ? [`not in the dictionary: ${unknown}`] : [])];
  const effort = `\n${counted(result.orders, "order")}\n${counted(result.mounts, "tape")} mounted`;
  return [
    html("h2", {}, "The machine prints"),
    english ?? html("div", plain, result.translation),
    html("p", { class: "aside" }, hint),
    ...warnings.map((warning) => html("p", { class: "warning" }, capitalised(warning))),
    html(
      "div",
      { class: "cost" },
      html(
        "p",
        {},
        html("b", {}, duration(result.machine_seconds)),
        "of 1950s time",

        effort,
      ),
      figure("chart", costChart(result)),
    ),
  ];
}

/**
 * @param {Visit} visit
 * @param {Story} story
 */
function finished(visit, story) {
  const english = englishText(story, (piece) => visit.askWhy(piece));
  const hasChoice = story.pieces.some((piece) => isOverruled(story, piece));
  const hint = `Select any word to ask why.${hasChoice ? " The thesaurus chose those in amber." : ""}`;
  const play = () => {
    visit.goTo("watch", 0);
    visit.player.play();
  };
  const onward = [
    button("Watch it work", play, { class: "primary" }),
    button("Ask why", () => visit.room.set("why")),
    button("Look inside", () => visit.goTo("machine", Math.floor(visit.player.last / 2))),
  ];
  return [
    ...printed(story.result, english.node, hint),
    html("div", { class: "onward" }, ...onward),
  ];
}
