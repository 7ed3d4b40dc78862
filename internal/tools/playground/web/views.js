import { ask } from "./api.js";
import { describeSize, showDrawing, showTransitions } from "./automaton.js";
import { showComparison } from "./compare.js";
import { byId } from "./dom.js";
import { Editor } from "./editor.js";
import { showProblems } from "./problems.js";
import { Stepper } from "./stepper.js";
import { TokenList } from "./tokens.js";

/** @import { Settings } from "./link.js" */
/** @import { Token } from "./types.js" */

/** Fills the page's panels with the server's replies. */
export class Views {
  source = new Editor(byId("source", HTMLTextAreaElement));
  rules = new Editor(byId("rules", HTMLTextAreaElement));
  #tokenList = new TokenList(byId("tokens", HTMLElement), this.source);
  #stepper;

  /** @param {(position: number) => void} onStep */
  constructor(onStep) {
    this.#stepper = new Stepper(byId("stepper", HTMLElement), (position, marks) => {
      this.source.mark(marks);
      onStep(position);
    });
  }

  /**
   * @param {Settings} settings
   * @param {AbortSignal} signal
   */
  async show(settings, signal) {
    const { view, lang, design, text, rules, trivia, step, diff } = settings;
    const request = { lang, design, text, rules, trivia };
    if (view === "step") {
      const { tokens, trace } = await ask("trace", request, signal);
      this.clearTokens();
      this.#showMistakes(tokens);
      this.#stepper.load(text, tokens, trace, step);
      return;
    }
    const review = view === "grammar" ? await this.#review(signal) : undefined;
    if (review && !review.compiles) return this.clearTokens();
    this.#showTokens((await ask("lex", request, signal)).tokens, trivia);
    if (view === "compare") showComparison(byId("comparison", HTMLElement), text, await ask("compare", request, signal), diff);
    if (review?.automaton) await this.#draw(signal);
  }

  /** Stops the stepper until its trace belongs to the text again. */
  suspend() {
    this.#stepper.suspend();
  }

  clearTokens() {
    this.#showTokens([], false);
  }

  /**
   * @param {Token[]} tokens
   * @param {boolean} withTrivia
   */
  #showTokens(tokens, withTrivia) {
    this.#tokenList.show(tokens, withTrivia);
    this.#showMistakes(tokens);
  }

  /** @param {Token[]} tokens */
  #showMistakes(tokens) {
    showProblems(byId("mistakes", HTMLElement), tokens.flatMap((token) => token.problem ?? []), this.source);
  }

  /**
   * Shows the rule file's findings and transitions.
   * @param {AbortSignal} signal
   */
  async #review(signal) {
    const review = await ask("review", { rules: this.rules.text }, signal);
    const { problems, automaton } = review;
    const marks = problems.map(({ start, end, note }) => ({ start, end, className: note ? "noted" : "error" }));
    this.rules.mark(marks.sort((a, b) => a.start - b.start));
    showProblems(byId("findings", HTMLElement), problems, this.rules);
    byId("no-findings", HTMLElement).hidden = problems.length > 0;
    byId("automaton", HTMLElement).hidden = !automaton;
    if (automaton) {
      byId("automaton-size", HTMLElement).textContent = describeSize(automaton);
      showTransitions(byId("transitions", HTMLElement), automaton);
    }
    return review;
  }

  /** @param {AbortSignal} signal */
  async #draw(signal) {
    const { svg, note } = await ask("draw", { rules: this.rules.text }, signal);
    const drawing = byId("drawing", HTMLElement);
    drawing.hidden = !svg;
    byId("drawing-note", HTMLElement).textContent = note ?? "";
    if (svg) showDrawing(drawing, svg);
    else byId("transitions-box", HTMLDetailsElement).open = true;
  }
}
