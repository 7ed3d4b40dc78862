// Gives each exercise of a lesson a form that checks an answer. Go loads for the first check.

import { ask } from "./api.js";
import { el } from "./dom.js";
import { recall, remember } from "./storage.js";

/** @type {Record<string, string>} */
const prompts = {
  tokens: "Your tokens, one on each line: its kind, then its text",
  pattern: "Your pattern, without slashes",
  rules: "Your rule file",
};

/** @param {HTMLElement} root */
function addForm(root) {
  /** @type {{sort: string, question: string, draft: string, kinds?: string[]}} */
  const exercise = JSON.parse(root.dataset.exercise ?? "");
  const rows = exercise.sort === "tokens" ? 6 : exercise.draft.split("\n").length + 1;
  const field = exercise.sort === "pattern" ? el("input") : el("textarea", { rows, wrap: "off" });
  Object.assign(field, { defaultValue: exercise.draft, spellcheck: false, autocapitalize: "off" });
  const verdict = el("output");
  const buttons = el("div", { className: "controls" }, el("button", {}, "Check"), el("button", { type: "reset", className: "quiet" }, "Start again"));
  const kinds = exercise.kinds ? [el("small", {}, `Kinds: ${exercise.kinds.join(", ")}`)] : [];
  const form = el("form", {}, el("label", {}, el("small", {}, prompts[exercise.sort]), field), ...kinds, buttons, verdict);
  root.lastElementChild?.before(form);

  // An answer outlasts a visit to the playground.
  const key = `${location.pathname} ${exercise.question}`;
  field.value = recall(key) ?? exercise.draft;

  let pending = new AbortController();
  /** @type {(className: string, textContent: string) => void} */
  const show = (className, textContent) => void Object.assign(verdict, { className, textContent });
  const forget = () => {
    pending.abort();
    pending = new AbortController();
    show("", "");
  };
  form.oninput = () => {
    forget();
    remember(key, field.value);
  };
  form.onreset = () => {
    forget();
    verdict.defaultValue = "";
    remember(key, null);
  };
  form.onsubmit = async (event) => {
    event.preventDefault();
    forget();
    const { signal } = pending;
    show("", "Checking…");
    try {
      const { right, undecided, message } = await ask("check", { exercise, answer: field.value }, signal);
      show(right ? "right" : undecided ? "undecided" : "wrong", message);
    } catch (error) {
      if (!signal.aborted) show("undecided", /** @type {Error} */ (error).message);
    }
  };
}

/** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".exercise")).forEach(addForm);
