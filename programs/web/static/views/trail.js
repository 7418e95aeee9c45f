// The steps that lead from a word of the source to a word of the translation, and to its order.

/** @import { Child } from "../dom.js" */
/** @import { Excerpt, Part, Piece, Reading, Sentence, Story, Unit } from "../types.js" */
/** @import { Visit } from "../visit.js" */
import { button, html, scroller } from "../dom.js";
import { figure } from "../figures/figure.js";
import { treeDrawing } from "../figures/tree.js";
import { clockFace, counted, figures } from "../format.js";
import { eventOf, groupsAbove, placeOf } from "../story.js";
import { assembly, chunkTiles, rivalCards, working } from "./exhibits.js";

const MOST_CARDS = 4;
const MOST_READINGS = 8;

/** @typedef {{ visit: Visit, story: Story, piece: Piece, sentence: Sentence, part: Part }} Asking */

/**
 * @param {Visit} visit
 * @param {Story} story
 * @param {Piece} piece
 */
export function trailOf(visit, story, piece) {
  const place = placeOf(story, piece);
  if (!place) return null;
  const asking = { visit, story, piece, ...place };
  if (piece.unit !== null) return translated(asking, piece.unit);
  return piece.group === null ? null : supplied(asking, piece.group);
}

/**
 * @param {Asking} asking
 * @param {number} group
 */
function supplied(asking, group) {
  const { story, piece, part } = asking;
  const closed = eventOf(story, piece, "group", group);
  const lattice = part.groups[group].lattice;
  return {
    verdict: `No word of the source says “${piece.text}”. The grammar adds it, for the group “${lattice}”.`,
    steps: [groupStep(asking, [group], []), orderStep(asking, closed, "closed the group")],
  };
}

/**
 * @param {Asking} asking
 * @param {number} number of the unit
 */
function translated(asking, number) {
  const { story, piece, sentence, part } = asking;
  const unit = part.units[number];
  const word = sentence.words[unit.word ?? 0];
  const host = part.units.findIndex((each) => each.word === unit.word && each.reading !== null);
  const above = groupsAbove(part, "unit", number);
  const listed = eventOf(story, piece, "word", host);
  const chosen = eventOf(story, piece, "choice", number);
  const dropper = unit.reading ? word.readings[0].lattice : null;
  const closed = eventOf(
    story,
    piece,
    "group",
    above.find((n) => part.groups[n].lattice === dropper),
  );

  const gives = `“${unit.text}” gives “${piece.text}”`;
  let [verdict, decided, did] = [
    `${gives}: the dictionary's first sense.`,
    listed,
    "listed the word",
  ];
  if (chosen >= 0) {
    [verdict, decided, did] = [story.events[chosen].says, chosen, "settled the choice"];
  } else if (dropper) {
    verdict = `${gives}: the lattice “${dropper}” ruled out its commonest reading.`;
    if (closed >= 0) [decided, did] = [closed, "closed that group"];
  } else if (!word.known) {
    verdict = `“${unit.text}” is not in the dictionary, so the machine has made what it can of it.`;
  }
  const source = marked(sentence, unit.word ?? 0);
  const cut = word.readings[unit.reading ?? part.units[host].reading ?? 0];
  return {
    verdict,
    steps: [
      step(asking, "Its source", -1, "half", html("p", { class: "source" }, ...source)),
      step(asking, "Its chunks", listed, "half", chunkTiles(cut, word.text), described(unit)),
      ...(unit.reading === null ? [] : [readingsStep(asking, word.readings, unit.reading)]),
      groupStep(asking, above, [number]),
      sensesStep(asking, unit, chosen),
      ...(decided < 0 ? [] : [orderStep(asking, decided, did)]),
    ],
  };
}

/**
 * @param {Asking} asking
 * @param {string} title
 * @param {number} event at which it can be watched, or -1
 * @param {string} size
 * @param {...Child} children
 */
function step({ visit }, title, event, size, ...children) {
  const attributes = { class: "quiet", "aria-label": `Watch it: ${title}` };
  const watch = event >= 0 && button("Watch it", () => visit.goTo("watch", event), attributes);
  const heading = html("div", { class: "heading" }, html("h3", {}, title), watch);
  return html("li", { class: size }, heading, ...children);
}

/**
 * The sentence as it was written, with one of its words marked.
 * @param {Sentence} sentence
 * @param {number} word
 */
function marked({ source, words }, word) {
  let [start, end] = [0, 0];
  for (const { text } of words.slice(0, word + 1)) {
    start = source.indexOf(text, end);
    if (start >= 0) end = start + text.length;
  }
  if (start < 0) return [html("mark", {}, words[word].text), ` in ${source}`];
  return [source.slice(0, start), html("mark", {}, words[word].text), source.slice(end)];
}

/** @param {Unit} unit */
function described(unit) {
  return html("p", {}, unit.lemma && html("i", {}, `${unit.lemma} `), unit.parse);
}

/**
 * @param {Asking} asking
 * @param {Reading[]} readings
 * @param {number} taken
 */
function readingsStep(asking, readings, taken) {
  const shown = readings.filter((_, n) => n < MOST_READINGS || n === taken);
  const rows = shown.map((reading) => {
    const isTaken = reading === readings[taken];
    const fates = { rarity: "too rare", lattice: `ruled out by “${reading.lattice}”` };
    const fate = reading.dropped_by ? fates[reading.dropped_by] : isTaken ? "taken" : "also fits";
    const grammar = reading.parse || `${reading.indicator.name} ${reading.grammar}`;
    return html(
      "tr",
      { class: isTaken && "taken" },
      html("td", {}, reading.lemma && html("i", {}, `${reading.lemma} `), grammar),
      html("td", {}, reading.glosses.filter(Boolean).join(", ") || "(silent)"),
      html("td", {}, fate),
    );
  });
  const titles = ["Reading", "Senses", "Fate"].map((title) => html("th", { scope: "col" }, title));
  const more = readings.length - shown.length;
  return step(
    asking,
    "Its readings",
    -1,
    "",
    html("table", {}, html("thead", {}, html("tr", {}, ...titles)), html("tbody", {}, ...rows)),
    more > 0 && html("p", { class: "aside" }, `And ${counted(more, "rarer reading")}.`),
  );
}

/**
 * @param {Asking} asking
 * @param {number[]} groups from the smallest up
 * @param {number[]} units
 */
function groupStep(asking, groups, units) {
  const { story, piece, part } = asking;
  const event = groups.length ? eventOf(story, piece, "group", groups[0]) : -1;
  const group = part.groups[groups[0]];
  const entering = group?.members.map((member) => member.indicator.value).join(", ");
  return step(
    asking,
    "Its group",
    event,
    "",
    html("p", {}, story.events[event]?.says ?? "No lattice took it into a group."),
    figure("tree", treeDrawing(part, { groups, units })),
    group &&
      html(
        "p",
        { class: "aside" },
        `In the Unit's lattice algebra, Φ${group.operation}(${entering}) = ${group.product}.`,
      ),
    !part.closed && html("p", { class: "aside" }, `The sentence did not close. ${part.obstacle}`),
  );
}

/**
 * @param {Asking} asking
 * @param {Unit} unit
 * @param {number} event
 */
function sensesStep(asking, unit, event) {
  const title = "Its rival senses";
  if (!unit.choice) {
    const said = "The thesaurus weighed no rivals for this word, so it kept its first sense.";
    return step(asking, title, -1, "", html("p", {}, said));
  }
  if (!unit.choice.glosses.length) return step(asking, title, event, "", working(unit));
  const said =
    "Each sense has a hole for each of its heads in Roget's Thesaurus." +
    " Light shines through where the words around it have the same head.";
  const full = html("details", {}, html("summary", {}, "The working in full"), working(unit));
  return step(asking, title, event, "", html("p", {}, said), rivalCards(unit, MOST_CARDS), full);
}

/**
 * @param {Asking} asking
 * @param {number} index of the event
 * @param {string} did
 */
function orderStep(asking, index, did) {
  const { visit, story } = asking;
  const event = story.events[index];
  const [excerpt, caller] = [event.drum, event.caller].map((line) => story.excerpts[String(line)]);
  const where = excerpt ? ` It is line ${excerpt.line} of ${excerpt.file}.` : "";
  const when = `Order ${figures(event.orders + 1)} ${did}, at ${clockFace(event.seconds)}.${where}`;
  const open = () => visit.goTo("machine", index);
  return step(
    asking,
    "The very order",
    -1,
    "",
    html("p", {}, when),
    excerpt && excerpted(excerpt),
    caller && html("p", {}, `That routine was called from line ${caller.line} of ${caller.file}.`),
    caller && excerpted(caller),
    visit.hasMachine && button("Stop the machine at this order", open, { class: "primary" }),
  );
}

/** @param {Excerpt} excerpt */
function excerpted({ file, line, first, lines }) {
  const rows = lines.map((text, n) => {
    const attributes = { class: first + n === line && "current" };
    return html("div", attributes, html("span", {}, String(first + n)), assembly(text));
  });
  return scroller(`Part of ${file}`, "listing", ...rows);
}
