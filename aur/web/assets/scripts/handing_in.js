// The card that ends a sheet: handing it in, as a file or to a platform, and clearing it from this browser.
import * as answers from "./answers.js";
import { app, emit, keep, notice, on, problemIn, send, whileBusy } from "./app.js";
import * as assignment from "./assignment.js";
import { $, button, fill, make, reveal } from "./dom.js";
import * as storage from "./storage.js";

let showStanding = () => {};

// Each way has its `fields`, a `handIn` that gives what to tell the student, and what to ask before clearing.
function asAFile(sheet) {
  const { words } = app;
  const student = make("input", {
    id: "student",
    autocomplete: "name",
    maxLength: 80,
    value: storage.recall(storage.STUDENT) || storage.recall("student"), // where earlier releases had it
    oninput: () => keep(storage.STUDENT, student.value),
  });
  const label = make("label", { htmlFor: "student" }, words.student);
  return {
    fields: [label, student, make("p", { className: "how" }, words.submit_is)],
    async handIn() {
      emit("answers"); // what is handed in is what is on the screen
      const response = await send({ op: "submit", sheet: sheet.name, student: student.value });
      const text = response.said ? `${response.warning} ${response.said}` : problemIn(response);
      return { text, isDone: Boolean(response.said) && !response.warning };
    },
    beforeClearing: () => words.clear_sheet_asks,
    close: () => notice(words.cleared),
  };
}

function toThePlatform() {
  const { words } = app;
  const [standing, last] = [make("p", { id: "saved-where" }), make("p")];
  showStanding = () => {
    standing.textContent = assignment.standingText();
    last.textContent = assignment.lastScore();
  };
  showStanding();
  return {
    fields: [standing, last, make("p", { className: "how" }, words.submit_to_platform)],
    handIn: (agreed) => assignment.handIn(agreed).finally(showStanding),
    beforeClearing: async () => ((await assignment.isAllThere()) ? words.clear_copy_asks : words.clear_unconfirmed),
    close: assignment.close,
  };
}

// Its `element`, and what to call when an answer changes.
export function handingIn(sheet, isAssigned, clear) {
  const { words } = app;
  const way = isAssigned ? toThePlatform() : asAFile(sheet);
  const [count, choices] = [make("p"), make("div", { className: "buttons" })];
  const said = make("p", { role: "status", id: "handed-in" });
  const busyButton = (label, work, className) =>
    button(label, ({ currentTarget }) => whileBusy(currentTarget, work), className);

  // With a way to go ahead, it is a question.
  function say(text, isDone, goAhead) {
    said.className = isDone ? "done" : "error";
    said.textContent = text;
    fill(choices, goAhead, goAhead && button(words.cancel, () => say("")));
    choices.hidden = !goAhead;
    if (text) reveal(goAhead ? choices : said, $("sheet"));
  }

  async function handIn(agreed) {
    if (!agreed) say("");
    const { text, isDone, doubts } = await way.handIn(agreed);
    say(text, isDone, doubts && busyButton(words.submit_anyway, () => handIn(doubts)));
  }

  async function askToClear() {
    const goAhead = busyButton(words.clear_sheet_yes, async () => {
      await way.close();
      clear();
    });
    say(await way.beforeClearing(), false, goAhead);
  }

  function recount() {
    const answered = answers.texts(sheet).filter((text) => text.trim());
    count.textContent = `${words.answered} ${answered.length}/${sheet.questions.length}`;
    say("");
  }

  recount();
  const submit = busyButton(words.submit, () => handIn(), "main");
  const toClear = busyButton(words.clear_sheet, askToClear, "link");
  return {
    element: make("div", { className: "card featured" }, count, ...way.fields, submit, said, choices, toClear),
    recount,
  };
}

on("standing", () => showStanding());
