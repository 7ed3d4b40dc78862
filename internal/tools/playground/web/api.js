/** @import { Catalog, Comparison, Drawing, Lexing, Review } from "./types.js" */
/** @typedef {{catalog: Catalog, lex: Lexing, trace: Required<Lexing>, compare: Comparison, review: Review, draw: Drawing}} Replies */

/**
 * Asks the server. Once signal is aborted this throws, so a stale reply is never seen.
 * @template {keyof Replies} Name
 * @param {Name} name
 * @param {object} request
 * @param {AbortSignal} [signal]
 * @returns {Promise<Replies[Name]>}
 */
export async function ask(name, request, signal) {
  const response = await fetch(`api/${name}`, { method: "POST", body: JSON.stringify(request), signal }).catch(() => {
    throw new Error("The server does not answer. Is lexall serve still running?");
  });
  const body = await response.text();
  signal?.throwIfAborted();
  if (!response.ok) throw new Error(body.trim());
  return JSON.parse(body);
}
