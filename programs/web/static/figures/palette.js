// Drawings carry their own colours and fonts, so that they can be taken away. base.css has the same.

export const WALL = "#121c1a";
export const PANEL = "#1c2a27";
export const RULE = "#5d756e";
export const LIGHT = "#f3ecdc";
export const QUIET = "#b3c2ba";
export const AMBER = "#f5b942";
export const PAPER = "#ecdfb8";
export const INK = "#221d12";
export const RIBBON = "#a3281c";
export const PHOSPHOR = "#9dfcc0";

/** @type {Record<string, string>} */
export const STAGES = {
  reading: "#e8d9ae",
  lookup: "#86c8dc",
  syntax: "#a9d68b",
  thesaurus: AMBER,
  printing: "#f2a191",
};

export const SERIF = '"Iowan Old Style", "Palatino Linotype", Palatino, P052, Georgia, serif';
export const SANS = '"Gill Sans", "Gill Sans MT", Seravek, Cabin, system-ui, sans-serif';
export const MONO = 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';
