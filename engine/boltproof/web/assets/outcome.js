// The result pane. A verdict shows only while it belongs to the form as it stands.

import { button, byId, counted, el, fill } from "./dom.js";
import { labelOf } from "./marks.js";
import { problemList } from "./screens.js";

const [result, noVerdict] = [byId("result"), byId("no-verdict")];

function setState(state, text) {
  byId("joint").dataset.state = state;
  for (const id of ["state", "state-above"]) Object.assign(byId(id), { className: `badge ${state}`, textContent: text });
  result.inert = state === "checking";
}

export function showChecking() {
  setState("checking", "Checking…");
  byId("verdict")?.replaceChildren("Checking…");
}

export function showResult(reply) {
  fill(result, reply.html);
  noVerdict.hidden = true;
  setState(reply.verdict, reply.verdictText);
}

export function clearResult() {
  result.replaceChildren();
  noVerdict.hidden = true;
}

function withhold(state, ...why) {
  clearResult();
  noVerdict.replaceChildren(el("div", {}, el("small", {}, "Verdict"), el("h2", {}, "No verdict"), ...why));
  noVerdict.hidden = false;
  setState("no-verdict", state);
}

export function showFaults(faults) {
  const state = `${counted(faults.length, "point")} to mend`;
  const lines = faults.map(({ field, message }) => {
    const link = field && el("button", { type: "button", class: "link", "data-field": field }, labelOf(field));
    return el("li", {}, link, el("p", {}, message));
  });
  withhold(state, el("p", {}, "It is checked as soon as this is mended:"), el("ul", {}, lines));
}

export function showEmpty(missing) {
  const first = el("button", { type: "button", class: "link", "data-needed": true }, "Go to the first");
  withhold(`${counted(missing.length, "input")} needed`, el("p", {}, "Fill in what is marked as needed, and the result follows as you type. ", first));
}

export const showProblems = (problems, retry) => withhold("Not checked", problemList(problems), button("Try again", retry));
