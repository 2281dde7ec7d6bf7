// The screens that lead to the work: the first one, the map of the course, and the topics of practice.
import { begin } from "./activity.js";
import { app, on, send } from "./app.js";
import { $, all, button, fill, make } from "./dom.js";
import { current, go } from "./navigation.js";
import { hasRefused, platform } from "./platform.js";
import { solve } from "./solve.js";
import * as storage from "./storage.js";

let known = { sheets: [] }; // what Python has told, over what the site was built with

export function sheets() {
  const built = platform || hasRefused ? [] : app.language.sheets; // which are not the student's own version
  return [...built.filter(({ name }) => !known.sheets.some((each) => each.name === name)), ...known.sheets];
}

export async function refresh() {
  const response = await send({ op: "contents", all_sheets: Boolean(platform) }, { ours: true });
  if (
    !response.standing ||
    JSON.stringify([known.standing, known.sheets]) === JSON.stringify([response.standing, response.sheets])
  )
    return;
  known = { standing: response.standing, sheets: response.sheets };
  drawProgress();
  drawFirst();
}

function drawFirst() {
  const { words } = app;
  const cards = sheets().map(({ name, title, wording, total, is_homework }) => {
    const open = button(words.open_sheet, () => go("sheet", { sheet: name }), "main");
    const kind = make("p", { className: "label" }, is_homework ? words.homework : words.sheet);
    return make(
      "div",
      { className: "card featured" },
      kind,
      make("h2", {}, title),
      make("div", { innerHTML: wording }),
      make("p", {}, total),
      open,
    );
  });
  fill($("first"), ...cards);
  for (const place of all(".unfinished")) fill(place, unfinished());
}

function unfinished() {
  const { open, title } = storage.parsed(storage.activity());
  const name = make("div", {}, make("p", { className: "label" }, app.words.unfinished_work), make("b", {}, title));
  return (
    open &&
    make(
      "div",
      { className: "card resume" },
      name,
      button(app.words.resume, () => go("activity"), "main"),
    )
  );
}

function drawProgress() {
  const { words } = app;
  const standing = known.standing ?? app.language.standing;
  const spots = standing.weak_spots.map((name) => make("li", {}, name));
  fill(
    $("standing"),
    make("p", {}, make("b", {}, standing.tally), " ", standing.exercises),
    make("progress", { max: standing.lessons.length, value: standing.passed, "aria-label": standing.tally }),
    spots.length > 0 && make("p", { className: "label" }, words.weak_spots),
    spots.length > 0 && make("ul", { className: "spots" }, ...spots),
    make(
      "div",
      { className: "resume" },
      make("p", {}, standing.advice),
      button(words.start, () => begin(standing.advised), "main"),
    ),
  );
  fill(
    $("map"),
    ...standing.lessons.map(({ number, title, status, next, mastered, statement }) => {
      const said = [
        status !== "new" && words[`lesson_${status}`],
        mastered && words.topic_mastered,
        next && words.lesson_next,
      ]
        .filter(Boolean)
        .join(" · ");
      const stop = make("span", { className: "stop", "aria-hidden": true }, status === "passed" ? "✓" : String(number));
      const label = make("span", {}, make("b", {}, title), make("small", {}, said));
      return make(
        "li",
        { className: next ? `${status} next` : status },
        make("button", { onclick: () => begin(statement) }, stop, label),
      );
    }),
  );
  fill(
    $("topics"),
    ...standing.topics.map(({ title, status, statement }) => {
      return make(
        "button",
        { className: status, onclick: () => begin(statement) },
        make("b", {}, title),
        status !== "new" && make("small", {}, words[`topic_${status}`]),
      );
    }),
  );
}

function drawTexts() {
  const { words, texts } = app.language;
  fill(
    $("texts"),
    ...texts.map(({ title, rows }) => {
      const lines = rows.map(({ label, glimpse, see, practise }) => {
        const buttons = [button(words.see, () => solve(see)), button(words.practice, () => begin(practise))];
        for (const each of buttons) each.setAttribute("aria-label", `${each.textContent}: ${label}`);
        return make(
          "div",
          { className: "row" },
          make("span", {}, label, make("small", { className: "code" }, glimpse)),
          ...buttons,
        );
      });
      return make("details", {}, make("summary", {}, title), ...lines);
    }),
  );
}

export function refreshIfShown() {
  if (["home", "learn", "practise"].includes(current().screen)) refresh();
}

$("any-topic").onclick = () => begin("practice");
on("language", () => {
  known = { sheets: known.sheets };
  drawFirst();
  drawProgress();
  drawTexts();
});
on("screen", drawFirst);
