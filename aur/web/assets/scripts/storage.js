// The student's own files. docs/web.md says what each holds, and where it is kept.
import { platform } from "./platform.js";

export const PROGRESS = "progress.jsonl";
export const PLACES = "course.json";
export const SETTINGS = "settings.json";
export const ANSWERS = "answers.json";
export const ACTIVITY = "activity.json";
export const VISIT = "visit.json";
export const SENT = "sent.txt";

// On a platform each student has their own, since they may share a browser.
const SITE = new URL(".", location).pathname + (platform ? `${encodeURIComponent(platform.student)}/` : "");
const FOR_ALL_SITES = [PROGRESS, PLACES, "draft"];
const LASTING = [PROGRESS, PLACES, SETTINGS, ANSWERS, SENT];
const unsaved = {}; // what the browser has refused lasts until the page is closed
let hasAskedToPersist = false;

const keyOf = (name) => `aur:${FOR_ALL_SITES.includes(name) ? "" : SITE}${name}`;

function read(lasting, name) {
  try {
    return (lasting ? localStorage : sessionStorage).getItem(keyOf(name)) ?? "";
  } catch {
    return "";
  }
}

function write(lasting, name, text) {
  try {
    (lasting ? localStorage : sessionStorage).setItem(keyOf(name), text);
    return true;
  } catch {
    return false;
  }
}

export const recall = (name) => unsaved[name] ?? read(LASTING.includes(name), name);

export function parsed(text) {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

// This tab's or, in a new one, that which was left unfinished.
export function activity() {
  const left = read(true, ACTIVITY);
  return recall(ACTIVITY) || (parsed(left).open ? left : "");
}

// False if the browser refuses.
export function keep(name, text, { append = false, only_here = false } = {}) {
  const whole = (append ? recall(name) : "") + text;
  const isKept = write(LASTING.includes(name), name, whole);
  if (isKept) delete unsaved[name];
  else unsaved[name] = whole;
  if (name === ACTIVITY && !only_here) write(true, name, whole);
  if ([PROGRESS, ANSWERS].includes(name) && !hasAskedToPersist) {
    hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => {}); // or the browser may clear it after some idle days
  }
  return isKept;
}

// Adds the records that are not here yet. Gives how many the file has, how many are new, and whether they are kept.
export function mergeProgress(text) {
  const known = new Set(recall(PROGRESS).split("\n"));
  const records = [...new Set(text.split(/\r?\n/))].filter((line) => line.startsWith('{"version"'));
  const added = records.filter((line) => !known.has(line));
  const isKept = keep(PROGRESS, added.map((line) => `\n${line}\n`).join(""), { append: true });
  return { found: records.length, added: added.length, isKept };
}

export function download(name, text) {
  const url = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { download: name, href: url }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
