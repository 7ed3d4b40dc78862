// The playground: controls change the settings, and the page and the address follow them.

import { ask } from "./api.js";
import { byId } from "./dom.js";
import { decodeLink, designsOf, encodeLink } from "./link.js";
import { Views } from "./views.js";

/** @import { Settings } from "./link.js" */

const typingPauseMs = 60;
const addressPauseMs = 150; // browsers refuse a flood of history changes

const langMenu = byId("lang", HTMLSelectElement);
const designMenu = byId("design", HTMLSelectElement);
const triviaBox = byId("trivia", HTMLInputElement);
const diffBox = byId("diff", HTMLInputElement);
const failure = byId("failure", HTMLElement);
const linkFailure = byId("link-failure", HTMLElement);
const tabs = byId("views", HTMLElement).querySelectorAll("button");

const catalog = await ask("catalog", {}).catch((error) => {
  failure.textContent = error.message;
  throw error;
});
let settings = decodeLink("", catalog);
let pending = new AbortController();
let addressTimer = 0;

const views = new Views((step) => {
  settings.step = step;
  saveAddress();
});

/** @param {string} lang */
function builtIn(lang) {
  return catalog.dialects.find(({ name }) => name === lang);
}

function saveAddress() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", encodeLink(settings)), addressPauseMs);
}

function openAddress() {
  try {
    update(decodeLink(location.hash, catalog));
  } catch (error) {
    update({});
    clearTimeout(addressTimer); // leave the link there, to be mended
    linkFailure.textContent = /** @type {Error} */ (error).message;
  }
}

/** @param {Partial<Settings>} changes */
function update(changes) {
  settings = { ...settings, ...changes };
  const designs = designsOf(catalog, settings.lang);
  if (!designs.includes(settings.design)) settings.design = designs[0];
  showControls(designs);
  settings.text = views.source.text; // a text area has its own line ends
  linkFailure.textContent = "";
  saveAddress();
  pending.abort();
  pending = new AbortController();
  refresh(pending.signal);
}

/** @param {string[]} designs */
function showControls(designs) {
  const langs = catalog.dialects.map(({ name }) => new Option(name));
  if (settings.rules || !settings.lang) langs.push(new Option("your rule file", ""));
  langMenu.replaceChildren(...langs);
  langMenu.value = settings.lang;
  designMenu.replaceChildren(...designs.map((design) => new Option(design)));
  designMenu.value = settings.design;
  triviaBox.checked = settings.trivia;
  diffBox.checked = settings.diff;
  views.source.text = settings.text;
  views.rules.text = builtIn(settings.lang)?.rules ?? settings.rules;
  document.body.dataset.view = settings.view;
  for (const tab of tabs) tab.ariaPressed = String(tab.value === settings.view);
}

/** @param {AbortSignal} signal */
async function refresh(signal) {
  document.body.ariaBusy = "true";
  views.suspend();
  await new Promise((resolve) => setTimeout(resolve, typingPauseMs));
  try {
    await views.show(settings, signal);
    failure.textContent = "";
  } catch (error) {
    if (signal.aborted) return;
    failure.textContent = /** @type {Error} */ (error).message;
    views.clearTokens();
  }
  document.body.ariaBusy = "false";
}

langMenu.onchange = () => {
  const isUntouched = settings.text === builtIn(settings.lang)?.example;
  const example = isUntouched ? builtIn(langMenu.value)?.example : undefined;
  update({ lang: langMenu.value, text: example ?? settings.text, step: 0 });
};
designMenu.onchange = () => update({ design: designMenu.value, step: 0 });
triviaBox.onchange = () => update({ trivia: triviaBox.checked });
diffBox.onchange = () => update({ diff: diffBox.checked });
views.source.input.oninput = () => update({ text: views.source.text });
views.rules.input.oninput = () => update({ lang: "", rules: views.rules.text });
for (const tab of tabs) {
  tab.onclick = () => {
    update({ view: tab.value });
    if (tab.value === "step") byId("stepper", HTMLElement).focus({ preventScroll: true }); // so that Space plays
  };
}
for (const sample of byId("samples", HTMLElement).querySelectorAll("button")) {
  sample.onclick = () => update({ text: sample.textContent ?? "" });
}
addEventListener("hashchange", openAddress);
openAddress();
