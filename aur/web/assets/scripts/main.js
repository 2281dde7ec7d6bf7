// Starting the page, and starting Python again when it has been stopped.
import { show as showScene } from "./activity.js";
import { app, emit, engine, layers, notice, on, send, setSettings } from "./app.js";
import * as assignment from "./assignment.js";
import config from "./config.js";
import { refresh, refreshIfShown } from "./contents.js";
import { $, all } from "./dom.js";
import "./menu.js";
import { current, display, go, startNavigation } from "./navigation.js";
import "./panes.js";
import { hasRefused, platform } from "./platform.js";
import { drawSheet } from "./sheet.js";
import { SHARED, ask, restore, showTab } from "./solve.js";
import * as storage from "./storage.js";

const linked = () => new URLSearchParams(location.hash.slice(1));
let doing = ""; // the part of the start that is running: if it is stopped, the next start goes without it

function translate() {
  document.documentElement.lang = app.lang;
  document.title = `aur: ${app.words.title}`;
  for (const each of all("[data-word]")) each.textContent = app.words[each.dataset.word];
  for (const each of all("[data-label]")) each.setAttribute("aria-label", app.words[each.dataset.label]);
}

function followLink() {
  const values = Object.fromEntries([...linked()].filter(([name]) => SHARED.includes(name)));
  if (platform) return go("sheet", { sheet: platform.sheet.name, replace: true });
  if (!linked().get("q")) return go("home", { replace: true });
  setSettings({ ...app.settings, ...values });
  display({ screen: "solve" });
  showTab(values.program ? "program" : "problem");
  send({ op: "set", values }, { ours: true });
  ask({ op: "feed", text: linked().get("q"), fresh: true, link: true });
}

async function start(without = "") {
  const stored = { [storage.VISIT]: storage.recall(storage.VISIT), [storage.ACTIVITY]: storage.activity() };
  const seed = Math.floor(Math.random() * 2 ** 48);
  const resume = without !== "resume";
  const sheets = platform ? [[platform.sheet.name, platform.sheet.text]] : config.sheets;
  const started = send({ op: "start", seed, sheets, layers: layers(), resume }, { ours: true, stored });
  const restored = send({ op: "restore", forget: without !== "" }, { ours: true });
  if (platform) assignment.resume();
  doing = "resume";
  const { scene, lost, failure } = await started;
  if (failure) return app.cannotStart && notice(app.words[app.cannotStart]);
  doing = "restore";
  if (scene) showScene(scene);
  if (lost) {
    notice(app.words.lost);
    storage.keep(storage.ACTIVITY, "{}");
  }
  if (!scene && current().screen === "activity" && !engine.hasQueued) go("home", { replace: true });
  // It needs https, and the page does not. A platform cannot open its package offline.
  if (!platform) navigator.serviceWorker?.register("offline.js").catch(() => {});
  const response = await restored;
  if (response.failure) return;
  doing = "";
  restore(response);
  if (!engine.hasQueued) emit("restored");
  const isWaitingForASheet = current().screen === "sheet" && !$("handed-in");
  if (isWaitingForASheet) refresh().then(drawSheet);
}

on("language", translate);
on("lost", (hadStarted) => (hadStarted ? start(doing) : (app.cannotStart = "failed")));
on("screen", refreshIfShown);
if (platform) on("language", () => engine.isReady && setTimeout(() => refresh().then(drawSheet)));
$("stop").onclick = () => engine.stop();
$("notice").lastChild.onclick = () => notice("");
if (navigator.serviceWorker?.controller) navigator.serviceWorker.oncontrollerchange = () => notice(app.words.updated);
emit("language");
start();
startNavigation(followLink);
if (hasRefused) {
  go("home", { replace: true });
  notice(app.words.no_platform);
}
