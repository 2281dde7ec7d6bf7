// The learning platform that has opened a SCORM 1.2 package. Anywhere else `platform` is null, and this is a plain site.
import config from "./config.js";
import { PATIENCE, readerFor } from "./moodle.js";

const DEEPEST = 50;
const CLOCKS_AGREE = 5000; // milliseconds: a response takes time, and its date is in whole seconds
const NAMES = { data: "cmi.suspend_data", score: "cmi.core.score.raw", status: "cmi.core.lesson_status" };
// For each, another value that does no harm if it is the last to arrive. Base64 passes over a full stop.
const NEAR = {
  data: (data) => `${data}.`,
  score: (score) => (Number(score) + (Number(score) < 100 ? 0.0001 : -0.0001)).toFixed(4),
  status: () => "incomplete",
};

// The window that has the API: a frame above this one, or above the window that opened it.
function findHost(start) {
  for (let frame = start, depth = 0; frame && depth < DEEPEST; frame = frame.parent, depth++) {
    try {
      if (frame.API?.LMSInitialize) return frame;
    } catch {} // a frame of another origin
    if (frame === frame.parent) break;
  }
  return null;
}

class Platform {
  #host;
  #askMoodle;
  held; // the `data`, `score` and `status` that it had when it was last heard from
  isKnown = false; // whether its server gave those. If not, they are only what its API has accepted
  heardAt = 0;
  #clockError = 0;

  constructor(host) {
    this.#host = host;
    this.#askMoodle = readerFor(host, (response) => this.#setClock(response));
    this.student = this.get("cmi.core.student_id");
    // The same student always gets the same version.
    const version = config.versions[hash(this.student) % config.versions.length];
    this.sheet = { name: config.sheets[0][0], text: version };
    this.held = valuesFrom((name) => this.get(name));
    this.scoreAtLaunch = this.held.score;
    this.#set("cmi.core.exit", "suspend"); // or the next visit may start afresh
    if (this.held.status === "not attempted") this.#set(NAMES.status, "incomplete");
    this.#commit(); // now, since later it might undo what another browser has done
  }

  get(name) {
    return call(this.#host, "LMSGetValue", name);
  }

  // By the server's clock, which all the student's devices share.
  now() {
    return Date.now() - this.#clockError;
  }

  #setClock(response) {
    const error = Date.now() - Date.parse(response.headers.get("Date"));
    if (!Number.isNaN(error)) this.#clockError = Math.abs(error) > CLOCKS_AGREE ? error : 0;
  }

  // Moodle takes a score all the same, and can be asked whether it has.
  get mayNotCount() {
    return !this.#askMoodle && this.get("cmi.core.credit") === "no-credit";
  }

  // Brings `held` up to date, where the platform can be asked. False if it should be and does not respond.
  async read() {
    try {
      const values = await this.#askMoodle?.();
      if (values) this.held = valuesFrom((name) => String(values[name] ?? ""));
      Object.assign(this, { isKnown: Boolean(values), heardAt: Date.now() });
      return true;
    } catch {
      return false;
    }
  }

  // Some of `held`'s values. False if they are refused or the network is down; true proves nothing until a `read`.
  async send(values) {
    const isAccepted = this.sendAtOnce(values);
    if (!isAccepted || this.isKnown) return isAccepted;
    if (!(await isOnline())) return false;
    Object.assign(this.held, values);
    return true;
  }

  sendAtOnce(values) {
    const setAll = (entries) => entries.every(([key, value]) => this.#set(NAMES[key], value)) && this.#commit();
    // Moodle never sends the same value twice, even if the first was lost. So a near one goes before it.
    const isSkipped = ([key, value]) => isSame(this.get(NAMES[key]), value) && !this.#has(key, value);
    const skipped = Object.entries(values).filter(isSkipped);
    if (skipped.length > 0 && !setAll(skipped.map(([key, value]) => [key, NEAR[key](value)]))) return false;
    const hasItsRange = () => this.#set("cmi.core.score.min", "0") && this.#set("cmi.core.score.max", "100");
    return (!("score" in values) || hasItsRange()) && setAll(Object.entries(values));
  }

  has(values) {
    return Object.entries(values).every(([key, value]) => this.#has(key, value));
  }

  #has(key, value) {
    if (key === "status") return ["completed", "passed", "failed"].includes(this.held.status);
    return this.isKnown && isSame(this.held[key], value);
  }

  #set(name, value) {
    return call(this.#host, "LMSSetValue", name, value) === "true";
  }

  #commit() {
    return call(this.#host, "LMSCommit", "") === "true";
  }

  finish() {
    call(this.#host, "LMSFinish", "");
  }
}

const valuesFrom = (get) => Object.fromEntries(Object.entries(NAMES).map(([key, name]) => [key, get(name)]));
const isSame = (one, other) => one === other || (one !== "" && other !== "" && Number(one) === Number(other));
const isOnline = () =>
  fetch("stamp.txt", { cache: "no-store", mode: "no-cors", signal: AbortSignal.timeout(PATIENCE) }).then(
    () => true,
    () => false,
  );

// An API whose window was closed may still answer, but it saves nothing.
function call(host, method, ...values) {
  try {
    return host.closed ? "" : String(host.API[method](...values) ?? "");
  } catch {
    return "";
  }
}

// FNV-1a. The versions that students have depend on it, so it may never change.
function hash(text) {
  let value = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) value = Math.imul(value ^ byte, 0x01000193) >>> 0;
  return value;
}

const host = config.versions.length > 0 ? (findHost(window) ?? findHost(top.opener)) : null;
export const platform = host && call(host, "LMSInitialize", "") === "true" ? new Platform(host) : null;
export const hasRefused = Boolean(host) && !platform;
