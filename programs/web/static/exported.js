// The page of `clru translate --html`: one job, played and explained, with no server.

/** @import { Story } from "./types.js" */
import { keepAddress, linkTo, linked, restoreMoment } from "./link.js";
import { building, copyLink } from "./views/building.js";
import { watchRoom } from "./views/watch.js";
import { whyRoom } from "./views/why.js";
import { Visit } from "./visit.js";

/** @type {Story} */
const story = JSON.parse(document.getElementById("story")?.textContent ?? "");
const visit = new Visit("watch", false);
const rooms = [
  { name: "watch", title: "Watch the job", node: watchRoom(visit) },
  { name: "why", title: "Why this word?", node: whyRoom(visit) },
];
const address = () => linkTo(visit, null);

function follow() {
  const link = linked();
  restoreMoment(visit, link);
  visit.room.set(link.get("room") === "why" ? "why" : "watch");
}

building(visit, rooms, [copyLink(visit, address)]);
visit.load(story);
follow();
keepAddress(visit, address);
addEventListener("hashchange", follow);
