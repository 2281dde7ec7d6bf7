// The learning platform that has opened a SCORM 1.2 package. Anywhere else `platform` is null, and this is a plain site.
import config from "./config.js";

const DEEPEST = 50;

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

  constructor(host) {
    this.#host = host;
    this.student = this.get("cmi.core.student_id");
    // The same student always gets the same version.
    const version = config.versions[hash(this.student) % config.versions.length];
    this.sheet = { name: config.sheets[0][0], text: version };
    this.set({ "cmi.core.exit": "suspend" }); // or the next visit may start afresh
    if (this.get("cmi.core.lesson_status") === "not attempted") this.set({ "cmi.core.lesson_status": "incomplete" });
  }

  get(name) {
    return call(this.#host, "LMSGetValue", name);
  }

  // This and `commit` are false if the platform refuses.
  set(values) {
    return Object.entries(values).every(([name, value]) => call(this.#host, "LMSSetValue", name, value) === "true");
  }

  commit() {
    return call(this.#host, "LMSCommit", "") === "true";
  }

  finish() {
    call(this.#host, "LMSFinish", "");
  }
}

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
