import { el, table, tableRow } from "./dom.js";

/** @import { Automaton } from "./types.js" */

/** @param {Automaton} automaton */
export function describeSize({ states, folded }) {
  return `${states.length} states${folded ? `, leaving out the reserved words (${folded.length})` : ""}`;
}

/**
 * @param {HTMLElement} root
 * @param {Automaton} automaton
 */
export function showTransitions(root, { states, edges }) {
  const edgesFrom = Map.groupBy(edges, ({ from }) => from);
  const rows = states.map(({ name, rule }, index) => {
    const moves = (edgesFrom.get(name) ?? []).map(({ label, to }) => el("li", {}, el("code", {}, label), ` → ${to}`));
    return tableRow(index === 0 ? `${name} (start)` : name, rule ?? "", el("ul", { className: "chips" }, ...moves));
  });
  root.replaceChildren(table(["State", "Accepts", "Transitions"], rows));
}

/**
 * Shows the drawing as an image, in which nothing can run or load.
 * @param {HTMLElement} root
 * @param {string} svg
 */
export function showDrawing(root, svg) {
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  root.replaceChildren(el("img", { src, alt: "The automaton. The table of transitions has the same in words." }));
}
