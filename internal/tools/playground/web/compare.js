import { el, snippet, table, tableRow } from "./dom.js";

/** @import { Comparison, Token } from "./types.js" */

const differenceLabels = { same: "", cut: "≠ cut", class: "≈ class" };

/**
 * Draws a row for each piece of the text. A token's cell reaches over all its pieces.
 * @param {HTMLElement} root
 * @param {string} source
 * @param {Comparison} comparison
 * @param {boolean} onlyDifferences
 */
export function showComparison(root, source, { dialects, rows }, onlyDifferences) {
  /** @type {HTMLTableCellElement[]} by dialect */
  const openCells = [];
  const lines = rows
    .filter((row) => !onlyDifferences || row.difference !== "same")
    .map((row) => {
      const line = tableRow(row.at, snippet(source.slice(row.start, row.end)), differenceLabels[row.difference]);
      line.classList.toggle("differs", row.difference !== "same");
      row.cells.forEach((token, column) => {
        if (token) line.append((openCells[column] = tokenCell(token)));
        else openCells[column].rowSpan++;
      });
      return line;
    });
  const nothing = el("p", { className: "aside" }, onlyDifferences ? "No differences." : "No tokens.");
  root.replaceChildren(lines.length ? table(["At", "Text", "Differs", ...dialects], lines) : nothing);
}

/** @param {Token} token */
function tokenCell({ kind, class: className, problem }) {
  const cell = el("td", { className: "token", title: problem?.message ?? className }, el("span", { className }, kind));
  if (problem) cell.append(el("small", {}, problem.code));
  return cell;
}
