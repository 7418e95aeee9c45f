// The page of `clru serve`.

/** @import { Asked, Catalogue } from "./types.js" */
import { ask, complaint, serverHasGone } from "./api.js";
import { Cell } from "./cell.js";
import { button, html } from "./dom.js";
import { download } from "./download.js";
import { capitalised } from "./format.js";
import { askedIn, keepAddress, linkTo, linked, restoreMoment } from "./link.js";
import { building, copyLink } from "./views/building.js";
import { machineRoom } from "./views/machine.js";
import { papersRoom } from "./views/papers.js";
import { programRoom } from "./views/program.js";
import { translateRoom } from "./views/translate.js";
import { watchRoom } from "./views/watch.js";
import { whyRoom } from "./views/why.js";
import { Visit } from "./visit.js";

const GONE = "The server has gone. Start it again with “clru serve”, and then carry on.";

const visit = new Visit("translate", true);
/** What the story in hand was made from. */
const asked = new Cell(/** @type {Asked | null} */ (null));
let linksInHand = 0;

serverHasGone.watch(() => visit.notice.set(serverHasGone.value ? GONE : ""));
ask("catalogue").then(
  (catalogue) => open(/** @type {Catalogue} */ (catalogue)),
  (error) => document.body.append(html("p", { role: "alert" }, complaint(error))),
);

/** @param {Catalogue} catalogue */
function open(catalogue) {
  const desk = translateRoom(visit, catalogue, asked);
  const rooms = [
    { name: "translate", title: "Translate", node: desk.node },
    { name: "watch", title: "Watch the job", node: watchRoom(visit) },
    { name: "why", title: "Why this word?", node: whyRoom(visit) },
    { name: "machine", title: "The machine", node: machineRoom(visit, asked) },
    { name: "program", within: "machine", node: programRoom(visit, catalogue.programs) },
    { name: "papers", title: "The papers", node: papersRoom(visit, catalogue.papers) },
  ];
  const address = () => linkTo(visit, asked.value);
  building(visit, rooms, [copyLink(visit, address), savePage()]);

  const follow = async () => {
    const link = linked();
    const { text, language, method, to } = catalogue.examples[0];
    const wanted = askedIn(link) ?? asked.value ?? { text, language, method, to, dictionary: "" };
    const room = rooms.find((each) => each.name === link.get("room"))?.name ?? "translate";
    linksInHand++;
    const isInHand = JSON.stringify(wanted) === JSON.stringify(asked.value);
    if (!isInHand) visit.room.set("translate");
    if (isInHand || (await desk.translate(wanted))) {
      restoreMoment(visit, link);
      if (isInHand || visit.room.value === "translate") visit.room.set(room);
    }
    linksInHand--;
  };
  keepAddress(visit, () => (linksInHand ? null : address()));
  addEventListener("hashchange", follow);
  void follow();
}

function savePage() {
  const label = "Save as a page";
  /** @type {AbortController | null} */
  let saving = null;
  const save = button(label, async () => {
    if (saving || !asked.value) return saving?.abort();
    saving = new AbortController();
    save.textContent = "Cancel saving";
    try {
      /** @type {{ html: string }} */
      const page = await ask("export", asked.value, { stop: saving.signal });
      if (!saving.signal.aborted) download("translation.html", "text/html", page.html);
    } catch (error) {
      if (!serverHasGone.value) visit.notice.set(capitalised(complaint(error)));
    }
    saving = null;
    save.textContent = label;
  });
  return save;
}
