// The address's fragment holds the whole view. Links outlive releases: a change
// to the meaning of a key needs a new version. See docs/playground.md.

const version = "1";
const views = ["tokens", "step", "compare", "grammar"];

/** @import { Catalog } from "./types.js" */

/**
 * @typedef {object} Settings
 * @property {string} view
 * @property {string} lang a built-in dialect, or "" for the rule file
 * @property {string} design
 * @property {string} text
 * @property {string} rules the user's rule file, or ""
 * @property {number} step
 * @property {boolean} trivia
 * @property {boolean} diff
 */

/** @param {Settings} settings */
export function encodeLink({ view, lang, design, text, rules, step, trivia, diff }) {
  const optional = Object.entries({ step, trivia: Number(trivia), diff: Number(diff), rules })
    .filter(([, value]) => value)
    .map(([key, value]) => [key, String(value)]);
  return `#${new URLSearchParams({ v: version, view, lang, design, ...Object.fromEntries(optional), text })}`;
}

/**
 * @param {Catalog} catalog
 * @param {string} lang
 */
export function designsOf(catalog, lang) {
  return catalog.dialects.find(({ name }) => name === lang)?.designs ?? catalog.ruleFileDesigns;
}

/**
 * Reads a fragment, with defaults for what it leaves out. Throws if it cannot be honoured.
 * @param {string} fragment
 * @param {Catalog} catalog
 * @returns {Settings}
 */
export function decodeLink(fragment, catalog) {
  const keys = new URLSearchParams(fragment.slice(1));
  if (keys.size > 0 && keys.get("v") !== version) {
    throw new Error(`This link has version ${keys.get("v") ?? "none"}, and this playground reads version ${version}.`);
  }
  /** @type {(key: string, choices: string[]) => string} */
  const choose = (key, choices) => {
    const value = keys.get(key) ?? choices[0];
    if (!choices.includes(value)) throw new Error(`This link asks for an unknown ${key}, "${value}".`);
    return value;
  };
  const names = catalog.dialects.map(({ name }) => name);
  const lang = choose("lang", keys.has("rules") ? ["", ...names] : [...names, ""]);
  return {
    view: choose("view", views),
    lang,
    design: choose("design", designsOf(catalog, lang)),
    text: keys.get("text") ?? catalog.dialects[names.indexOf(lang)]?.example ?? "",
    rules: keys.get("rules") ?? "",
    step: Number.parseInt(keys.get("step") ?? "") || 0,
    trivia: keys.get("trivia") === "1",
    diff: keys.get("diff") === "1",
  };
}
