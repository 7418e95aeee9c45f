// One of the server's live machines. What is asked of it is done in turn.

/** @import { Opened, Reply } from "./types.js" */
import { Gone, ask, complaint, release } from "./api.js";
import { Cell } from "./cell.js";

/**
 * @typedef {object} Listener
 * @property {(opened: Opened) => void} opened
 * @property {(reply: Reply, line: string | null, isLast: boolean) => void} heard
 *   `line` is the command, or null after a jump.
 * @property {(message: string) => void} told
 */

const REPLACED =
  "The server had put this machine away. Here is a fresh one, without your changes or breakpoints.";

export class Remote {
  running = new Cell(false);
  #listener;
  /** @type {object | null} What it was opened with. */
  #subject = null;
  #name = "";
  #orders = 0;
  /** @type {number | null} */
  #speed = null;
  /** @type {number | null} The latest jump that is waiting its turn. */
  #wanted = null;
  #stop = new AbortController();
  #opening = new AbortController();
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
    addEventListener("pagehide", () => this.#name && release(this.#name));
  }

  /**
   * Takes a new machine in place of the old. If that is refused, the promise gives the reason.
   * The old one then stays, if it had a program: another job's would only mislead.
   * @param {object} subject a job or a program
   * @returns {Promise<string>}
   */
  open(subject) {
    this.stop();
    this.#opening.abort();
    const { signal } = (this.#opening = new AbortController());
    const open = () => {
      if ("text" in subject) this.#subject = null;
      return this.#open(subject, signal);
    };
    const opening = this.#queue.then(open).then(() => "", complaint);
    this.#queue = opening;
    return opening;
  }

  /** @param {string} line */
  command(line) {
    if (this.running.value) this.stop();
    this.#enqueue("command", () => ({ line }), line);
  }

  /**
   * Of several jumps that are waiting, only the last is made.
   * @param {number} orders
   */
  jump(orders) {
    const isWaiting = this.#wanted !== null;
    this.#wanted = orders;
    if (this.running.value) this.stop();
    if (isWaiting) return;
    this.#enqueue("jump", () => {
      const latest = this.#wanted;
      this.#wanted = null;
      return { orders: latest };
    });
  }

  /** @param {number | null} speed */
  setSpeed(speed) {
    this.#speed = speed;
    if (this.#name) ask(`machines/${this.#name}/speed`, { speed }).catch(complaint);
  }

  stop() {
    this.#stop.abort();
  }

  /**
   * @param {object} subject
   * @param {AbortSignal} [stop]
   */
  async #open(subject, stop) {
    /** @type {Opened} */
    const opened = await ask("machines", subject, { stop });
    if (this.#name) release(this.#name);
    [this.#subject, this.#name, this.#orders] = [subject, opened.machine, 0];
    await ask(`machines/${this.#name}/speed`, { speed: this.#speed });
    this.#listener.opened({ ...opened, panel: { ...opened.panel, speed: this.#speed } });
  }

  /**
   * @param {"command" | "jump"} action
   * @param {() => object} body
   * @param {string | null} line
   */
  #enqueue(action, body, line = null) {
    this.#queue = this.#queue.then(async () => {
      const fields = body();
      if (!this.#subject) return;
      try {
        await this.#send(action, fields, line).catch(async (error) => {
          if (!(error instanceof Gone)) throw error;
          await this.#replace();
          await this.#send(action, fields, line);
        });
      } catch (error) {
        this.#listener.told(complaint(error));
      } finally {
        this.running.set(false);
      }
    });
  }

  /** A job comes back at the same order, and a program at its start. */
  async #replace() {
    const [subject, orders] = [this.#subject ?? {}, this.#orders];
    await this.#open(subject);
    if ("text" in subject) await this.#send("jump", { orders }, null);
    this.#listener.told(REPLACED);
  }

  /**
   * @param {string} action
   * @param {object} body
   * @param {string | null} line
   */
  async #send(action, body, line) {
    this.#stop = new AbortController();
    const hear = (/** @type {Reply} */ news) => {
      if (line === null || !news.panel) return;
      this.running.set(true);
      this.#listener.heard(news, line, false);
    };
    /** @type {Reply} */
    const reply = await ask(`machines/${this.#name}/${action}`, body, {
      stop: this.#stop.signal,
      hear,
    });
    this.#orders = reply.panel?.orders ?? this.#orders;
    if (line !== null && reply.panel) this.#speed = reply.panel.speed;
    this.#listener.heard(reply, line, true);
  }
}
