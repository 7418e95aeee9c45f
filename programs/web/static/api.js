// Asks the server for work, and asks after it until it is done.

import { Cell } from "./cell.js";

export const serverHasGone = new Cell(false);

/** The server would not, or could not. The message is for the visitor. */
export class Refusal extends Error {}
/** The server no longer has the machine or the task that was named. */
export class Gone extends Refusal {}
export class Cancelled extends Error {}

/**
 * @typedef {{ state: "done", result: unknown } | { state: "failed", error: string }
 *   | { state: "working", task: string, news: unknown }
 *   | { state: "gone" } | { state: "cancelled" }} Answer
 */

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<Answer>}
 */
async function request(method, path, body) {
  const headers = body && { "Content-Type": "application/json" };
  let response, text;
  try {
    response = await fetch(`api/${path}`, { method, headers, body: JSON.stringify(body) });
    text = await response.text();
  } catch {
    serverHasGone.set(true);
    throw new Refusal("the server has gone");
  }
  serverHasGone.set(false);
  if (!response.ok) throw new Refusal(text);
  return JSON.parse(text);
}

/**
 * When `stop` is signalled the server is told to end the work, and gives what it has.
 * @template Result, News
 * @param {string} path
 * @param {object} [body]
 * @param {{ stop?: AbortSignal, hear?: (news: News) => void }} [following]
 * @returns {Promise<Result>}
 */
export async function ask(path, body, { stop, hear } = {}) {
  let answer = await request(body ? "POST" : "GET", path, body);
  let isTold = false;
  while (answer.state === "working") {
    const task = `tasks/${answer.task}`;
    if (!stop?.aborted) hear?.(/** @type {News} */ (answer.news));
    else if (!isTold) isTold = Boolean(await request("DELETE", task));
    answer = await request("GET", task);
  }
  if (answer.state === "failed") throw new Refusal(answer.error);
  if (answer.state === "cancelled") throw new Cancelled();
  if (answer.state === "gone") throw new Gone("the server has forgotten that work");
  return /** @type {Result} */ (answer.result);
}

/**
 * Lets a machine go, even as the tab closes.
 * @param {string} machine
 */
export function release(machine) {
  if (serverHasGone.value) return;
  fetch(`api/machines/${machine}`, { method: "DELETE", keepalive: true }).catch(() => {});
}

/**
 * What to tell the visitor of a failure. A fault of the page's own is thrown on.
 * @param {unknown} error
 */
export function complaint(error) {
  if (error instanceof Cancelled) return "";
  if (error instanceof Refusal) return error.message;
  throw error;
}
