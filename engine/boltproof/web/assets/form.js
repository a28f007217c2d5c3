// Lays the form out from the server's description of the fields, around whatever the document holds.

import { control, isLong } from "./controls.js";
import { button, el, onFile } from "./dom.js";
import { isGroup, pathOf, removeValue, setValue, valueAt } from "./tree.js";

const ENDS = { min: "Lowest", max: "Highest" };
const ITEMS = { loads: "Load case", parts: "Part", sections: "Section", bolts: "Bolt", waivers: "Waiver", attestations: "Attestation", checked_elsewhere: "Check" };

const isText = (value) => value === null || typeof value === "string";
const hasEnds = (value) => isGroup(value) && Object.entries(value).every(([end, text]) => Object.hasOwn(ENDS, end) && isText(text));
const faultBox = (id) => el("div", { class: "faults", id });

export class Form {
  #folds = new Map();
  #pairs = new Map();
  #ids = 0;

  // `editor` has the tree, and is told of each edit: `edit` for a value, `reshape` where the layout changes.
  constructor(editor) {
    this.editor = editor;
  }

  layOut(root) {
    const fields = root.children.filter(({ name, example }) => name !== "packs" && (name !== "format" || this.#at([name]) !== example));
    const groups = fields.filter((field) => field.children && this.#shows(field, [field.name]));
    const own = this.#members(root, [], fields.filter((field) => !field.children));
    return [
      this.#part(root.title, "", [], true, own),
      ...groups.map((field) => {
        const location = [field.name];
        const isOpen = field.usual || this.#at(location) !== null;
        const body = this.#fits(field, location) ? this.#body(field, location) : [this.#foreign(location, field.title)];
        return this.#part(field.title, field.help, location, isOpen, body);
      }),
    ];
  }

  #at(location) {
    return valueAt(this.editor.tree, location);
  }

  #shows(field, location) {
    return field.used || this.#at(location) !== null;
  }

  #fits(field, location) {
    const value = this.#at(location);
    if (value === null) return true;
    if (field.children) return field.isList ? Array.isArray(value) && value.every(isGroup) : isGroup(value);
    return isText(value) || (field.kind === "range" && hasEnds(value));
  }

  #fold(key, isOpen, attributes, ...children) {
    const toggle = (event) => this.#folds.set(key, event.target.open);
    return el("details", { ...attributes, toggle, open: this.#folds.get(key) || isOpen }, ...children);
  }

  #part(title, help, location, isOpen, body) {
    const path = pathOf(location);
    const summary = el("summary", {}, el("h2", {}, title), el("span", { class: "quiet" }, help));
    return this.#fold(path, isOpen, { class: "part", "data-path": path, "data-label": title }, summary, faultBox(), body);
  }

  #body(field, location) {
    return field.isList ? this.#list(field, location) : this.#members(field, location, field.children);
  }

  // What an ordinary joint needs, and all that is stated, comes first. The rest is folded.
  #members(group, location, fields) {
    const shown = fields.filter((field) => this.#shows(field, [...location, field.name]));
    const hasUsual = shown.some((field) => field.usual);
    const isFirst = (field) => !hasUsual || field.usual || this.#at([...location, field.name]) !== null;
    const first = shown.filter(isFirst);
    const rest = shown.filter((field) => !isFirst(field));
    const strangers = Object.keys(this.#at(location) ?? {}).filter((name) => !group.children.some((f) => f.name === name));
    const grid = (some, ...more) => el("div", { class: "fields" }, some.map((f) => this.#field(f, [...location, f.name])), ...more);
    const folded = [...new Set(rest.map(({ fold }) => fold ?? ""))].map((title) => {
      const some = rest.filter(({ fold }) => (fold ?? "") === title);
      const summary = el("summary", {}, title || `More fields (${some.length})`);
      return this.#fold(`${pathOf(location)} more ${title}`, false, { class: "more" }, summary, grid(some));
    });
    return [grid(first, strangers.map((name) => this.#foreign([...location, name], name))), ...folded];
  }

  #field(field, location) {
    if (!this.#fits(field, location)) return this.#foreign(location, field.title);
    if (field.kind === "range") return this.#range(field, location);
    if (!field.children) return this.#single(field, location);
    const attributes = { class: "group whole", "data-path": pathOf(location), "data-label": field.title };
    const heading = [el("legend", {}, field.title), el("p", { class: "help" }, field.help)];
    return el("fieldset", attributes, heading, faultBox(), this.#body(field, location));
  }

  // A list that every joint needs shows one item from the start, which enters the document once it is filled in.
  #list(field, location) {
    const count = this.#at(location)?.length || (field.usual ? 1 : 0);
    const noun = ITEMS[field.name] ?? "Item";
    const items = Array.from({ length: count }, (_, position) => {
      const [item, name] = [[...location, position], `${noun} ${position + 1}`];
      const remove = () => this.editor.reshape((tree) => removeValue(tree, item), pathOf(location), `${name} was removed.`);
      const attributes = { class: "entry", "data-path": pathOf(item), "data-label": name };
      const remover = button("Remove", remove, { class: "link remove", "aria-label": `Remove ${name.toLowerCase()}` });
      return el("fieldset", attributes, el("legend", {}, name), faultBox(), this.#members(field, item, field.children), remover);
    });
    const next = [...location, count];
    const add = () => this.editor.reshape((tree) => setValue(tree, next, {}), pathOf(next));
    return [...items, button(`Add ${/^[AI]/.test(noun) ? "an" : "a"} ${noun.toLowerCase()}`, add, { class: "add" })];
  }

  #control(field, location, id, label, more = {}) {
    const set = (text) => this.editor.edit((tree) => (text ? setValue(tree, location, text) : removeValue(tree, location)));
    return control(field, this.#at(location) ?? "", set, { id, "data-label": label, ...more });
  }

  #frame(field, location, style, makeInputs, action) {
    const id = `field-${++this.#ids}`;
    const example = !field.choices && field.kind !== "date" && /^[^{]/.test(field.example ?? "") && !field.help.includes(field.example);
    const isUnused = field.used === false;
    return el(
      "div",
      { class: `field ${style}`, "data-path": pathOf(location), "data-label": field.title },
      el("div", { class: "caption" }, el("label", { for: id }, field.title), action),
      makeInputs(id, { "aria-describedby": `${id}-faults ${id}-help` }),
      faultBox(`${id}-faults`),
      isUnused && el("p", { class: "kept" }, "Kept in the document, but no chosen pack reads it."),
      el("p", { class: "help", id: `${id}-help` }, field.help, " ", example && el("span", {}, `Example: ${field.example.replace("*", "·")}`)),
    );
  }

  #single(field, location, action = field.isFile && this.#attacher(location)) {
    const isWide = isLong(field, this.#at(location) ?? "") || field.name === "rule";
    const inputs = (id, described) => this.#control(field, location, id, field.title, described);
    return this.#frame(field, location, isWide ? "whole" : "", inputs, action);
  }

  #range(field, location) {
    const [value, path] = [this.#at(location), pathOf(location)];
    const turn = (isPair, next, note) => () => {
      const now = this.#at(location);
      this.#pairs.set(path, isPair);
      this.editor.reshape((tree) => now !== null && setValue(tree, location, next(now)), path, now && note);
    };
    if (!(value === null ? (this.#pairs.get(path) ?? field.isPair) : isGroup(value))) {
      const isRange = /±|\+\/?-| to |\.\.|…/;
      const toPair = turn(true, (text) => (isRange.test(text) ? text : { min: text, max: text }));
      return this.#single(field, location, !isRange.test(value) && button("Give a range", toPair, { class: "link" }));
    }
    const toOne = turn(false, (ends) => ends.max ?? ends.min ?? null, `${field.title} now has one value only.`);
    const inputs = (id, described) => {
      const ends = Object.entries(ENDS).map(([end, word]) => {
        const [own, label] = [end === "min" ? id : `${id}-max`, `${field.title}, ${word.toLowerCase()}`];
        const input = this.#control(field, [...location, end], own, label, { ...described, "aria-label": label });
        return el("div", { "data-path": `${path}.${end}`, "data-label": label }, el("small", {}, word), input);
      });
      return el("div", { class: "ends" }, ends);
    };
    return this.#frame(field, location, "whole", inputs, button("Give one value", toOne, { class: "link" }));
  }

  #attacher(location) {
    const input = el("input", { type: "file", hidden: true });
    onFile(input, (file) => this.editor.attach(file, location));
    return el("span", {}, button("Attach the file…", () => input.click(), { class: "link" }), input);
  }

  // What the form has no field for stays in the document as it is, until someone removes it.
  #foreign(location, title) {
    const value = this.#at(location);
    const above = pathOf(location.slice(0, -1));
    const remove = () => this.editor.reshape((tree) => removeValue(tree, location), above, `“${title}” was removed.`);
    const remover = button("Remove", remove, { class: "link", "aria-label": `Remove ${title}` });
    const field = { title, name: "", used: location[0] === "extra" ? false : undefined };
    if (isText(value)) return this.#single(field, location, remover);
    const shown = (id, described) => el("textarea", { id, ...described, readonly: true, rows: "4" }, JSON.stringify(value, null, 2));
    return this.#frame(field, location, "whole", shown, remover);
  }
}
