// The menu: settings, downloads and files.
import { app, keep, notice, on, problemIn, send, setSettings } from "./app.js";
import config from "./config.js";
import { refresh } from "./contents.js";
import { $, all, button, fill, focus, make } from "./dom.js";
import { current, go } from "./navigation.js";
import { ask, showTab, solve } from "./solve.js";
import * as storage from "./storage.js";

const LARGEST_FILE = 4e6;

async function set(name, value) {
  const values = { [name]: value, ...(name === "variables" && { confirmed: true }) };
  const saved = storage.parsed(storage.recall(storage.SETTINGS));
  keep(storage.SETTINGS, JSON.stringify({ ...saved, version: config.settings.version, ...values }));
  setSettings({ ...app.settings, ...values });
  if (current().screen === "activity") notice(app.words.later);
  send({ op: "set", values }, { ours: true });
  refresh();
}

function drawControls() {
  const { settings, words } = app;
  const focused = $("controls").contains(document.activeElement) && document.activeElement.name;
  const menus = Object.entries(app.language.controls).map(([name, values]) => {
    const select = make("select", { name, onchange: () => set(name, select.value) });
    const options = Object.entries({ [settings[name]]: settings[name], ...values });
    select.append(...options.map(([value, label]) => new Option(label, value, false, value === settings[name])));
    return select;
  });
  const switches = ["detail", "trees"].map((name) => {
    return make("input", {
      name,
      type: "checkbox",
      checked: settings[name],
      onchange: ({ target }) => set(name, target.checked),
    });
  });
  fill(
    $("controls"),
    ...[...menus, ...switches].map((control) => make("label", {}, words[`set_${control.name}`], control)),
  );
  if (focused) focus($("controls").querySelector(`[name=${focused}]`));
}

async function download(ending) {
  $("menu").close();
  notice(problemIn(await send({ op: "export", ending })));
}

async function open(files) {
  go("solve");
  showTab("problem");
  const response = await ask({ op: "open", files }, Object.keys(files).join(", "));
  if (response.has_program) showTab("program");
  await refresh();
  if (response.sheet) go("sheet", { sheet: response.sheet, replace: true });
}

function loadProgress(files) {
  const { found, added, isKept } = storage.mergeProgress(Object.values(files)[0]);
  $("menu").close();
  if (!found) notice(app.words.not_progress);
  else notice(isKept ? `${app.words.progress_loaded} ${added}` : app.words.progress_not_kept);
  refresh();
}

const withFiles =
  (use) =>
  async ({ target }) => {
    const files = [...target.files];
    target.value = "";
    if (files.some(({ size }) => size > LARGEST_FILE)) {
      $("menu").close();
      notice(app.words.too_big);
    } else if (files.length)
      use(Object.fromEntries(await Promise.all(files.map(async (file) => [file.name, await storage.textOf(file)]))));
  };

fill(
  $("exports"),
  ...["html", "tex", "md", "txt", "json"].map((ending) => button(`.${ending}`, () => download(ending))),
);
for (const each of all("[data-picks]")) each.onclick = () => $(each.dataset.picks).click();
$("help").onclick = () => (showTab("problem"), solve("help"));
$("save").onclick = () => storage.download(storage.PROGRESS, storage.recall(storage.PROGRESS));
$("files").onchange = withFiles(open);
$("saved").onchange = withFiles(loadProgress);
on("language", drawControls);
on("settings", drawControls);
