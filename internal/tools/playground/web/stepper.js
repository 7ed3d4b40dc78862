import { el, reveal, snippet, table, tableRow } from "./dom.js";
import { endsToken, marksOf, momentAt } from "./moment.js";
import { narrate } from "./narrate.js";

/** @import { Moment } from "./moment.js" */
/** @import { Mark } from "./paint.js" */
/** @import { Span, Token, Trace } from "./types.js" */

const playIntervalMs = 700;
const recentTokens = 8;
const recentSteps = 200;

/** Walks through a trace, for the playground and for an exported file alike. */
export class Stepper {
  #source = "";
  /** @type {Token[]} */
  #tokens = [];
  /** @type {Trace} */
  #trace = { steps: [] };
  #position = 0;
  #timer = 0;
  #isLoaded = false;
  #onMove;

  #slider = el("input", { type: "range", min: "0", ariaLabel: "Step" });
  #counter = el("span", { className: "counter" });
  #play = el("button", { id: "play", title: "Space", onclick: () => this.#togglePlay() }, "Play");
  #note = el("p", { className: "notice" });
  #story = el("p", { className: "story", ariaLive: "polite" });
  #details = el("div");

  /**
   * @param {HTMLElement} root
   * @param {(position: number, marks: Mark[]) => void} onMove is given the marks to paint on the source
   */
  constructor(root, onMove) {
    this.#onMove = onMove;
    this.#slider.oninput = () => this.#jump(this.#slider.valueAsNumber);
    const controls = el(
      "div",
      { className: "controls" },
      el("button", { id: "back", title: "Left arrow", onclick: () => this.#jump(this.#position - 1) }, "← Back"),
      this.#play,
      el("button", { id: "forward", title: "Right arrow", onclick: () => this.#jump(this.#position + 1) }, "Forward →"),
      this.#slider,
      this.#counter,
    );
    const keys = el("p", { className: "aside" }, "Keys: ← → a step, with Shift a token; Home, End; Space plays.");
    root.append(controls, this.#note, this.#story, this.#details, keys);
    document.addEventListener("keydown", (event) => root.offsetParent && this.#onKey(event));
  }

  /**
   * @param {string} source
   * @param {Token[]} tokens
   * @param {Trace} trace
   * @param {number} position
   */
  load(source, tokens, trace, position) {
    [this.#source, this.#tokens, this.#trace] = [source, tokens, trace];
    this.#isLoaded = true;
    this.#slider.max = String(trace.steps.length);
    this.#note.textContent = trace.note ?? "";
    this.#story.hidden = this.#details.hidden = trace.steps.length === 0;
    this.#jump(position);
  }

  /** Stops playing, and ignores the controls until the next load. */
  suspend() {
    this.#pause();
    this.#isLoaded = false;
  }

  #pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.#play.textContent = "Play";
  }

  #togglePlay() {
    if (this.#timer) return this.#pause();
    const last = this.#trace.steps.length;
    this.#play.textContent = "Pause";
    this.#timer = setInterval(() => this.#show(this.#position + 1), playIntervalMs);
    this.#show(this.#position === last ? 0 : this.#position + 1);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const owners = event.key === " " ? "textarea, select, button, [type=checkbox]" : "textarea, select";
    const isTaken = event.target instanceof Element && event.target.matches(owners);
    if (isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
    const { steps } = this.#trace;
    const here = this.#position;
    const tokenEnds = steps.flatMap((step, index) => (endsToken(step) ? [index + 1] : []));
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowLeft: () => this.#jump(event.shiftKey ? (tokenEnds.findLast((end) => end < here) ?? 0) : here - 1),
      ArrowRight: () => this.#jump(event.shiftKey ? (tokenEnds.find((end) => end > here) ?? steps.length) : here + 1),
      Home: () => this.#jump(0),
      End: () => this.#jump(steps.length),
      " ": () => this.#togglePlay(),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  }

  /** @param {number} position */
  #jump(position) {
    this.#pause();
    this.#show(position);
  }

  /** @param {number} position */
  #show(position) {
    if (!this.#isLoaded) return this.#pause();
    const { steps } = this.#trace;
    this.#position = Math.max(0, Math.min(position, steps.length));
    if (this.#position === steps.length) this.#pause();
    const moment = momentAt(steps, this.#tokens, this.#position);
    this.#slider.valueAsNumber = this.#position;
    this.#counter.textContent = `${this.#position} / ${steps.length}`;
    this.#story.replaceChildren(...narrate(moment, this.#source));
    const workings = el("div", { className: "workings" }, this.#attempt(moment), this.#state(moment));
    this.#details.replaceChildren(this.#facts(moment), workings, this.#output(moment));
    for (const row of workings.querySelectorAll(".pointed")) reveal(row);
    this.#onMove(this.#position, marksOf(moment));
  }

  /** @param {Span} span */
  #text({ start, end }) {
    return start < end ? snippet(this.#source.slice(start, end)) : "—";
  }

  /**
   * Counts code points, as the lexer does.
   * @param {Span} span
   */
  #length({ start, end }) {
    return [...this.#source.slice(start, end)].length;
  }

  /** @param {Moment} moment */
  #facts({ step, attempt, progress, leftovers }) {
    const [next] = this.#source.slice(progress.end, progress.end + 2);
    /** @type {[string, Node | string][]} */
    const facts = [
      ["Token in progress", this.#text(progress)],
      ["Next character", next ? snippet(next) : "end of input"],
      ["Characters examined", String(step?.examined ?? 0)],
    ];
    if (leftovers.start < leftovers.end) facts.push(["Leftovers", this.#text(leftovers)]);
    const candidates = attempt.filter(({ event, ok }) => event === "try" && ok);
    if (candidates.length > 0) {
      facts.push(["Candidates", candidates.map((match) => `${match.name} (${this.#length(match)})`).join(", ")]);
    }
    const items = facts.map(([term, value]) => el("div", {}, el("dt", {}, term), el("dd", {}, value)));
    return el("dl", { className: "facts" }, ...items);
  }

  /** @param {Moment} moment */
  #attempt({ attempt }) {
    const rows = attempt.slice(-recentSteps).map((step) => {
      const name = [step.state, step.name].filter(Boolean).join(" ");
      const row = tableRow(`${step.ok ? "✓" : "✗"} ${step.event}`, name, this.#text(step), String(this.#length(step)));
      row.classList.toggle("failed", !step.ok);
      return row;
    });
    rows.at(-1)?.classList.add("pointed");
    const steps = el("div", { className: "scroll" }, table(["Step", "Name", "Text", "Length"], rows));
    return el("div", { id: "attempt" }, el("h3", {}, "Steps toward this token"), steps);
  }

  /**
   * Shows the automaton's state, if the design has one, and the edge that it takes next.
   * @param {Moment} moment
   */
  #state({ step }) {
    const { automaton, steps } = this.#trace;
    if (!automaton) return "";
    const state = automaton.states.find(({ name }) => name === String(step?.state)) ?? automaton.states[0];
    const leaving = automaton.edges.filter(({ from }) => from === state.name);
    const next = steps[this.#position];
    const rows = leaving.map(({ label, to }) => {
      const isTaken = next?.event === "state" && next.ok && String(next.state) === to;
      const row = tableRow(el("code", {}, label), isTaken ? `${to} ← next` : to);
      row.classList.toggle("pointed", isTaken);
      return row;
    });
    const heading = el("h3", {}, `State ${state.name}`, state.rule ? `, accepts ${state.rule}` : "");
    const edges = rows.length ? table(["On", "Go to"], rows) : el("p", { className: "aside" }, "No edge leaves it.");
    return el("div", { id: "state" }, heading, el("div", { className: "scroll" }, edges));
  }

  /** @param {Moment} moment */
  #output({ done }) {
    const emitted = done.filter((token) => !token.trivia);
    const chips = emitted
      .slice(-recentTokens)
      .map((token) => el("li", {}, el("span", { className: token.class }, token.kind), " ", this.#text(token)));
    const heading = el("h3", {}, `Tokens so far: ${emitted.length}`);
    return el("div", {}, heading, el("ol", { className: "chips" }, ...chips));
  }
}
