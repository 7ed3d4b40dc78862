import { el, reveal } from "./dom.js";
import { paint } from "./paint.js";

/** @import { Mark } from "./paint.js" */
/** @import { Span } from "./types.js" */

/** A text area whose own letters are transparent, over a painted copy of them. */
export class Editor {
  /** @type {Mark[]} */
  #marks = [];
  /** @type {HTMLElement[]} */
  #spans = [];
  #painted = "";
  #copy = el("pre", { ariaHidden: "true" });

  /** @param {HTMLTextAreaElement} input */
  constructor(input) {
    this.input = input;
    input.before(this.#copy);
    input.addEventListener("input", () => this.#followEdit());
  }

  get text() {
    return this.input.value;
  }

  set text(text) {
    if (text === this.text) return;
    this.input.value = text;
    this.mark([]);
  }

  /** @param {Mark[]} marks */
  mark(marks) {
    this.#marks = marks;
    this.#painted = this.text;
    this.#spans = paint(this.#copy, this.text, marks);
    if (document.activeElement !== this.input) reveal(this.#copy.querySelector(".cursor"));
  }

  /** @param {number} index of a mark */
  spanOf(index) {
    return this.#spans[index];
  }

  /**
   * Gives the index of the mark under the pointer, or -1.
   * @param {MouseEvent} event
   */
  markUnder(event) {
    const under = document.elementsFromPoint(event.clientX, event.clientY);
    return this.#spans.findIndex((span) => under.includes(span));
  }

  /** @param {Span} span */
  select({ start, end }) {
    this.input.setSelectionRange(start, end);
    this.input.focus();
    reveal(this.#spans[this.#marks.findIndex((mark) => mark.start === start)]);
  }

  /** Keeps the marks on both sides of an edit, so that colours do not blink until the server replies. */
  #followEdit() {
    const [before, after] = [this.#painted, this.text];
    let same = 0;
    while (same < before.length && before[same] === after[same]) same++;
    const growth = after.length - before.length;
    const untouched = Math.max(same, same - growth, this.input.selectionEnd - growth);
    this.mark(
      this.#marks.flatMap((mark) => {
        if (mark.end <= same) return [mark];
        return mark.start >= untouched ? [{ ...mark, start: mark.start + growth, end: mark.end + growth }] : [];
      }),
    );
  }
}
