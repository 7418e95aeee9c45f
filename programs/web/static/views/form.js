// The desk at which a text and its options are given.

/** @import { Asked, Catalogue } from "../types.js" */
import { button, html, labelled, select } from "../dom.js";
import { figures } from "../format.js";

const SAMPLE = "headword,english\nagricola,peasant\nterra,soil; dirt";
const MOST_BYTES_A_CHARACTER = 4;

/**
 * @param {Catalogue} catalogue
 * @param {(asked: Asked) => void} submit
 * @param {(message: string) => void} complain
 */
export function deskForm({ languages, methods, examples, limits }, submit, complain) {
  const text = html("textarea", { rows: 3, spellcheck: "false", class: "text" });
  const language = select(Object.entries(languages));
  const method = select(Object.entries(methods));
  const to = select([["en", "English"], ...Object.entries(languages)]);
  const dictionary = html("textarea", { rows: 4, spellcheck: "false", placeholder: SAMPLE });
  const file = html("input", { type: "file", accept: ".csv,.tsv,.txt" });
  const own = html(
    "details",
    {},
    html("summary", {}, "Add a dictionary"),
    labelled("Your words, as CSV or TSV", dictionary),
    labelled("Or from a file", file),
  );
  const offered = examples.map(({ shows, text, language, method, to }) =>
    button(shows, () => submit({ text, language, method, to, dictionary: "" })),
  );
  const node = html(
    "form",
    {},
    labelled("Your text", text),
    html(
      "div",
      { class: "options" },
      labelled("From", language),
      labelled("Into", to),
      labelled("Method", method),
      html("button", { class: "primary" }, "Translate"),
    ),
    own,
    html("div", { class: "examples", role: "group", "aria-label": "Examples" }, ...offered),
  );

  function send() {
    const asked = {
      text: text.value,
      language: language.value,
      method: method.value,
      to: to.value,
      dictionary: dictionary.value,
    };
    submit(asked);
  }

  node.addEventListener("submit", (event) => {
    event.preventDefault();
    send();
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) send();
  });
  // Only the method of fans has a target other than English.
  to.addEventListener("change", () => to.value !== "en" && (method.value = "fan"));
  method.addEventListener("change", () => method.value !== "fan" && (to.value = "en"));
  file.addEventListener("change", async () => {
    const chosen = file.files?.[0];
    if (!chosen) return;
    if (chosen.size > limits.dictionary * MOST_BYTES_A_CHARACTER) {
      complain(`the page takes a dictionary of ${figures(limits.dictionary)} characters`);
    } else dictionary.value = decoded(new Uint8Array(await chosen.arrayBuffer()));
  });

  return {
    node,

    /** @param {Asked} asked */
    show(asked) {
      [text.value, text.lang, language.value] = [asked.text, asked.language, asked.language];
      [method.value, to.value, dictionary.value] = [asked.method, asked.to, asked.dictionary];
      own.open ||= Boolean(asked.dictionary);
    },
  };
}

/**
 * As a spreadsheet may have saved it.
 * @param {Uint8Array} bytes
 */
function decoded(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[String(bytes.slice(0, 2))];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
