// The frame round the rooms: the masthead, the way between them, notices, and the transport.

/** @import { Visit } from "../visit.js" */
import { button, fill, html } from "../dom.js";
import { transport } from "./transport.js";

/**
 * A room has a title of its own, or is a tab `within` another.
 * @typedef {{ name: string, title?: string, within?: string, node: HTMLElement }} Room
 */

const SAID_FOR = 2000; // milliseconds

/**
 * @param {Visit} visit
 * @param {Room[]} rooms
 * @param {HTMLElement[]} takeaways
 */
export function building(visit, rooms, takeaways) {
  const doors = rooms.flatMap(({ name, title }) => (title ? [door(visit, name, title)] : []));
  const notice = html("div", { class: "notice", role: "alert" });
  const main = html("main", { tabindex: -1 }, ...rooms.map((room) => room.node));
  document.body.append(
    html(
      "header",
      {},
      html(
        "div",
        { class: "masthead" },
        html("h1", {}, "Watch it translate"),
        html("p", {}, "By thesaurus, on a Ferranti Mark 1"),
      ),
      html("nav", { "aria-label": "Rooms" }, ...doors),
      html("div", { class: "takeaways" }, ...takeaways),
    ),
    notice,
    main,
    transport(visit),
  );

  function show() {
    const present = rooms.find((room) => room.name === visit.room.value);
    const hadFocus = main.contains(document.activeElement);
    for (const room of rooms) room.node.hidden = room !== present;
    for (const each of doors) {
      each.setAttribute("aria-current", String(each.value === (present?.within ?? present?.name)));
    }
    if (hadFocus) main.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  visit.room.watch(show);
  visit.notice.watch(() => {
    const text = visit.notice.value;
    const dismiss = button("Dismiss", () => visit.notice.set(""));
    fill(notice, text && html("p", {}, text), text && dismiss);
  });
  show();
}

/**
 * @param {Visit} visit
 * @param {string} room
 * @param {string} title
 */
export function door(visit, room, title) {
  return button(title, () => visit.room.set(room), { value: room });
}

/**
 * @param {Visit} visit
 * @param {() => string} address
 */
export function copyLink(visit, address) {
  const label = "Copy a link";
  const copy = button(label, async () => {
    history.replaceState(null, "", address());
    try {
      await navigator.clipboard.writeText(address());
      copy.textContent = "Link copied";
      setTimeout(() => (copy.textContent = label), SAID_FOR);
    } catch {
      visit.notice.set("The browser would not copy it. The link is in its address bar.");
    }
  });
  copy.setAttribute("aria-live", "polite");
  return copy;
}
