// Why this word? The translation, and the trail of the word that is picked from it.

/** @import { Story } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { centre, fill, html, say } from "../dom.js";
import { figure } from "../figures/figure.js";
import { threadsDrawing } from "../figures/threads.js";
import { englishText } from "./english.js";
import { trailOf } from "./trail.js";

/** @param {Visit} visit */
export function whyRoom(visit) {
  const [text, threads] = [html("div", { class: "picker" }), html("div")];
  const verdict = html("p", { class: "verdict", "aria-live": "polite" });
  const trail = html("ol", { class: "trail" });
  /** @type {{ story: Story, english: ReturnType<typeof englishText>, piece?: number } | null} */
  let shown = null;

  function show() {
    const story = visit.story.value;
    if (!story || visit.room.value !== "why") return;
    if (shown?.story !== story) {
      shown = { story, english: englishText(story, (piece) => visit.piece.set(piece)) };
      fill(text, shown.english.node);
    }
    if (shown.piece === visit.piece.value) return;
    shown.piece = visit.piece.value;
    const word = shown.english.mark(shown.piece);
    if (word !== document.activeElement) requestAnimationFrame(() => centre(text, word));
    const piece = story.pieces[shown.piece];
    const found = piece && trailOf(visit, story, piece);
    say(verdict, found ? found.verdict : "Pick a word of the translation.");
    fill(threads, found && figure("sentence", threadsDrawing(story, piece, piece)));
    fill(trail, ...(found ? found.steps : []));
  }

  for (const cell of [visit.story, visit.piece, visit.room]) cell.watch(show);
  return html(
    "section",
    { class: "why", "aria-label": "Why this word?" },
    html("div", { class: "asking" }, html("h2", {}, "Pick a word"), text, verdict, threads),
    trail,
  );
}
