// What all screens share: the settings, the words, and the way to Python.
import * as answers from "./answers.js";
import config from "./config.js";
import { $ } from "./dom.js";
import { Engine } from "./engine.js";
import * as storage from "./storage.js";

const SLOW = 500; // milliseconds after which work is shown, and can be stopped
const listeners = {};
export const on = (name, listener) => (listeners[name] ??= []).push(listener);
export const emit = (name, value) => listeners[name]?.forEach((listener) => listener(value));

function browserLanguage() {
  const lang = navigator.languages
    .map((each) => each.slice(0, 2))
    .find((each) => Object.hasOwn(config.languages, each));
  return lang && !config.has_language ? { lang } : {};
}

export const layers = () => [config.settings, browserLanguage(), storage.parsed(storage.recall(storage.SETTINGS))];

export const app = {
  settings: Object.assign({}, ...layers(), storage.parsed(storage.recall(storage.VISIT)).settings),
  cannotStart: typeof WebAssembly === "undefined" ? "no_wasm" : "",
  examples: {}, // with the student's own variables, once the session has started
  get lang() {
    return Object.hasOwn(config.languages, this.settings.lang) ? this.settings.lang : config.settings.lang;
  },
  get language() {
    return config.languages[this.lang];
  },
  get words() {
    return this.language.words;
  },
};

export function setSettings(settings, examples = app.examples) {
  const [before, lang] = [JSON.stringify([app.settings, app.examples]), app.lang];
  Object.assign(app, { settings, examples });
  if (lang !== app.lang) emit("language");
  if (before !== JSON.stringify([settings, examples])) emit("settings");
}

export const noticeShown = () => $("notice").firstChild.textContent;

export function notice(text) {
  $("notice").hidden = !text;
  $("notice").firstChild.textContent = text;
}

// A refusal is told once, and again whenever progress or homework would be lost.
let hasWarned = false;
export function keep(name, text, options) {
  if (name === storage.ANSWERS ? answers.add(text) : storage.keep(name, text, options)) return;
  if (!hasWarned || storage.isPrecious(name)) notice(app.words.no_storage);
  hasWarned = true;
}

let slowTimer;
function showWork() {
  const isLoading = !engine.isReady && engine.isWorking;
  const show = (word) => {
    $("busy").hidden = !word;
    $("status").textContent = app.words[word] ?? "";
    $("stop").hidden = isLoading && !engine.hasQueued;
  };
  $("loading").hidden = !isLoading;
  $("loading").value = engine.loaded;
  clearTimeout(slowTimer);
  if (isLoading) show(engine.loaded < 1 ? "loading" : "starting");
  else if (!engine.isWorking) show("");
  else slowTimer = setTimeout(show, $("busy").hidden ? SLOW : 0, "working");
}

export const engine = new Engine({ onChange: showWork, onLost: (hadStarted) => emit("lost", hadStarted) });

// The response, less what is only to be kept or downloaded. If there is none, `failure` says why.
export async function send(request, { ours = false, stored = {} } = {}) {
  if (app.cannotStart) return { items: [], failure: app.cannotStart };
  if (!ours && engine.isReady) notice("");
  const names = [storage.PROGRESS, storage.PLACES, storage.UNDATED_ANSWERS, storage.SENT];
  const withFiles = () => ({
    ...request,
    stored: {
      ...Object.fromEntries(names.map((name) => [name, storage.recall(name)])),
      [storage.ANSWERS]: answers.file(),
      ...stored,
    },
  });
  let response;
  try {
    response = await engine.ask(withFiles, ours);
  } catch (failure) {
    return { items: [], failure };
  }
  for (const item of response.items) {
    if (item.kind === "keep") keep(item.name, item.text, item);
    if (item.kind === "download") storage.download(item.name, item.text);
  }
  if (!engine.isWorking) setSettings(response.settings, response.examples); // or a later request may have changed them
  if (!["start", "restore", "program"].includes(request.op) && !engine.isWorking)
    emit("program_changed", response.settings.program);
  return { ...response, items: response.items.filter(({ kind }) => kind !== "keep" && kind !== "download") };
}

// Why a response has nothing else to show, or "".
export const problemIn = (response) =>
  app.words[response.failure] ?? response.items.find(({ kind }) => kind === "error")?.text ?? "";

// The button shows that it has been tapped, and takes no second tap, until the work is done.
export async function whileBusy(button, work) {
  if (button.hasAttribute("aria-busy")) return;
  button.setAttribute("aria-busy", true);
  await work().finally(() => button.removeAttribute("aria-busy"));
}
