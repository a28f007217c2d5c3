// The document's fields as one flat list, to choose from for a register's column or for all of its rows.

import { el } from "./dom.js";

const POSITIONS = [1, 2, 3];
const RANGE_IN_A_ROW = /^loads\.\d+\.temperature$/;
const NOT_FOR_ROWS = ["format", "waivers", "attestations", "checked_elsewhere"];

function leaves(field, path, suffix) {
  if (field.children) {
    const items = field.isList ? POSITIONS.map((n) => [`${path}.${n}`, n > 1 ? ` (no. ${n})` : suffix]) : [[path, suffix]];
    return items.flatMap(([above, mark]) => field.children.flatMap((child) => leaves(child, `${above}.${child.name}`, mark)));
  }
  const ends = field.kind === "range" || RANGE_IN_A_ROW.test(path) ? [["", ""], [".min", ", lowest"], [".max", ", highest"]] : [["", ""]];
  return ends.map(([end, word]) => ({ ...field, path: path + end, title: field.title + word + suffix }));
}

export function flatten(form) {
  const tops = form.children.filter(({ name }) => !NOT_FOR_ROWS.includes(name));
  const all = tops.flatMap((top) => leaves(top, top.name, "").map((leaf) => ({ ...leaf, group: top.children ? top.title : form.title, standsAlone: !top.children })));
  return new Map(all.map((field) => [field.path, field]));
}

export const fullTitle = ({ group, title, standsAlone }) => (standsAlone || title.startsWith(group) ? title : `${group}: ${title}`);

export function fieldOptions(fields) {
  const groups = [...new Set(fields.map((field) => field.group))];
  const option = (field) => el("option", { value: field.path }, fullTitle(field));
  return groups.map((label) => el("optgroup", { label }, fields.filter((field) => field.group === label).map(option)));
}
