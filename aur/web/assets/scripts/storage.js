// The student's own files. docs/web.md says what each holds, and where it is kept.
import { platform } from "./platform.js";

export const PROGRESS = "progress.jsonl";
export const PLACES = "course.json";
export const SETTINGS = "settings.json";
export const ANSWERS = "answers.jsonl";
export const UNDATED_ANSWERS = "answers.json";
export const STUDENT = "student.txt";
export const ACTIVITY = "activity.json";
export const VISIT = "visit.json";
export const SENT = "sent.txt";

// On a platform each student has their own, since they may share a browser. Moodle's address for a package has a
// number that goes up whenever the teacher saves it, which must not leave anything behind.
const withoutRevision = (text) => text.replace(/(\/mod_scorm\/content\/)\d+\//, "$1*/");
const FOLDER = withoutRevision(new URL(".", location).pathname);
const SITE = FOLDER + (platform ? `${encodeURIComponent(platform.student)}/` : "");
const FOR_ALL_SITES = [PROGRESS, PLACES, "draft"];
const LASTING = [PROGRESS, PLACES, SETTINGS, ANSWERS, UNDATED_ANSWERS, STUDENT, SENT];
const unsaved = {}; // what the browser has refused lasts until the page is closed
let hasAskedToPersist = false;

const keyOf = (name) => `aur:${FOR_ALL_SITES.includes(name) ? "" : SITE}${name}`;
const isLasting = (name) => LASTING.includes(name.split("/")[0]);

function lastingKeys() {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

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

export const recall = (name) => unsaved[name] ?? read(isLasting(name), name);

// A file may be kept in parts, each under its name, a slash and more.
export function partsOf(file) {
  const kept = lastingKeys().filter((key) => key.startsWith(keyOf(`${file}/`)));
  const names = [...kept.map((key) => key.slice(keyOf("").length)), ...Object.keys(unsaved)];
  return [...new Set(names)].filter((name) => name.startsWith(`${file}/`));
}

export function forget(name) {
  delete unsaved[name];
  try {
    (isLasting(name) ? localStorage : sessionStorage).removeItem(keyOf(name));
  } catch {}
}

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

export const isPrecious = (name) => [PROGRESS, ANSWERS].includes(name.split("/")[0]);

// False if the browser refuses.
export function keep(name, text, { append = false, only_here = false } = {}) {
  const whole = (append ? recall(name) : "") + text;
  const isKept = write(isLasting(name), name, whole);
  if (isKept) delete unsaved[name];
  else unsaved[name] = whole;
  if (name === ACTIVITY && !only_here) write(true, name, whole);
  if (isPrecious(name) && !hasAskedToPersist) {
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

// Earlier releases kept them by revision. The latest comes last, and wins.
function gatherRevisions() {
  const own = lastingKeys().filter((key) => key !== withoutRevision(key) && withoutRevision(key).startsWith(keyOf("")));
  for (const key of own.sort((one, other) => one.localeCompare(other, "en", { numeric: true }))) {
    if (write(true, withoutRevision(key).slice(keyOf("").length), localStorage.getItem(key)))
      localStorage.removeItem(key);
  }
}
gatherRevisions();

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
