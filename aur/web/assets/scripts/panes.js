// The pane of the program, and that of a working to be checked.
import { app, keep, on, problemIn, send, whileBusy } from "./app.js";
import { $, button, fill, make, part, reveal } from "./dom.js";
import { editor } from "./editor.js";
import { signKeys } from "./keypad.js";
import * as storage from "./storage.js";

const PAUSE = 900; // milliseconds without typing after which the program is read
const DRAFTS = "panes.json";
const drafts = storage.parsed(storage.recall(DRAFTS));
const program = editor("", 6);
const working = editor("", 6);
const takeBack = button("", () => setProgram(replaced), "link");
let replaced = drafts.replaced ?? ""; // the program that an example, a link or a file has taken the place of
let timer;
let known = app.settings.program ?? ""; // the session's program, as the pane last saw it

function keepDrafts() {
  const texts = { program: program.box.value, statement: $("statement").value, working: working.box.value };
  keep(DRAFTS, JSON.stringify({ ...texts, replaced }));
  takeBack.hidden = !replaced;
}

async function loadProgram() {
  clearTimeout(timer);
  timer = undefined;
  const text = (known = program.box.value);
  const response = await send({ op: "program", text }, { ours: true });
  if (text === program.box.value) program.mark(response.pane ?? { problem: problemIn(response) });
}

function setProgram(text) {
  const before = program.box.value;
  const wouldBeLost = before.trim() && !text.startsWith(before);
  const isWorthKeeping = before !== app.words.program_example || text === replaced; // or going back could not be undone
  if (wouldBeLost && isWorthKeeping) replaced = before;
  program.box.value = text;
  keepDrafts();
  program.mark();
  loadProgram();
}

async function review(lines) {
  const response = await send({ op: "review", statement: $("statement").value, working: lines });
  fill(
    $("stated"),
    part("", response.pane?.stated),
    response.pane?.question && aboutVariables(response.pane.question),
    problemIn(response) && make("p", { className: "error" }, problemIn(response)),
  );
  if (lines && lines === working.box.value) working.mark(response.pane);
  if (lines) reveal(response.pane?.stated ? working.said : $("stated"), $("working"));
}

function aboutVariables(question) {
  const answer = (word, variables) =>
    button(app.words[word], () => {
      send({ op: "set", values: { variables, confirmed: true } });
      review(working.box.value);
    });
  return make("div", { className: "buttons" }, make("b", {}, question), answer("yes", "logic"), answer("no", "prolog"));
}

function translate() {
  const { words } = app;
  program.box.setAttribute("aria-label", words.program);
  working.box.setAttribute("aria-label", words.your_working);
  program.box.placeholder = words.program_placeholder;
  takeBack.textContent = words.take_back;
  working.box.placeholder = words.working_example;
  $("statement").placeholder = words.statement_example;
  const check = button(words.review, () => whileBusy(check, () => review(working.box.value || " ")), "main");
  fill(
    $("working-lines"),
    working.element,
    signKeys(working.box, [..."σ=/{}(),¬∨∧→∀∃□"]),
    make("div", { className: "buttons" }, check),
    working.said,
  );
}

$("program").append(takeBack, program.element, program.said);
takeBack.hidden = !replaced;
program.box.value = drafts.program ?? known;
working.box.value = drafts.working ?? "";
$("statement").value = drafts.statement ?? "";
for (const each of [program, working]) each.mark();
for (const box of [program.box, working.box, $("statement")]) box.addEventListener("input", keepDrafts);
program.box.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(loadProgram, PAUSE);
});
$("statement").onchange = () => $("statement").value.trim() && review("");
on("language", translate);
on("asking", () => timer && loadProgram());
on("program", (text) => text !== program.box.value && setProgram(text));
on("restored", () => program.box.value && loadProgram());
// A statement, a link or a file may have changed it.
on("program_changed", (text) => text !== known && !timer && setProgram(text));
