// A register's results as a table to sort and filter.

import { button, byId, counted, el, onClick } from "./dom.js";

const ROWS_AT_A_TIME = 200;
const byText = new Intl.Collator(undefined, { numeric: true }).compare;
// The server sends the worst first, so a row's rank orders it by verdict.
const COLUMNS = {
  Row: (a, b) => a.number - b.number,
  Joint: (a, b) => byText(a.id, b.id),
  Equipment: (a, b) => byText(a.equipment, b.equipment),
  Verdict: (a, b) => a.rank - b.rank,
  "Governing check": (a, b) => byText(a.check, b.check),
  Utilisation: (a, b) => (a.utilisation ?? -1) - (b.utilisation ?? -1),
  Torque: (a, b) => byText(a.torques[0] ?? "", b.torques[0] ?? ""),
};
const state = { rows: [], column: "Verdict", direction: 1, limit: ROWS_AT_A_TIME };

export function resetRows() {
  Object.assign(state, { column: "Verdict", direction: 1 });
  byId("search").value = "";
}

export function setRows(rows, counts, noun) {
  byId("rows").dataset.noun = noun;
  byId("rows").querySelector("[data-column=Joint] button").textContent = noun[0].toUpperCase() + noun.slice(1);
  const searched = (row) => [row.id, row.equipment, row.title, row.check, ...row.notes].join("\n").toLowerCase();
  state.rows = rows.map((row, rank) => ({ ...row, rank, text: searched(row) }));
  byId("verdicts").replaceChildren(...[["", "All"], ...counts].map(([value, words]) => el("option", { value }, words)));
  showRows();
}

function showRows(limit = ROWS_AT_A_TIME) {
  const [words, verdict] = [byId("search").value.trim().toLowerCase(), byId("verdicts").value];
  const found = state.rows.filter((row) => (!verdict || row.verdict === verdict) && row.text.includes(words));
  found.sort((a, b) => state.direction * COLUMNS[state.column](a, b));
  state.limit = limit;
  byId("rows").tBodies[0].replaceChildren(...found.slice(0, limit).map(tableRow));
  byId("row-count").textContent = `Showing ${Math.min(limit, found.length)} of ${counted(state.rows.length, "row")}`;
  byId("more-rows").hidden = found.length <= limit;
  for (const head of byId("rows").tHead.rows[0].cells) {
    head.ariaSort = head.dataset.column !== state.column ? null : state.direction > 0 ? "ascending" : "descending";
  }
}

function tableRow(row) {
  const name = row.verdict === "refused" ? row.id : el("button", { type: "button", class: "link", "data-row": `${row.number}` }, row.id);
  return el(
    "tr",
    {},
    el("td", { class: "quiet" }, row.place),
    el("td", {}, name),
    el("td", {}, row.equipment, el("small", {}, row.title)),
    el("td", {}, el("span", { class: `badge ${row.verdict}` }, row.verdictText), el("small", {}, row.packs)),
    el("td", {}, row.check, row.notes.map((note) => el("small", {}, note))),
    el("td", { class: "numeric" }, row.used),
    el("td", { class: "numeric" }, row.torques[0], el("small", {}, row.torques[1])),
  );
}

function sortBy(column) {
  state.direction = column === state.column ? -state.direction : column === "Utilisation" ? -1 : 1;
  state.column = column;
  showRows();
}

for (const column of Object.keys(COLUMNS)) {
  const attributes = { scope: "col", "data-column": column, class: ["Utilisation", "Torque"].includes(column) && "numeric" };
  byId("rows").tHead.rows[0].append(el("th", attributes, button(column, () => sortBy(column))));
}
for (const filter of ["search", "verdicts"]) byId(filter).addEventListener("input", () => showRows());
onClick(document, "#more-rows", () => showRows(state.limit + ROWS_AT_A_TIME));
