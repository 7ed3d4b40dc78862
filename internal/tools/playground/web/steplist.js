import { el, fragment, plural, snippet } from "./dom.js";
import { endsToken, foldMisses, isMiss } from "./moment.js";

/** @import { Step } from "./types.js" */

const mostRows = 200;

/**
 * Lists steps, a row for each, but one for attempts that fail in turn.
 * @param {Step[]} steps
 * @param {string} source
 */
export function stepList(steps, source) {
  const rows = foldMisses(steps)
    .slice(-mostRows)
    .map((group) => stepRow(group, source));
  return el("ol", { className: "steps" }, fragment(rows));
}

/**
 * @param {Step[]} group
 * @param {string} source
 */
function stepRow(group, source) {
  const [step, misses] = [group[group.length - 1], group.filter(isMiss)];
  const sign = endsToken(step) ? "→" : step.event === "backup" ? "↶" : step.ok ? "✓" : "✗";
  const event = el("span", { className: "event" }, `${sign} ${step.event}`, misses.length > 1 ? ` ×${misses.length}` : "");
  const names = misses.length ? misses.map(({ name }) => name).join(", ") : nameOf(step);
  const backUps = misses.length ? group.length - misses.length : 0;
  const text = backUps
    ? el("span", { title: plural(backUps, "back-up") }, `↶ ${backUps}`)
    : snippet(source.slice(step.start, step.end), 14);
  return el("li", { className: step.ok ? "" : "failed" }, event, el("span", { className: "names", title: names }, names), text);
}

/** @param {Step} step */
function nameOf({ event, state, name }) {
  return event === "state" && state ? `${state} ${name}` : name;
}
