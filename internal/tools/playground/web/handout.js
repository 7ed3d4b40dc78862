// An exported trace: the stepper, on data that the file carries with it.

import { byId, reveal } from "./dom.js";
import { paint } from "./paint.js";
import { Stepper } from "./stepper.js";

/** @import { Lexing } from "./types.js" */

/** @type {Required<Lexing> & {text: string}} */
const { text, tokens, trace } = JSON.parse(byId("data", HTMLScriptElement).text);
const listing = byId("listing", HTMLElement);

new Stepper(byId("stepper", HTMLElement), (_, marks) => {
  // A lone CR ends a line for the lexer, but not for the browser.
  paint(listing, text.replace(/\r(?!\n)/g, "\n"), marks);
  reveal(listing.querySelector(".cursor"));
}).load(text, tokens, trace, 0);
