// What the server sends. Every offset counts UTF-16 units, as strings here do.

/**
 * @typedef {{start: number, end: number}} Span
 * @typedef {Span & {at: string, message: string, code: string, hint?: string, note?: boolean}} Problem
 * @typedef {Span & {at: string, kind: string, class: string, trivia?: boolean, value?: string, problem?: Problem}} Token
 * @typedef {{tokens: Token[], trace?: Trace}} Lexing
 *
 * @typedef {Span & {event: string, name: string, ok: boolean, state?: number, examined: number}} Step
 * @typedef {{steps: Step[], automaton?: Automaton, note?: string}} Trace
 *
 * @typedef {{name: string, rule?: string}} State
 * @typedef {{from: string, to: string, label: string}} Edge
 * @typedef {{states: State[], edges: Edge[], folded?: string[]}} Automaton it starts in its first state
 *
 * @typedef {Span & {at: string, difference: "same" | "cut" | "class", cells: (Token | null)[]}} Row
 * @typedef {{dialects: string[], rows: Row[]}} Comparison
 *
 * @typedef {{compiles: boolean, problems: Problem[], automaton?: Automaton}} Review
 * @typedef {{svg?: string, note?: string}} Drawing
 *
 * @typedef {{name: string, designs: string[], example: string, rules: string}} Dialect
 * @typedef {{dialects: Dialect[], ruleFileDesigns: string[]}} Catalog
 */

export {};
