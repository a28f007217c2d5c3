// Connects the page's buttons to what they do.

import { closeDialog, jumpTo, showDialog } from "./dialog.js";
import { byId, onClick, onFile } from "./dom.js";
import { editor } from "./editor.js";
import "./ledger.js";
import { goToNeeded } from "./marks.js";
import { watchPacks } from "./packs.js";
import { openRegister } from "./register.js";
import { openReport, showReport, trusted } from "./report.js";
import { Turns, ask, fetchFile, formOf, snapshot } from "./requests.js";
import { attempt, complain, say, show } from "./screens.js";
import { pathOf, setValue } from "./tree.js";

const openings = new Turns();
let suggested = {};

async function openFile(chosen) {
  const isLatest = openings.next();
  // An earlier report's "Verifies" must not stand as the answer for this file.
  if (!byId("report").hidden) show("start");
  say(`Reading ${chosen.name}…`);
  try {
    const file = await snapshot(chosen);
    const reply = await ask("/open", formOf({ file, trust: trusted() }));
    if (!isLatest()) return;
    if (reply.joint) editor.open(reply.joint);
    else if (reply.register) await openRegister(file, reply.register);
    else showReport({ file }, reply);
  } catch (error) {
    if (isLatest()) complain(`${chosen.name} was not opened.`, error);
  }
}

onClick(document, "[data-open]", () => byId("file").click());
onFile(byId("file"), openFile);
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", name === "dragover");
    if (name === "drop" && event.dataTransfer.files.length > 1) say("Drop one file at a time.");
    else if (name === "drop") openFile(event.dataTransfer.files[0]);
  });
}

onClick(document, "[data-starter]", ({ dataset }) => editor.open({ tree: JSON.parse(dataset.starter) }));
onClick(document, "[data-blank]", ({ dataset }) =>
  editor.open({ tree: { format: dataset.format ?? document.body.dataset.format, packs: [dataset.blank] }, first: JSON.parse(dataset.first) }),
);
onClick(document, "[data-download]", ({ dataset }) => editor.download(dataset.download));
watchPacks(editor);
for (const select of document.querySelectorAll("[data-setting=units]")) select.addEventListener("change", () => editor.isOpen && editor.recheck(0));
onClick(document, "#sign-off", (pressed) =>
  attempt("Preparing the report…", "The report was not written.", async () => {
    if (!("ledger" in document.body.dataset)) return openReport({ file: await fetchFile("/download?kind=report", editor.request) });
    const { entry, report } = await ask("/record", editor.request);
    await openReport({ entry: report });
    say(`Recorded as entry ${entry}.`);
  }, pressed),
);
byId("form").addEventListener("submit", (event) => event.preventDefault());
addEventListener("beforeunload", (event) => editor.isUnsaved && event.preventDefault());

function showPane(pane) {
  editor.showPane(pane);
  (pane === "result" ? byId("result-pane") : byId("packs").firstElementChild).focus({ preventScroll: true });
}
onClick(document, "#other-pane", () => showPane(byId("joint").dataset.pane === "form" ? "result" : "form"));
onClick(document, "#skip", () => showPane("result"));

onClick(document, "[data-field]", ({ dataset }) => {
  closeDialog();
  editor.goTo(dataset.field);
});
onClick(document, "[data-needed]", () => {
  editor.showPane("form");
  goToNeeded();
});

const showView = (heading, view) => showDialog(heading, ask(`/check?view=${encodeURIComponent(view)}`, editor.request));
onClick(document, "[data-working]", ({ dataset }) => showView("Working", dataset.working));
onClick(document, "a[href^='#']", (link, event) => {
  event.preventDefault();
  if (!jumpTo(link.hash.slice(1))) showView("Working", link.hash.slice(1));
});

onClick(document, "[data-fixes]", async () => {
  suggested = (await showView("What would pass", "fixes"))?.trees ?? suggested;
});
onClick(document, "[data-apply]", ({ dataset }) => {
  closeDialog();
  editor.replace(suggested[dataset.apply], `Applied: ${dataset.title}.`);
  showPane("result");
  byId("result-pane").scrollTop = 0;
});

onClick(document, "[data-approval]", ({ dataset: { approval, rule, what } }) => {
  const location = [approval, editor.tree[approval]?.length ?? 0];
  closeDialog();
  editor.reshape((tree) => setValue(tree, location, rule ? { rule } : { what }), pathOf(location));
});
