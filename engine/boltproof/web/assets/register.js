// A register, from its columns to the ledger. The file stays in the browser, and is sent again whenever it is needed.

import { Matching } from "./columns.js";
import { byId, counted, el, onClick, onFile } from "./dom.js";
import { editor } from "./editor.js";
import { flatten } from "./fields.js";
import { Turns, ask, download, formOf, problemsOf, snapshot } from "./requests.js";
import { resetRows, setRows } from "./rows.js";
import { attempt, problemList, say, show } from "./screens.js";
import { settings } from "./settings.js";
import { Shared } from "./shared.js";

const [PAUSE_MS, MOST_REPORTS_UNASKED] = [500, 20];
const boxes = [...document.getElementsByName("register-pack")];
const turns = new Turns();
// `columns` is the mapping that was confirmed. While `isMatching`, what is on screen is not, and no verdict shows.
let state = {};

const packs = () => [...new Set(boxes.filter((box) => box.checked).map((box) => box.value))];
// A part's fields are those of its packs: the ticked ones, or else those that the rows state.
const parts = () => (packs().length ? boxes.filter((box) => box.checked && "part" in box.dataset).map((box) => box.value) : state.stated);
const mappingName = () => `${state.file.name.replace(/\.[^.]*$/, "")}.columns.yaml`;
const request = (more) =>
  formOf({ file: state.file, template: state.template, columns: state.columns, shared: JSON.stringify(state.shared.stated), pack: packs(), part: parts(), ...more });

export async function openRegister(file, table) {
  const isLatest = turns.next();
  const { matching, form } = await ask("/open?view=columns", formOf({ file, part: table.parts }));
  if (!isLatest()) return;
  state = { file, stated: table.parts, fieldsOf: `${table.parts}`, fields: flatten(form), shared: new Shared(() => checkAgain(PAUSE_MS)) };
  for (const box of boxes) box.checked = false;
  resetRows();
  byId("register-name").textContent = file.name;
  byId("matching").hidden = !matching;
  state.matching = matching && new Matching(matching, state.fields, startMatching);
  byId("matching").open = byId("register-settings").open = false;
  byId("matching-state").textContent = "Read by their headers";
  showBasis();
  showTable(table);
  const isUnread = table.rows.every((row) => row.verdict === "refused" && !row.id);
  if (isUnread && state.matching?.isNeeded) startMatching();
  else if (state.matching?.isNeeded && table.rows.some((row) => row.verdict === "refused")) byId("matching").open = true;
  show("register");
}

function withhold(...notes) {
  byId("register-body").hidden = true;
  byId("register-notes").replaceChildren(...notes);
}

function startMatching() {
  turns.next();
  state.isMatching = byId("matching").open = true;
  byId("matching-state").textContent = "To confirm";
  withhold(el("p", { class: "notice" }, "The rows are checked once you confirm the columns."));
}

function useColumns(file) {
  const { unmatched } = state.matching;
  Object.assign(state, { columns: file, isMatching: false });
  byId("matching").open = false;
  byId("matching-state").textContent = `Confirmed${unmatched ? `, with ${counted(unmatched, "column")} not matched` : ""}`;
  byId("matching").firstElementChild.focus();
  checkAgain();
}

function showBasis() {
  const values = Object.keys(state.shared.stated).length;
  const words = [packs().join(", ") || "Packs as the rows state", values && counted(values, "value"), state.template && `template ${state.template.name}`];
  byId("register-basis").textContent = words.filter(Boolean).join("; ");
  byId("drop-template").hidden = !state.template;
}

async function checkAgain(pause = 0) {
  const isLatest = turns.next();
  showBasis();
  if (state.fieldsOf !== `${parts()}`) return attempt("", "The columns were not matched.", () => matchAnew(isLatest));
  if (state.isMatching) return;
  withhold(el("p", { class: "notice" }, "Checking…"));
  await new Promise((resume) => setTimeout(resume, pause));
  try {
    const reply = isLatest() && (await ask("/open", request()));
    if (isLatest()) showTable(reply.register);
  } catch (error) {
    if (isLatest()) withhold(el("div", { class: "notice bad" }, problemList(problemsOf(error))));
  }
}

function showTable({ rows, counts, notices, missing, form, needsPack, noun }) {
  state.shared.ask(flatten(form), missing);
  if (missing.length || rows.every((row) => row.verdict === "refused")) byId("register-settings").open = true;
  if (needsPack) return withhold(el("p", { class: "notice" }, "The rows name no rule pack. Tick what they describe above."));
  const badges = counts.map(([verdict, words, count]) => el("span", { class: `badge ${verdict}` }, `${count} ${words.toLowerCase()}`));
  byId("register-notes").replaceChildren(el("p", { class: "tally" }, badges), ...notices.map((text) => el("p", { class: "notice" }, text)));
  byId("with-reports").checked = rows.length <= MOST_REPORTS_UNASKED;
  byId("register-body").hidden = false;
  setRows(rows, counts, noun);
}

// Other packs bring other fields, so what was matched and typed for the earlier ones no longer holds.
async function matchAnew(isLatest) {
  const part = parts();
  withhold(el("p", { class: "notice" }, "Checking…"));
  const { matching, form } = await ask("/open?view=columns", formOf({ file: state.file, part }));
  if (!isLatest()) return;
  Object.assign(state, { fieldsOf: `${part}`, fields: flatten(form), columns: null, isMatching: false });
  state.shared = new Shared(() => checkAgain(PAUSE_MS));
  state.matching = matching && new Matching(matching, state.fields, startMatching);
  if (state.matching?.isNeeded) return startMatching();
  byId("matching").open = false;
  byId("matching-state").textContent = "Read by their headers";
  checkAgain();
}

const useTemplate = (file) =>
  attempt("", "The template was not opened.", async () => {
    state.template = file && (await snapshot(file));
    checkAgain();
  });

for (const box of boxes) {
  box.addEventListener("change", () => {
    for (const twin of boxes) if (twin.value === box.value) twin.checked = box.checked;
    checkAgain();
  });
}
onFile(byId("template"), useTemplate);
onClick(document, "#choose-template", () => byId("template").click());
onClick(document, "#drop-template", () => useTemplate(null));

onClick(document, "#use-columns", () => useColumns(state.matching.file(mappingName())));
onClick(document, "#choose-columns", () => byId("saved-columns").click());
onFile(byId("saved-columns"), (chosen) =>
  attempt("", "The matching was not opened.", async () => {
    const columns = await snapshot(chosen);
    const { matching } = await ask("/open?view=columns", formOf({ file: state.file, columns, part: parts() }));
    state.matching = new Matching(matching, state.fields, startMatching);
    useColumns(columns);
  }),
);
onClick(document, "#save-columns", () =>
  attempt("", "The matching was not saved.", async () => {
    say(`${await download("/download?kind=columns", formOf({ columns: state.matching.file(mappingName()) }))} is in your downloads.`);
  }),
);

onClick(document, "[data-row]", ({ dataset, textContent: id }) =>
  attempt(`Opening ${id}…`, `${id} was not opened.`, async () => editor.open((await ask("/open", request({ row: dataset.row }))).joint)),
);
onClick(document, "#results", () =>
  attempt("Preparing the results…", "The results were not written.", async () => {
    say(`${await download("/download?kind=results", request())} is in your downloads.`);
  }),
);
onClick(document, "#record-register", (pressed) =>
  attempt("Recording the register…", "The register was not recorded in full.", async () => {
    const { entry } = await ask("/record", request({ ...settings(), reports: byId("with-reports").checked }));
    show("ledger");
    say(`The register is recorded, up to entry ${entry}.`);
  }, pressed),
);
