import { el, plural, snippet } from "./dom.js";
import { foldMisses, isMiss } from "./moment.js";

/** @import { Moment } from "./moment.js" */
/** @import { Step } from "./types.js" */

/**
 * Puts the latest step into a sentence.
 * @param {Moment} moment
 * @param {string} source
 * @returns {(Node | string)[]}
 */
export function narrate({ step, attempt, done }, source) {
  if (!step) return ["Nothing is read yet. Step forward, or play."];
  const name = el("b", {}, step.name);
  const text = step.start < step.end ? snippet(source.slice(step.start, step.end)) : "no text";
  switch (step.event) {
    case "emit": {
      const problem = done.at(-1)?.problem;
      return ["Emit ", name, ...(problem ? [`: ${problem.message}.`] : [" with ", text, "."])];
    }
    case "skip":
      return ["Skip ", name, " ", text, "."];
    case "case":
      return ["The switch picks the case ", name, "."];
    case "try":
    case "match":
      if (step.ok) return [name, " takes ", text, "."];
      return step.start < step.end
        ? [name, " gives up after ", text, "."]
        : [name, " does not match here.", otherMisses(attempt)];
    case "peek":
      return ["A peek sees ", name, "."];
    case "mode":
      return ["The rule says ", name, "."];
    case "nest":
      return [step.name === "open" ? "An opener" : "A closer", " makes the depth ", el("b", {}, String(step.state ?? 0)), "."];
    case "level":
      return ["The levels of indentation are now ", name, "."];
    case "bracket":
      return step.state
        ? [`With ${plural(step.state, "bracket")} open, lines do not end.`]
        : ["With no bracket open, lines end again."];
    case "lookup":
      return [text, step.ok ? " is among the " : " is not among the ", name, "."];
    case "leftover":
      return ["Nothing matches, so the leftovers grow to ", text, "."];
    case "recycle":
      return ["The recycler ", name, step.ok ? " takes " : " refuses ", text, "."];
    case "backup":
      return ["Back up, and keep ", text, ...(step.name ? [": ", name] : []), "."];
    default:
      if (!step.state) return ["Enter the state ", name, "."];
      if (!step.ok) return [`Stop in state ${step.state}: `, name, "."];
      return [`Move to state ${step.state}`, ...(step.name ? [", which accepts ", name] : []), "."];
  }
}

/** @param {Step[]} attempt */
function otherMisses(attempt) {
  const others = (foldMisses(attempt).at(-1)?.filter(isMiss).length ?? 1) - 1;
  return others === 0 ? "" : others === 1 ? " Nor did the one before it." : ` Nor did the ${others} before it.`;
}
