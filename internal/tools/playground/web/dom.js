/**
 * Makes an element. Children that are strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return element;
}

/**
 * Gathers more nodes than would fit in an argument list.
 * @param {Node[]} nodes
 */
export function fragment(nodes) {
  const all = document.createDocumentFragment();
  for (const node of nodes) all.append(node);
  return all;
}

/**
 * @param {string[]} headings
 * @param {HTMLTableRowElement[]} rows
 */
export function table(headings, rows) {
  const head = el("tr", {}, ...headings.map((heading) => el("th", { scope: "col" }, heading)));
  return el("table", {}, el("thead", {}, head), el("tbody", {}, fragment(rows)));
}

/** @param {(Node | string)[]} cells */
export function tableRow(...cells) {
  return el("tr", {}, ...cells.map((cell) => el("td", {}, cell)));
}

/** @type {Record<string, string>} */
const shortEscapes = { "\n": "\\n", "\r": "\\r", "\t": "\\t", " ": "␣" };

/**
 * Shows the start of some source text on one line, with the invisible spelled out.
 * @param {string} text
 */
export function snippet(text) {
  const shown = text.match(/^.{0,40}/su)?.[0] ?? "";
  const visible = shown.replace(
    /[\p{C}\p{Z}]/gu,
    (unseen) => shortEscapes[unseen] ?? `\\u{${unseen.codePointAt(0)?.toString(16)}}`,
  );
  return el("code", {}, visible, shown === text ? "" : "…");
}

/**
 * Scrolls an element into view within its own box, and leaves the page where it is.
 * @param {Element | null | undefined} element
 */
export function reveal(element) {
  const box = element?.closest(".scroll");
  if (!element || !box) return;
  const inner = element.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  const margin = 40; // clears a table's sticky heading
  if (inner.top < outer.top + margin) box.scrollTop -= outer.top + margin - inner.top;
  else if (inner.bottom > outer.bottom) box.scrollTop += inner.bottom - outer.bottom + margin;
}
