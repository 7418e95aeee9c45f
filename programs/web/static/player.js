// The moment of the job that the views show, and its passing.

/** @import { JobEvent, Story } from "./types.js" */
import { lastPassing } from "./story.js";

export const GUIDED = 0;
const READ_A_SECOND = 26; // characters of a caption
const SHORTEST_STAY = 2.5; // seconds at one event, when guided
const LONGEST_TYPING = 10;
const LONGEST_TICK = 0.25;

export class Player {
  /** @type {Story | null} */
  story = null;
  /** The place of an event, and a fraction of the way to the next. */
  position = 0;
  /** @type {{ orders: number, seconds: number } | null} The machine's word, if it set the moment. */
  exact = null;
  playing = false;
  /** A multiple of the Mark 1's own speed, or GUIDED: long enough to read each caption. */
  speed = GUIDED;
  /** @type {(() => void)[]} */
  #watchers = [];
  #frame = 0;

  /** @param {() => void} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /** @param {Story} story */
  load(story) {
    this.story = story;
    this.playing = false;
    this.moveTo(0);
  }

  get events() {
    return this.story?.events ?? [];
  }

  get last() {
    return Math.max(0, this.events.length - 1);
  }

  get index() {
    return Math.floor(this.position);
  }

  get seconds() {
    return this.exact?.seconds ?? this.#between("seconds");
  }

  /** Between two events this is an estimate, until the machine has gone there. */
  get orders() {
    return this.exact?.orders ?? Math.floor(this.#between("orders"));
  }

  /** @param {number} position */
  moveTo(position) {
    this.position = Math.max(0, Math.min(position, this.last));
    this.exact = null;
    this.#tell();
  }

  /**
   * @param {number} orders
   * @param {number} seconds
   */
  moveToOrder(orders, seconds) {
    const passed = lastPassing(this.events, (event) => event.orders <= orders);
    this.position = this.#within(Math.max(0, passed), seconds);
    this.exact = { orders, seconds };
    this.#tell();
  }

  /** @param {1 | -1} way */
  skip(way) {
    this.pause();
    this.moveTo(way > 0 ? this.index + 1 : Math.ceil(this.position) - 1);
  }

  play() {
    if (!this.story) return;
    this.playing = true;
    this.moveTo(this.position < this.last ? this.position : 0);
    let before = performance.now();
    const tick = () => {
      if (!this.playing) return;
      const now = performance.now();
      const position = this.#after(Math.min((now - before) / 1000, LONGEST_TICK));
      before = now;
      this.playing = position < this.last;
      this.moveTo(position);
      this.#frame = requestAnimationFrame(tick);
    };
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(tick);
  }

  pause() {
    if (!this.playing) return;
    this.playing = false;
    this.#tell();
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  /** @param {number} passed seconds of the visitor's time */
  #after(passed) {
    const [event, next] = [this.events[this.index], this.events[this.index + 1]];
    if (!next) return this.last;
    if (this.speed === GUIDED) return this.position + passed / stay(event, next);
    const seconds = this.seconds + passed * this.speed;
    const reached = lastPassing(this.events, (each) => each.seconds <= seconds);
    return this.#within(reached, seconds);
  }

  /**
   * @param {number} index
   * @param {number} seconds
   */
  #within(index, seconds) {
    const [event, next] = [this.events[index], this.events[index + 1]];
    const fraction = next ? (seconds - event.seconds) / (next.seconds - event.seconds || 1) : 0;
    return index + Math.max(0, Math.min(fraction, 0.99999));
  }

  /** @param {"seconds" | "orders"} measure */
  #between(measure) {
    const from = this.events[this.index]?.[measure] ?? 0;
    const to = this.events[this.index + 1]?.[measure] ?? from;
    return from + (to - from) * (this.position - this.index);
  }

  #tell() {
    for (const watcher of this.#watchers) watcher();
  }
}

/**
 * @param {JobEvent} event
 * @param {JobEvent} next
 */
function stay(event, next) {
  const typing =
    event.kind === "print" ? Math.min(next.seconds - event.seconds, LONGEST_TYPING) : 0;
  const looking = event.kind === "choice" ? SHORTEST_STAY : 0;
  return Math.max(SHORTEST_STAY, event.says.length / READ_A_SECOND + looking, typing);
}
