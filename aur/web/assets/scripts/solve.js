// The screen that solves: a log of answers, and the box in which statements are typed.
import { showNew } from "./activity.js";
import { app, emit, keep, notice, on, send } from "./app.js";
import { card } from "./card.js";
import { $, all, button, fill, focus, grow, hasKeyboard, make, part, reveal, sendOnEnter } from "./dom.js";
import { signKeys } from "./keypad.js";
import { current, go } from "./navigation.js";
import { withViewers } from "./picture.js";
import * as storage from "./storage.js";

export const SHARED = ["lang", "algorithm", "variables", "notation", "mode", "composition", "program"];
const SIGNS = { problem: [..."(),=/{}¬∨∧→∀∃[]|_.⊨"], program: [..."(),[]|_=!", ":-", "\\+", "."] };
const text = $("text");
const typed = [];
let tab = storage.recall("tab") || "problem";
let isAsking = false;

function addressOf(statement, under) {
  const values = SHARED.filter((name) => under[name]).map((name) => [name, under[name]]);
  return `#${new URLSearchParams([["q", statement], ...values])}`;
}

async function copy(address) {
  history.replaceState(history.state, "", address);
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  notice(isCopied ? app.words.copied : location.href);
}

function fault({ text, html, file, line }) {
  return make(
    "div",
    { className: "error" },
    file ? `${file}:${line}: ${text}` : text,
    html && make("code", { innerHTML: html }),
  );
}

function element(item, address) {
  if (item.kind === "answer") return card(item, address && (() => copy(address)));
  if (item.kind === "show") return withViewers(part("shown", item.html));
  if (item.kind === "note") return make("p", { className: "note" }, item.text);
  return item.kind === "error" && fault(item);
}

function append(elements) {
  $("log").append(...elements.filter(Boolean));
  $("welcome").hidden = $("log").childElementCount > 0;
  for (const wide of all(".wide:not([tabindex])", $("log"))) if (wide.scrollWidth > wide.clientWidth) wide.tabIndex = 0;
}

// The answers from before a reload. They go ahead of any that are waiting.
export function restore({ log, question }) {
  const waiting = all("#log > .waiting");
  const groups = log.map(({ text, settings, items }) =>
    items.map((item) => element(item, addressOf(text, settings))).filter(Boolean),
  );
  fill($("log"));
  append([...groups.flat(), ...waiting]);
  showQuestion(question);
  const latest = groups.findLast((group) => group.length > 0);
  if (latest) reveal(latest[0], $("results"), true);
}

// Send a request whose answers go to the log. It shows at once that it is on its way.
export async function ask(request, label = request.text) {
  const waiting = make("p", { className: "waiting code" }, label.slice(0, 200));
  const isReply = isAsking && !request.fresh && request.op === "feed";
  fill($("error"));
  append([waiting]);
  reveal(waiting, $("results"));
  const response = await send(request);
  waiting.remove();
  const errors = response.failure
    ? [{ text: app.words[response.failure] }]
    : response.items.filter(({ kind, file }) => kind === "error" && !file);
  const address = response.statement && request.op !== "open" && addressOf(response.statement, response.under);
  const added = response.items
    .filter((item) => !errors.includes(item))
    .map((item) => element(item, address))
    .filter(Boolean);
  append([isReply && !response.unfinished && make("p", { className: "own code" }, label), ...added]);
  if (request.link) history.replaceState({ screen: "solve" }, "");
  if (address && !errors.length && current().screen === "solve") history.replaceState(history.state, "", address);
  fill(
    $("error"),
    ...errors.slice(0, 3).map(fault),
    response.unfinished && make("p", { className: "note" }, app.words.unfinished),
  );
  if (response.unfinished) giveBack(`${request.text}\n`);
  else if (errors.length && (request.typed || request.link)) giveBack(request.text, errors[0], response.statement);
  if (!response.failure) showQuestion(response.question);
  if (added.length && !isAsking) reveal(added[0], $("results"), true);
  if (response.scene) {
    showNew(response.scene);
    go("activity", { replace: Boolean(request.link) });
  } else if (response.items.some(({ kind }) => kind === "course")) go("learn");
  return response;
}

export function solve(statement) {
  go("solve");
  if (tab === "working") showTab("problem");
  return ask({ op: "feed", text: statement, fresh: true });
}

// The text comes back, with the place of its error selected. What was run may have had `?- ` put before it.
function giveBack(statement, { line, column, html } = {}, run = statement) {
  text.value = statement + text.value;
  text.dispatchEvent(new Event("input"));
  if (document.hasFocus()) focus(text);
  if (!html) return;
  const lines = run.split("\n");
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")].join("\n");
  const start = before.length - (run.length - statement.length);
  text.setSelectionRange(start, start + 1);
}

function showQuestion(question) {
  isAsking = Boolean(question);
  const choices = question?.choices.map(({ label, text }) => button(label, () => ask({ op: "feed", text }, label)));
  fill(
    $("question"),
    question?.prompt && make("p", {}, question.prompt),
    question && make("div", { className: "buttons" }, ...choices),
  );
  if (question) reveal($("question"), $("results"));
}

function showExamples() {
  const { words, examples } = app;
  const names = Object.keys(words).filter((name) => name.startsWith("example_"));
  const problem = (name) => {
    go("solve");
    showTab("problem");
    ask({ op: "example", name }, examples[name] ?? words[name]);
  };
  const query = () => {
    showTab("program");
    emit("program", words.program_example);
    solve(words.query_example);
  };
  for (const list of all(".examples")) {
    const problems = names.map((name) => button(examples[name] ?? words[name], () => problem(name), "code"));
    const queries = [button(words.query_example, query, "code")];
    if (list.closest("#home")) fill(list, ...problems, ...queries);
    else fill(list, ...(tab === "program" ? queries : problems));
  }
  text.placeholder = tab === "program" ? words.query_placeholder : (examples.placeholder ?? words.placeholder);
}

export function showTab(name) {
  keep("tab", (tab = name));
  drawTab();
}

function drawTab() {
  for (const each of all("[data-tab]")) each.setAttribute("aria-pressed", each.dataset.tab === tab);
  $("program").hidden = $("query-sign").hidden = tab !== "program";
  $("working").hidden = tab !== "working";
  $("desk").hidden = tab === "working";
  $("welcome").firstElementChild.textContent = app.words[tab === "program" ? "program_intro" : "solve_intro"];
  fill($("signs"), signKeys(text, SIGNS[tab] ?? []));
  showExamples();
}

$("form").onsubmit = (event) => {
  event.preventDefault();
  if (!text.value.trim() && !isAsking) return;
  typed.push(text.value);
  emit("asking");
  ask({ op: "feed", text: text.value, typed: true, query: tab === "program" });
  text.value = "";
  text.dispatchEvent(new Event("input"));
};
text.onkeydown = ({ key }) => {
  if (key !== "ArrowUp" || !typed.length || (text.value && !typed.includes(text.value))) return;
  text.value = typed.at(Math.max(0, typed.lastIndexOf(text.value)) - 1);
};
text.oninput = () => {
  grow(text);
  keep("draft", text.value);
};
// The signs go away a moment late, or what was being tapped would move from under the finger.
const showSigns = () => text.closest(".dock").classList.toggle("typing", document.activeElement === text);
text.onfocus = showSigns;
text.onblur = () => setTimeout(showSigns, 300);
text.value = storage.recall("draft");
sendOnEnter(text, $("form"));
for (const each of all("[data-tab]")) each.onclick = () => showTab(each.dataset.tab);
on("language", drawTab);
on("settings", showExamples);
on("leftovers", (items) => append(items.map((item) => element(item))));
on("screen", ({ screen }) => {
  if (screen !== "solve") return;
  grow(text);
  if (hasKeyboard() && document.hasFocus() && tab === "problem") focus(text);
});
