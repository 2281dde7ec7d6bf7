// A teacher's sheet: its questions, the student's answers, and the file that is handed in.
import { begin } from "./activity.js";
import { app, keep, on, problemIn, send, whileBusy } from "./app.js";
import * as assignment from "./assignment.js";
import { sheets } from "./contents.js";
import { $, button, fill, make, part, reveal } from "./dom.js";
import { editor } from "./editor.js";
import { keypadFor } from "./keypad.js";
import { current } from "./navigation.js";
import { withViewers } from "./picture.js";
import { platform } from "./platform.js";
import { solve } from "./solve.js";
import * as storage from "./storage.js";

const TAPS = "taps.json";
const taps = () => storage.parsed(storage.recall(TAPS));
let drawn; // the name of the sheet
const saved = () => ({ answers: {}, ...storage.parsed(storage.recall(storage.ANSWERS)), version: 1 });

function question(sheet, { heading, html, key, keypad, see, practise }, place, onChange) {
  const { words } = app;
  const lines = editor(`${words.answer}: ${heading}`, 2);
  const pad = keypadFor(lines.box, keypad, {
    saved: { text: saved().answers[key], tapped: taps()[key] },
    onChange: ({ text, tapped }) => {
      keep(TAPS, JSON.stringify({ ...taps(), [key]: tapped }));
      keep(storage.ANSWERS, JSON.stringify({ ...saved(), answers: { ...saved().answers, [key]: text } }));
      onChange();
    },
  });
  lines.box.placeholder = words.answer_placeholder;
  lines.mark();
  const check = button(sheet.is_homework ? words.is_it_legible : words.check, () =>
    whileBusy(check, async () => {
      const response = await send({ op: "check", sheet: sheet.name, number: place + 1, text: lines.box.value });
      lines.mark(response.pane ?? { problem: problemIn(response) });
      reveal(lines.said, $("sheet"));
    }),
  );
  const ways = [
    check,
    practise && button(words.practice, () => begin(practise), "link"),
    see && button(words.see_solution, () => solve(see), "link"),
  ];
  const entry = make("div", { className: "entry" }, lines.element, pad.undo);
  return make(
    "li",
    { className: "card" },
    make("h3", {}, heading),
    withViewers(part("", html)),
    entry,
    pad.keys,
    pad.picks,
    make("div", { className: "buttons" }, ...ways),
    lines.said,
  );
}

// Each way of handing in has its `fields`, and a `handIn` that gives what to tell the student.
function asAFile(sheet) {
  const student = make("input", {
    id: "student",
    autocomplete: "name",
    maxLength: 80,
    value: storage.recall("student"),
    oninput: () => keep("student", student.value),
  });
  const label = make("label", { htmlFor: "student" }, app.words.student);
  return {
    fields: [label, student, make("p", { className: "how" }, app.words.submit_is)],
    async handIn() {
      const response = await send({ op: "submit", sheet: sheet.name, student: student.value });
      const text = response.said ? `${response.warning} ${response.said}` : problemIn(response);
      return { text, isDone: Boolean(response.said) && !response.warning };
    },
  };
}

function toThePlatform() {
  const last = make("p", {}, assignment.lastScore());
  return {
    fields: [last, make("p", { className: "how" }, app.words.submit_to_platform)],
    async handIn() {
      const outcome = await assignment.handIn();
      last.textContent = assignment.lastScore();
      return outcome;
    },
  };
}

export function drawSheet() {
  const { words } = app;
  const sheet = sheets().find(({ name }) => name === current().sheet);
  if (current().screen !== "sheet") return;
  if (!sheet) return fill($("sheet"), make("p", { className: "waiting" }, words.working));
  const isAssigned = sheet.name === platform?.sheet.name;
  const [count, said] = [make("p"), make("p", { role: "status", id: "handed-in" })];
  const recount = () => {
    const answered = sheet.questions.filter(({ key }) => saved().answers[key]?.trim());
    count.textContent = `${words.answered} ${answered.length}/${sheet.questions.length}`;
    said.textContent = "";
  };
  const onChange = () => {
    recount();
    if (isAssigned) assignment.save();
  };
  const way = isAssigned ? toThePlatform() : asAFile(sheet);
  const submit = button(
    words.submit,
    () =>
      whileBusy(submit, async () => {
        const { text, isDone } = await way.handIn();
        said.className = isDone ? "done" : "error";
        said.textContent = text;
        reveal(said, $("sheet"));
      }),
    "main",
  );
  fill(
    $("sheet"),
    make("p", { className: "label" }, sheet.is_homework ? words.homework : words.sheet),
    make("h2", {}, sheet.title),
    part("lead", sheet.wording),
    make("p", {}, sheet.total),
    part("", sheet.conventions),
    make("ol", { className: "stack" }, ...sheet.questions.map((each, place) => question(sheet, each, place, onChange))),
    make("div", { className: "card featured" }, count, ...way.fields, submit, said),
  );
  recount();
  if (drawn !== sheet.name) $("sheet").scrollTop = 0;
  drawn = sheet.name;
}

on("screen", drawSheet);
on("language", drawSheet);
