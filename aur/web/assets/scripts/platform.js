// The learning platform that has opened a SCORM 1.2 package. Anywhere else `platform` is null, and this is a plain site.
import config from "./config.js";

const DEEPEST = 50;

// It is in a frame above this one, or above the window that opened it.
function findAPI(start) {
  for (let frame = start, depth = 0; frame && depth < DEEPEST; frame = frame.parent, depth++) {
    try {
      if (frame.API?.LMSInitialize) return frame.API;
    } catch {} // a frame of another origin
    if (frame === frame.parent) break;
  }
  return null;
}

class Platform {
  #api;

  constructor(api) {
    this.#api = api;
    this.student = this.get("cmi.core.student_id");
    // The same student always gets the same version.
    const version = config.versions[hash(this.student) % config.versions.length];
    this.sheet = { name: config.sheets[0][0], text: version };
    this.set({ "cmi.core.exit": "suspend" }); // or the next visit may start afresh
    if (this.get("cmi.core.lesson_status") === "not attempted") this.set({ "cmi.core.lesson_status": "incomplete" });
  }

  get(name) {
    return call(this.#api, "LMSGetValue", name);
  }

  // This and `commit` are false if the platform refuses.
  set(values) {
    return Object.entries(values).every(([name, value]) => call(this.#api, "LMSSetValue", name, value) === "true");
  }

  commit() {
    return call(this.#api, "LMSCommit", "") === "true";
  }

  finish() {
    call(this.#api, "LMSFinish", "");
  }
}

function call(api, method, ...values) {
  try {
    return String(api[method](...values) ?? "");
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

const api = config.versions.length > 0 ? (findAPI(window) ?? findAPI(top.opener)) : null;
export const platform = api && call(api, "LMSInitialize", "") === "true" ? new Platform(api) : null;
export const hasRefused = Boolean(api) && !platform;
