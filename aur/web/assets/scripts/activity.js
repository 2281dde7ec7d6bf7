// The screen of an exercise or a lesson: the problem pinned, one question, and what is said of the reply.
import { app, emit, keep, notice, on, problemIn, send, whileBusy } from "./app.js";
import config from "./config.js";
import { $, AS_TYPED, all, button, fill, focus, grow, hasKeyboard, make, part, reveal, sendOnEnter } from "./dom.js";
import { keypadFor } from "./keypad.js";
import { back, current, go } from "./navigation.js";
import { withViewers } from "./picture.js";
import * as storage from "./storage.js";

const DRAFT = "reply.json";
const SIGNS = { right: "✓", wrong: "✗", skipped: "→", unread: "?", help: "i" };
const WELL_ENDED = ["solved", "passed"];
let scene = null;
let isReplying = false;
let isBeginning = false; // a new one is on its way, so the old one is not shown

export async function begin(statement) {
  if (isBeginning) return;
  isBeginning = true;
  show(scene);
  go("activity");
  const response = await send({ op: "feed", text: statement, fresh: true });
  isBeginning = false;
  if (response.scene) return showNew(response.scene);
  notice(problemIn(response));
  if (current().screen === "activity") back();
}

export function showNew(first) {
  keep(DRAFT, "");
  show(first);
}

export function show(next) {
  scene = next;
  const shown = isBeginning ? null : scene;
  $("activity-title").textContent = shown?.title ?? app.words.preparing;
  $("done").value = shown?.done ?? 0;
  $("activity").dataset.kind = shown?.question ? "question" : "reading";
  $("pinned").hidden = !(shown?.question && (shown.problem || shown.state));
  if (!shown) {
    fill($("asked"), make("p", { className: "waiting" }, app.words.preparing));
    return fill($("reply"));
  }
  fill(
    $("pinned"),
    withViewers(part("problem", scene.problem)),
    withViewers(part("state", scene.state)),
    withViewers(part("state-trees", scene.trees)),
  );
  if (scene.question) showQuestion();
  else showReading();
  $("spoken").textContent = [".feedback", ".hints", ".question", ".ending"]
    .map((each) => $("asked").querySelector(each)?.textContent ?? "")
    .join(" ");
  settle();
  if ($("pinned").querySelector(".viewer")) requestAnimationFrame(() => requestAnimationFrame(settle)); // once it has its size
}

// Once it is on the screen: what matters most comes into view, and takes the focus.
function settle() {
  if (!scene || isBeginning || current().screen !== "activity") return;
  const box = $("reply").querySelector("textarea");
  if (box) grow(box);
  const latest = $("pinned").querySelector(".state .step > :last-child");
  $("pinned").scrollTop = 0;
  if (latest) reveal(latest, $("pinned"));
  $("asked").scrollTop = 0;
  for (const selector of [".question", ".hints", ".question ~ .feedback"]) {
    const element = $("asked").querySelector(selector);
    if (element) reveal(element, $("asked"));
  }
  if (!document.hasFocus() || current().dialog) return;
  focus(hasKeyboard() ? (box ?? $("reply").querySelector(".main")) : $("asked"));
}

async function reply(text, control) {
  if (isReplying) return; // a second tap must not answer the next question
  isReplying = true;
  await whileBusy(control, async () => {
    const response = await send({ op: "reply", text });
    if (problemIn(response)) notice(problemIn(response));
    if (response.scene) show(response.scene);
    emit(
      "leftovers",
      response.items.filter(({ kind }) => kind === "answer"),
    );
  });
  isReplying = false;
}

const order = ({ label, text }, className) =>
  button(label, ({ currentTarget }) => reply(text, currentTarget), className);

function feedback() {
  if (!scene.feedback) return null;
  const own = scene.response === "right" && /[({]/.test(scene.reply) && make("code", {}, scene.reply);
  const sign = make("span", { className: "sign", "aria-hidden": true }, SIGNS[scene.response]);
  return make("div", { className: `feedback ${scene.response}` }, sign, part("", scene.feedback), own);
}

function earlierAnswers() {
  const rows = scene.answers.map(({ question, reply, text, response }) => {
    const sign = make(
      "span",
      { className: "sign", role: "img", "aria-label": app.words[`was_${response}`] },
      SIGNS[response],
    );
    return make(
      "li",
      { className: response },
      sign,
      make("div", {}, part("", question), part("", reply) || make("code", {}, text)),
    );
  });
  return (
    rows.length > 0 &&
    make(
      "details",
      { className: "answers" },
      make("summary", {}, `${app.words.your_answers} (${rows.length})`),
      make("ol", {}, ...rows),
    )
  );
}

function showQuestion() {
  const { words } = config.languages[scene.lang];
  const { keypad, turn } = scene;
  const placeholder = keypad.names.length ? words.build : words.choose;
  const box = make("textarea", {
    ...AS_TYPED,
    rows: 1,
    id: "answer",
    placeholder,
    enterKeyHint: "send",
    "aria-label": words.answer,
  });
  const check = make("button", { className: "main", id: "check" }, words.check);
  const draft = storage.parsed(storage.recall(DRAFT));
  const onChange = ({ text, tapped, isComplete }) => {
    check.disabled = !isComplete;
    keep(DRAFT, JSON.stringify({ turn, text, tapped }));
    grow(box);
    markNodes();
  };
  const pad = keypadFor(box, keypad, { saved: draft.turn === turn ? draft : {}, onChange });
  check.disabled = !pad.isComplete;
  const isOfThisQuestion = !["right", "skipped"].includes(scene.response);
  const [hint, ...others] = scene.orders;
  const hasTerms = keypad.groups.some(({ html }) => html);
  fill(
    $("asked"),
    !isOfThisQuestion && feedback(),
    part("notices", scene.notices),
    withViewers(part("remarks", scene.remarks)),
    part("question", scene.question),
    part("hints", scene.hints),
    isOfThisQuestion && feedback(),
    hasTerms && make("p", { className: "how" }, keypad.item.length > 1 ? words.tap_binding : words.tap),
    keypad.names.length > 0 && make("p", { className: "how" }, words.tap_names),
    pad.picks,
    make("div", { className: "orders" }, ...others.map((each) => order(each, "link"))),
    earlierAnswers(),
  );
  const entry = make(
    "div",
    { className: "entry" },
    scene.prompt && make("span", { className: "prompt" }, scene.prompt),
    box,
    pad.undo,
    button(words.clear, pad.clear, "link clear"),
  );
  fill($("reply"), pad.keys, entry, make("div", { className: "actions" }, order(hint), check));
  sendOnEnter(box, $("reply"));
  $("reply").onsubmit = (event) => {
    event.preventDefault();
    if (!check.disabled) reply(box.value, check);
  };
}

// A screen of a lesson, the end of one of its exercises, or the end of it all.
function showReading() {
  const isWell = WELL_ENDED.includes(scene.outcome);
  const medal = make("span", { className: isWell ? "medal won" : "medal", "aria-hidden": true }, isWell ? "✓" : "↻");
  const ending =
    scene.outcome && make("div", { className: "ending" }, medal, make("h3", {}, app.words[`ended_${scene.outcome}`]));
  fill(
    $("asked"),
    ending || feedback(),
    part("notices", scene.notices),
    withViewers(part("problem card", scene.problem)),
    ending && feedback(),
    withViewers(part("remarks", scene.remarks)),
    part("summary card", scene.summary),
    earlierAnswers(),
  );
  const onward = scene.onward.map(({ label, text }, place) => button(label, () => begin(text), place ? "" : "main"));
  const toTheMap = !scene.open && button(app.words.see_progress, () => go("learn", { replace: true }));
  const moves = [
    ...scene.orders.map((each) => order(each)),
    ...scene.keypad.choices.map((each) => order(each, "main")),
  ];
  fill(
    $("reply"),
    make("div", { className: scene.open ? "actions" : "actions onward" }, ...moves, ...onward, toTheMap),
  );
}

// A question about the nodes of a tree has a key `(n)` for each, which a tap on the node presses too.
const keyOf = (node) => all("#asked .picks .key").find((key) => key.textContent === `(${node.dataset.node})`);

function markNodes() {
  for (const node of all("#pinned [data-node]"))
    node.parentNode.classList.toggle("now", keyOf(node)?.getAttribute("aria-pressed") === "true");
}

$("pinned").onclick = ({ target }) => target.closest("[data-node]") && keyOf(target.closest("[data-node]"))?.click();
$("leave").onclick = back;
on("screen", ({ screen }) => screen === "activity" && show(scene));
