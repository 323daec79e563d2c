"use strict";
// Tables, from a list of columns.

/**
 * @template Row
 * @typedef {{title: string, classes?: string, cell: (row: Row) => Child, total?: Child}} Column
 */

/**
 * @template Row
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 * @param {(row: Row, line: HTMLTableRowElement) => HTMLElement[]} finish gives the lines that show a row
 */
function table(columns, rows, finish) {
  /** @type {(tag: "th" | "td", content: (column: Column<Row>) => Child) => HTMLTableRowElement} */
  const line = (tag, content) =>
    el("tr", "", ...columns.map((column) => el(tag, column.classes ?? "", content(column))));
  const head = line("th", ({ title }) => title);
  const body = rows.flatMap((row) =>
    finish(
      row,
      line("td", ({ cell }) => cell(row)),
    ),
  );
  const foot = columns.some(({ total }) => total) && line("td", ({ total }) => total);
  return el("table", "", el("thead", "", head), fill(el("tbody", ""), body), foot && el("tfoot", "", foot));
}
