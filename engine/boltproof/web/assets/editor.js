// The joint or part that is open: its draft, and the round from each edit to a new result.

import { button, byId } from "./dom.js";
import { Form } from "./form.js";
import { goToField, mark } from "./marks.js";
import { clearResult, showChecking, showEmpty, showFaults, showProblems, showResult } from "./outcome.js";
import { showPacks } from "./packs.js";
import { Turns, ask, download, inBase64, problemsOf } from "./requests.js";
import { clearMessage, complain, say, show } from "./screens.js";
import { settings } from "./settings.js";
import { setValue, valueAt } from "./tree.js";

const [PAUSE_MS, LONG_PAUSE_MS, LARGE_FILE] = [150, 1500, 200_000];

class Editor {
  #draft = null;
  #saved = "";
  #form = null;
  #fields = null;
  #formFor = null;
  #formScroll = 0;
  #timer = 0;
  #turns = new Turns();

  get tree() {
    return this.#draft.tree;
  }

  get noun() {
    return `${this.tree.format}`.trim().toLowerCase() === document.body.dataset.partFormat ? "part" : "joint";
  }

  get isOpen() {
    return this.#draft !== null;
  }

  get isUnsaved() {
    return this.isOpen && JSON.stringify(this.tree) !== this.#saved;
  }

  get request() {
    return { ...this.#draft, ...settings() };
  }

  // `draft` has the tree and, if it came from a file, that file's name and bytes.
  open(draft) {
    if (this.isUnsaved && !confirm(`The ${this.noun} that is open has changes that are not saved. Discard them?`)) return clearMessage();
    this.#draft = { files: {}, ...draft };
    this.#saved = JSON.stringify(this.tree);
    this.#form = new Form(this);
    this.#fields = this.#formFor = null;
    byId("fields").replaceChildren();
    byId("packs").open = false;
    showPacks(this, []);
    clearResult();
    this.recheck(0);
    this.showPane("form");
    show("joint");
  }

  edit(change) {
    change(this.tree);
    clearMessage();
    // A large table of forces takes seconds to judge, which is too long to begin at every key.
    this.recheck(Object.values(this.#draft.files).some(({ length }) => length > LARGE_FILE) ? LONG_PAUSE_MS : PAUSE_MS);
  }

  // An edit after which the form is laid out again. One that has a `note` can be undone until the next edit.
  reshape(change, path, note) {
    const before = structuredClone(this.tree);
    this.edit(change);
    this.#layOut();
    if (path !== undefined) this.goTo(path);
    if (note) say(note, button("Undo", () => this.replace(before)));
  }

  replace(tree, note) {
    this.reshape(() => (this.#draft.tree = tree), undefined, note);
  }

  async attach(file, location) {
    try {
      const [draft, content] = [this.#draft, await inBase64(file)];
      if (draft !== this.#draft) return;
      // The document may give the file's folder too, which is kept.
      const stated = (valueAt(this.tree, location) ?? "").split(/[\\/]/).at(-1);
      delete draft.files[stated];
      draft.files[file.name] = content;
      this.reshape((tree) => stated === file.name || setValue(tree, location, file.name), location.join("."));
    } catch (error) {
      complain("The file was not attached.", error);
    }
  }

  goTo(path) {
    this.showPane("form");
    goToField(path);
  }

  // On a narrow screen the form keeps its place while the result shows.
  showPane(pane) {
    const [main, { dataset }] = [document.querySelector("main"), byId("joint")];
    if (pane === dataset.pane) return;
    if (pane === "result") this.#formScroll = main.scrollTop;
    dataset.pane = pane;
    main.scrollTop = pane === "form" ? this.#formScroll : 0;
    byId("other-pane").textContent = pane === "form" ? "Show the result" : "Show the form";
  }

  // The turn is taken now and not after the pause, so a reply that is already on its way is ignored.
  recheck(pause) {
    const isLatest = this.#turns.next();
    showChecking();
    this.#showName();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(async () => {
      try {
        const reply = await ask("/check", { ...this.request, formFor: this.#formFor });
        if (isLatest()) this.#receive(reply);
      } catch (error) {
        if (isLatest()) showProblems(problemsOf(error), () => this.recheck(0));
      }
    }, pause);
  }

  async download(kind) {
    const [draft, sent] = [this.#draft, JSON.stringify(this.tree)];
    const noun = kind === "bolt-up" ? "bolt-up sheet" : kind;
    say(`Preparing the ${noun}…`);
    try {
      const name = await download(`/download?kind=${kind}`, this.request);
      const isCurrent = draft === this.#draft && sent === JSON.stringify(this.tree);
      if (kind === "document" && draft === this.#draft) this.#saved = sent;
      this.#showName();
      say(`${name} is in your downloads.${isCurrent ? "" : " It does not have the changes that you made since."}`);
    } catch (error) {
      complain(`The ${noun} was not written.`, error);
    }
  }

  #receive(reply) {
    if (reply.form) {
      [this.#fields, this.#formFor] = [reply.form, reply.formFor];
      showPacks(this, reply.chosen);
      this.#layOut();
    }
    mark(reply.faults, reply.missing ?? [], reply.remarks ?? {});
    if (reply.faults.length) showFaults(reply.faults);
    else if (reply.verdict) showResult(reply);
    else showEmpty(reply.missing);
  }

  #layOut() {
    const focused = byId("fields").contains(document.activeElement) && document.activeElement.closest("[data-path]");
    if (this.#fields) byId("fields").replaceChildren(...this.#form.layOut(this.#fields));
    if (focused) goToField(focused.dataset.path);
  }

  #showName() {
    const { id } = this.tree;
    byId("joint-name").textContent = (typeof id === "string" && id) || `New ${this.noun}`;
    byId("joint").dataset.noun = this.noun;
    document.querySelector("[data-screen=joint]").textContent = this.noun === "part" ? "Part" : "Joint";
    byId("unsaved").hidden = !this.isUnsaved;
  }
}

export const editor = new Editor();
