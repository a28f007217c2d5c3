// Talks to the server.

import { el } from "./dom.js";

const LIMIT = Number(document.body.dataset.limit);
const BINARY = { type: "application/octet-stream" };

class Refusal extends Error {
  constructor(problems) {
    super(problems.join("\n"));
    this.problems = problems;
  }
}

export const problemsOf = (error) => error.problems ?? [`The page failed unexpectedly (${error.message}).`];

// `data` is a FormData, or else is sent as JSON.
async function post(address, data) {
  const isForm = data instanceof FormData;
  const [body, headers] = isForm ? [data, {}] : [JSON.stringify(data), { "Content-Type": "application/json" }];
  let response;
  try {
    response = await fetch(address, { method: "POST", body, headers });
  } catch {
    throw new Refusal([
      "boltproof does not answer. If its window was closed, start it again and keep this page open: your entries are still here.",
    ]);
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({}));
  throw new Refusal(reply.problems ?? [`The request was refused: ${response.statusText}.`]);
}

export const ask = async (address, data) => (await post(address, data)).json();

export function formOf(parts) {
  const form = new FormData();
  for (const [name, values] of Object.entries(parts)) for (const value of [values ?? []].flat()) form.append(name, value);
  return form;
}

// A copy in memory, because a browser refuses to send a file again once it has changed on the disk.
export async function snapshot(file) {
  if (file.size > LIMIT) throw new Refusal([`It is larger than the limit of ${LIMIT / 2 ** 20} MiB. Use the command line for it.`]);
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch {
    throw new Refusal([`${file.name} cannot be read. Choose a file, and not a folder.`]);
  }
}

export async function inBase64(file) {
  const reader = new FileReader();
  reader.readAsDataURL(await snapshot(file));
  await new Promise((onload, onerror) => Object.assign(reader, { onload, onerror }));
  return reader.result.split(",")[1] ?? "";
}

export const fromBase64 = (text, name) => new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name, BINARY);

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}

export async function fetchFile(address, data) {
  const response = await post(address, data);
  return new File([await response.blob()], decodeURIComponent(response.headers.get("X-File-Name")), BINARY);
}

export async function download(address, data) {
  const file = await fetchFile(address, data);
  return save(file, file.name);
}

// Numbers a series of requests, so that a reply can tell whether anything newer has been asked since.
export class Turns {
  #latest = 0;

  next() {
    const mine = ++this.#latest;
    return () => mine === this.#latest;
  }
}
