import { tokenMark } from "./paint.js";

/** @import { Mark } from "./paint.js" */
/** @import { Span, Step, Token } from "./types.js" */

/**
 * What a trace has recorded up to some position.
 * @typedef {object} Moment
 * @property {Step | undefined} step the latest
 * @property {Step[]} attempt the steps toward the current token, the latest included
 * @property {Token[]} done
 * @property {Span} leftovers
 * @property {Span} progress the token in progress; the cursor is at its end
 */

/** @param {Step} step */
export function endsToken(step) {
  return step.event === "emit" || step.event === "skip";
}

/**
 * @param {Step[]} steps
 * @param {Token[]} tokens one for each step that ends a token
 * @param {number} position how many steps have been taken
 * @returns {Moment}
 */
export function momentAt(steps, tokens, position) {
  const taken = steps.slice(0, position);
  const step = taken.at(-1);
  const attempt = taken.slice(taken.slice(0, -1).findLastIndex(endsToken) + 1);
  const done = tokens.slice(0, taken.filter(endsToken).length);
  const start = done.at(-1)?.end ?? tokens[0].start;
  const pileEnd = Math.max(start, attempt.findLast(({ event }) => event === "leftover")?.end ?? 0);
  const progress = { start: pileEnd, end: Math.max(pileEnd, step?.end ?? 0) };
  return { step, attempt, done, leftovers: { start, end: pileEnd }, progress };
}

/**
 * @param {Moment} moment
 * @returns {Mark[]}
 */
export function marksOf({ done, leftovers, progress }) {
  return [
    ...done.map(tokenMark),
    ...[
      { ...leftovers, className: "leftovers" },
      { ...progress, className: "progress" },
    ].filter(({ start, end }) => start < end),
    { start: progress.end, end: progress.end, className: "cursor" },
    { start: progress.end, end: Infinity, className: "unread" },
  ];
}
