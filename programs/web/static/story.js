// Questions that the views ask of a job's story.

/** @import { JobEvent, Kind, Member, Part, Piece, Story, Track, Unit } from "./types.js" */

/**
 * The place of the last item that passes a test, which all before it pass too, or else -1.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => boolean} passes
 */
export function lastPassing(items, passes) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * @param {Track} track
 * @param {number} seconds
 * @param {number} atFirst
 */
export function countAt(track, seconds, atFirst) {
  return track[lastPassing(track, ([when]) => when <= seconds)]?.[1] ?? atFirst;
}

/**
 * @param {Story} story
 * @param {Piece | JobEvent} thing
 */
export function placeOf(story, thing) {
  if (thing.sentence === null || thing.part === null) return null;
  const sentence = story.sentences[thing.sentence];
  return { sentence, part: sentence.parts[thing.part] };
}

/**
 * @param {Piece | JobEvent} one
 * @param {Piece | JobEvent} other
 */
export function samePart(one, other) {
  return one.sentence === other.sentence && one.part === other.part;
}

/**
 * The place of the event at which something was decided in a piece's part, or else -1.
 * @param {Story} story
 * @param {Piece} piece
 * @param {Kind} kind
 * @param {number | null | undefined} item
 */
export function eventOf(story, piece, kind, item) {
  return story.events.findIndex((e) => e.kind === kind && e.item === item && samePart(e, piece));
}

/**
 * Did the thesaurus give this piece another sense than the dictionary's first?
 * @param {Story} story
 * @param {Piece} piece
 */
export function isOverruled(story, piece) {
  const unit = piece.unit === null ? null : placeOf(story, piece)?.part.units[piece.unit];
  const first = unit?.choice?.glosses[0];
  return Boolean(unit && first && first.lemma !== unit.gloss);
}

/**
 * The piece that is most worth asking about.
 * @param {Story} story
 */
export function tellingPiece(story) {
  const overruled = story.pieces.findIndex((piece) => isOverruled(story, piece));
  return overruled >= 0 ? overruled : story.pieces.findIndex((piece) => piece.unit !== null);
}

/**
 * The groups that hold a member, from the smallest up.
 * @param {Part} part
 * @param {Member["kind"]} kind
 * @param {number} number
 * @returns {number[]}
 */
export function groupsAbove(part, kind, number) {
  const holder = part.groups.findIndex((group) =>
    group.members.some((member) => member.kind === kind && member.number === number),
  );
  return holder < 0 ? [] : [holder, ...groupsAbove(part, "group", holder)];
}

/**
 * The senses that were weighed, with the winner marked. If there are many, it is among those kept.
 * @param {Unit} unit
 * @param {number} most
 */
export function rivalsOf(unit, most) {
  const glosses = unit.choice?.glosses ?? [];
  const alike = glosses.filter((gloss) => gloss.lemma === unit.gloss);
  const winner = alike.sort((a, b) => (b.score ?? 0) - (a.score ?? 0))[0];
  const others = glosses.filter((gloss) => gloss !== winner).slice(0, most - 1);
  const shown = glosses.filter((gloss) => gloss === winner || others.includes(gloss));
  return shown.map((gloss) => ({ gloss, won: gloss === winner }));
}
