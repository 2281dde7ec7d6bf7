// A teacher's sheet: its questions, and the student's answers.
import { begin } from "./activity.js";
import * as answers from "./answers.js";
import { app, emit, keep, on, problemIn, send, whileBusy } from "./app.js";
import * as assignment from "./assignment.js";
import { sheets } from "./contents.js";
import { $, button, fill, make, part, reveal } from "./dom.js";
import { editor } from "./editor.js";
import { handingIn } from "./handing_in.js";
import { keypadFor } from "./keypad.js";
import { current } from "./navigation.js";
import { withViewers } from "./picture.js";
import { platform } from "./platform.js";
import { solve } from "./solve.js";
import * as storage from "./storage.js";

const TAPS = "taps.json";
const taps = () => storage.parsed(storage.recall(TAPS));
let drawn; // the name of the sheet
let showAnswers = () => {}; // as they are stored now

// Its `element`, and a way to `show` an answer that was written somewhere else.
function question(sheet, place, text, onChange) {
  const { words } = app;
  const { heading, html, digest, keypad, see, practise } = sheet.questions[place];
  const key = `${sheet.name} ${digest}`;
  const lines = editor(`${words.answer}: ${heading}`, 2);
  let isWrittenHere = true; // or else it has come from another tab, which goes on writing it
  const pad = keypadFor(lines.box, keypad, {
    saved: { ...taps()[key], text },
    onChange: ({ text, tapped, replaced, replacement }) => {
      isWrittenHere = true;
      keep(TAPS, JSON.stringify({ ...taps(), [key]: { tapped, replaced, replacement } }));
      keep(storage.ANSWERS, answers.written(sheet, sheet.questions[place], text));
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
    pad.bringBack,
  ];
  const element = make(
    "li",
    { className: "card" },
    make("h3", {}, heading),
    withViewers(part("", html)),
    make("div", { className: "entry" }, lines.element, pad.undo),
    pad.keys,
    pad.picks,
    make("div", { className: "buttons" }, ...ways),
    lines.said,
  );

  // False if it has that text already.
  function show(text) {
    if (text === lines.box.value) return false;
    pad.show(text, isWrittenHere && Boolean(text));
    isWrittenHere = false;
    lines.mark();
    return true;
  }

  return { element, show };
}

export function drawSheet() {
  const { words } = app;
  const sheet = sheets().find(({ name }) => name === current().sheet);
  if (current().screen !== "sheet") return;
  showAnswers = () => {};
  const isAssigned = Boolean(platform) && current().sheet === platform.sheet.name;
  const waiting = isAssigned ? assignment.whyNotShown() : "";
  if (!sheet || waiting) return fill($("sheet"), make("p", { className: "waiting" }, waiting || words.working));
  answers.adopt(sheet);
  const ending = handingIn(sheet, isAssigned, () => clear(sheet));
  const onChange = () => {
    ending.recount();
    if (isAssigned) assignment.save();
  };
  const questions = answers.texts(sheet).map((text, place) => question(sheet, place, text, onChange));
  showAnswers = () => {
    const changes = answers.texts(sheet).map((text, place) => questions[place].show(text));
    if (changes.includes(true)) ending.recount();
  };
  fill(
    $("sheet"),
    make("p", { className: "label" }, sheet.is_homework ? words.homework : words.sheet),
    make("h2", {}, sheet.title),
    part("lead", sheet.wording),
    make("p", {}, sheet.total),
    part("", sheet.conventions),
    make("ol", { className: "stack" }, ...questions.map(({ element }) => element)),
    ending.element,
  );
  if (drawn !== sheet.name) $("sheet").scrollTop = 0;
  drawn = sheet.name;
}

// For a computer that others use.
function clear(sheet) {
  answers.clear(sheet);
  for (const name of [TAPS, storage.STUDENT, "student"]) storage.forget(name);
  drawSheet();
}

on("screen", drawSheet);
on("language", drawSheet);
on("resumed", drawSheet);
on("answers", () => showAnswers());
for (const event of ["storage", "pageshow", "focus"]) addEventListener(event, () => emit("answers"));
