// The shapes of what the server sends. The record's are described in docs/python.md.

/**
 * @typedef {{ value: number, name: string }} Indicator
 * @typedef {{ number: string, name: string }} Head
 * @typedef {{ chunks: string[], indicator: Indicator, grammar: string, glosses: string[],
 *   dropped_by: "rarity" | "lattice" | null, lattice: string | null, lemma: string,
 *   parse: string }} Reading
 * @typedef {{ text: string, is_sign: boolean, known: boolean, readings: Reading[] }} Word
 * @typedef {{ lemma: string, heads: Head[], shared: Head[], score: number | null,
 *   grounds: string[] }} Gloss
 * @typedef {{ glosses: Gloss[], reasons: string[] }} Choice
 * @typedef {{ text: string, word: number | null, gloss: string, choice: Choice | null,
 *   reading: number | null, lemma: string, parse: string, english: string }} Unit
 * @typedef {{ kind: "unit" | "group", number: number, indicator: Indicator }} Member
 * @typedef {{ lattice: string, members: Member[], head_unit: number, operation: number,
 *   product: number, indicator: Indicator }} Group
 * @typedef {{ units: Unit[], groups: Group[], left: Member[], closed: boolean, english: string,
 *   obstacle: string }} Part
 * @typedef {{ source: string, words: Word[], parts: Part[] }} Sentence
 */

/**
 * A job: story.py.
 * @typedef {{ text: string, language: string, method: string, to: string,
 *   dictionary: string }} Asked
 * @typedef {{ orders: number, machine_seconds: number,
 *   seconds_by_device: Record<string, number> }} Cost
 * @typedef {Cost & { translation: string, words: number, mounts: number, unknown_words: string[],
 *   warnings: string[], stages: (Cost & { name: string })[] }} Result
 * @typedef {{ text: string, sentence: number | null, part: number | null, unit: number | null,
 *   group: number | null }} Piece
 * @typedef {"stage" | "mount" | "reel" | "word" | "group" | "choice" | "print" | "end"} Kind
 * @typedef {{ kind: Kind, stage: string, orders: number, seconds: number, says: string,
 *   sentence: number | null, part: number | null, item: number | null,
 *   drum: number | null, caller: number | null }} JobEvent
 * @typedef {[seconds: number, count: number][]} Track
 * @typedef {{ reel: number, label: string, first: number, frames: string, passed: Track }} Mount
 * @typedef {{ file: string, routine: string | null, line: number, first: number,
 *   lines: string[] }} Excerpt
 * @typedef {{ characters: string, rows: number[] }} Code
 * @typedef {{ text: string, language: string, method: string, to: string, result: Result,
 *   sentences: Sentence[], pieces: Piece[], events: JobEvent[], mounts: Mount[], tape: string,
 *   page: string, typed: Track, excerpts: Record<string, Excerpt | null>, code: Code }} Story
 * @typedef {{ doing?: "linking" | "translating" | "tracing", share?: number,
 *   result?: Result }} Progress
 */

/**
 * A live machine: panel.py, machines.py and live.py.
 * @typedef {{ file: string, line: number }} Position
 * @typedef {{ name: string, bits: number, value: number, code: string }} Register
 * @typedef {{ number: number, text: string, at: Position[] }} Breakpoint
 * @typedef {{ orders: number, seconds: number, speed: number | null, job: string, store: number[],
 *   pages: { name: string, from: number | null }[], next: number, order: string, label: string,
 *   touched: number[], registers: Register[], drum: number[], map: number,
 *   tape: { first: number, frames: string, next: number, length: number }, printed: string,
 *   at: Position | null, listing: string[], breakpoints: Breakpoint[] }} Panel
 * @typedef {{ first: number, lines: number, holds: string }} Extent
 * @typedef {{ machine: string, sources: Record<string, string[]>, maps: Extent[][], code: Code,
 *   panel: Panel }} Opened
 * @typedef {{ panel?: Panel, said?: string, error?: string, pulses?: number[] }} Reply
 */

/**
 * What is on offer: catalogue.py and papers.py.
 * @typedef {{ shows: string, text: string, language: string, method: string, to: string }} Example
 * @typedef {{ name: string, source: string, tape: string }} Program
 * @typedef {{ name: string, year: number, authors: string, title: string, about: string }} Paper
 * @typedef {{ words: number, characters: number, dictionary: number, request: number }} Limits
 * @typedef {{ languages: Record<string, string>, methods: Record<string, string>,
 *   examples: Example[], programs: Program[], papers: Paper[], limits: Limits }} Catalogue
 * @typedef {{ step: string, published: string, ours: string, cause: string,
 *   matches: boolean }} Comparison
 * @typedef {{ prose?: string, table?: string, comparisons?: Comparison[] }} Block
 * @typedef {{ heading: string, blocks: Block[] }} Step
 */

export {};
