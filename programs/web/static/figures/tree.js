// The lattice groups of a sentence, as a tree over its words.

/** @import { Member, Part } from "../types.js" */
import { svg } from "../dom.js";
import { shortened } from "../format.js";
import { drawing, lettering, thread, widthOf } from "./figure.js";
import { AMBER, INK, LIGHT, PANEL, QUIET, RULE, SANS, SERIF, STAGES } from "./palette.js";

const [WORD_SIZE, LABEL_SIZE] = [26, 16];
const [LEVEL, LABEL_HEIGHT, FOOT, GAP, MARGIN] = [58, 28, 66, 22, 10];
const LONGEST = 30;

/**
 * @typedef {{ member: Member, label: string, children: Branch[], width: number, level: number,
 *   x: number }} Branch
 * @typedef {object} Showing
 * @property {number} [closed] How many of the groups have closed so far.
 * @property {number[]} [groups] Those to pick out.
 * @property {number[]} [units] Likewise.
 * @property {boolean} [isChosen] Whether the thesaurus has had its say.
 */

/**
 * @param {Part} part
 * @param {Showing} showing
 */
export function treeDrawing(part, showing) {
  const roots = part.left.flatMap((member) => grown(member, part));
  const width = total(roots);
  spread(roots, MARGIN, width);
  const ground = MARGIN + Math.max(0, ...roots.map((root) => root.level)) * LEVEL;
  const { closed = part.groups.length, groups = [], units = [], isChosen = true } = showing;
  const top = (/** @type {Branch} */ branch) => ground - branch.level * LEVEL;
  const isLit = (/** @type {Branch} */ { member }) =>
    (member.kind === "unit" ? units : groups).includes(member.number);

  /**
   * @param {Branch} branch
   * @returns {SVGElement[]}
   */
  function drawn(branch) {
    const { member, x } = branch;
    if (member.kind === "unit") {
      const unit = part.units[member.number];
      const gloss = isChosen ? unit.gloss : (unit.choice?.glosses[0]?.lemma ?? unit.gloss);
      return leaf(branch, ground, gloss === unit.text ? "" : gloss, isLit(branch));
    }
    const below = branch.children.flatMap(drawn);
    if (member.number >= closed) return below;
    const threads = branch.children.map((child) => {
      const isOnPath = isLit(branch) && (isLit(child) || !units.length);
      const d = `${thread(x, top(branch) + LABEL_HEIGHT, child.x, top(branch) + LEVEL)}V${top(child)}`;
      return svg("path", { d, fill: "none", stroke: isOnPath ? AMBER : RULE, "stroke-width": 2.5 });
    });
    return [...threads, ...below, plaque(branch, top(branch), isLit(branch))];
  }

  const title = `The lattice groups: ${part.groups.slice(0, closed).map((group) => group.lattice)}`;
  const sheet = { width: width + 2 * MARGIN, height: ground + FOOT, title, least: 0.7 };
  return drawing(sheet, ...roots.flatMap(drawn));
}

/**
 * The silent start and stop are left out.
 * @param {Member} member
 * @param {Part} part
 * @returns {Branch[]}
 */
function grown(member, part) {
  if (member.kind === "unit") {
    const unit = part.units[member.number];
    const label = shortened(unit.text, LONGEST);
    const glosses = [unit.gloss, unit.choice?.glosses[0]?.lemma ?? ""];
    const widths = glosses.map((gloss) => widthOf(shortened(gloss, LONGEST), LABEL_SIZE, SANS));
    const width = Math.max(widthOf(label, WORD_SIZE, SERIF), ...widths) + GAP;
    return label ? [{ member, label, children: [], width, level: 0, x: 0 }] : [];
  }
  const group = part.groups[member.number];
  const children = group.members.flatMap((inner) => grown(inner, part));
  const label = shortened(group.lattice, LONGEST);
  const width = Math.max(total(children), widthOf(label, LABEL_SIZE, SANS) + 1.5 * GAP);
  const level = 1 + Math.max(0, ...children.map((child) => child.level));
  return [{ member, label, children, width, level, x: 0 }];
}

/** @param {Branch[]} branches */
function total(branches) {
  return branches.reduce((sum, branch) => sum + branch.width, 0);
}

/**
 * Each branch has a width to itself, so no two labels can meet.
 * @param {Branch[]} branches
 * @param {number} left
 * @param {number} width
 */
function spread(branches, left, width) {
  const stretch = width / total(branches);
  for (const branch of branches) {
    branch.x = left + (branch.width * stretch) / 2;
    spread(branch.children, left, branch.width * stretch);
    left += branch.width * stretch;
  }
}

/**
 * @param {Branch} branch
 * @param {number} y
 * @param {string} gloss
 * @param {boolean} isLit
 */
function leaf({ label, x }, y, gloss, isLit) {
  const word = { "font-family": SERIF, fill: isLit ? AMBER : LIGHT, class: isLit && "focus" };
  return [
    lettering(label, x, y + 26, WORD_SIZE, word),
    lettering(shortened(gloss, LONGEST), x, y + 52, LABEL_SIZE, { fill: QUIET }),
  ];
}

/**
 * @param {Branch} branch
 * @param {number} y
 * @param {boolean} isLit
 */
function plaque({ label, x }, y, isLit) {
  const width = widthOf(label, LABEL_SIZE, SANS) + GAP;
  const shape = { x: x - width / 2, y, width, height: LABEL_HEIGHT, rx: LABEL_HEIGHT / 2 };
  return svg(
    "g",
    { class: isLit && "focus" },
    svg("rect", { ...shape, fill: isLit ? AMBER : PANEL, stroke: isLit ? AMBER : STAGES.syntax }),
    lettering(label, x, y + 19, LABEL_SIZE, { fill: isLit ? INK : LIGHT }),
  );
}
