// The part of the address after #, which is never sent anywhere. It restores a job and a moment.

/** @import { Asked } from "./types.js" */
/** @import { Visit } from "./visit.js" */

const QUIET = 250; // milliseconds without a change, before the address is written

export function linked() {
  return new URLSearchParams(location.hash.slice(1));
}

/**
 * @param {URLSearchParams} link
 * @returns {Asked | null}
 */
export function askedIn(link) {
  const text = link.get("text");
  if (text === null) return null;
  return {
    text,
    language: link.get("from") ?? "la",
    method: link.get("method") ?? "default",
    to: link.get("to") ?? "en",
    dictionary: link.get("dictionary") ?? "",
  };
}

/**
 * The story must be loaded already.
 * @param {Visit} visit
 * @param {URLSearchParams} link
 */
export function restoreMoment(visit, link) {
  const { player } = visit;
  const number = (/** @type {string} */ name) => Number(link.get(name) ?? NaN);
  if (visit.story.value?.pieces[number("word")]) visit.piece.set(number("word"));
  player.moveTo(number("at") || 0);
  if (Number.isSafeInteger(number("order")) && number("order") >= 0) {
    player.moveToOrder(number("order"), player.seconds);
  }
}

/**
 * @param {Visit} visit
 * @param {Asked | null} asked
 */
export function linkTo(visit, asked) {
  const link = new URLSearchParams({ room: visit.room.value });
  const { position, exact } = visit.player;
  if (position) link.set("at", String(Math.floor(position * 1e4) / 1e4));
  if (exact) link.set("order", String(exact.orders));
  if (visit.piece.value >= 0) link.set("word", String(visit.piece.value));
  if (asked) {
    link.set("from", asked.language);
    link.set("method", asked.method);
    link.set("to", asked.to);
    link.set("text", asked.text);
    if (asked.dictionary) link.set("dictionary", asked.dictionary);
  }
  return `${location.href.split("#")[0]}#${link}`;
}

/**
 * Keeps the address true. Each room entered is a step in the browser's history.
 * @param {Visit} visit
 * @param {() => string | null} address null while a link is being followed
 */
export function keepAddress(visit, address) {
  let timer = 0;
  const write = () => {
    const link = address();
    if (link === null) return;
    const room = linked().get("room");
    if (room === null || room === visit.room.value) history.replaceState(null, "", link);
    else history.pushState(null, "", link);
  };
  const soon = () => {
    clearTimeout(timer);
    timer = setTimeout(write, QUIET);
  };
  visit.room.watch(write);
  visit.piece.watch(soon);
  visit.player.watch(soon);
}
