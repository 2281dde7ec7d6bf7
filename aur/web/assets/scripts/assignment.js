// Homework on a learning platform: its answers are saved there as they change, and its score is sent.
//
// The student may be at work in another browser too. So what the platform holds is read, and merged with this
// browser's copy, before anything is sent; and nothing is said to be there until it has been read back.
import { app, emit, notice, noticeShown, problemIn, send } from "./app.js";
import { platform } from "./platform.js";

const BETWEEN_SAVES = 3000; // milliseconds, as are the next three
const BETWEEN_TRIES = 15_000;
const BETWEEN_READS = 1000;
const FRESH = 10_000; // for this long after a read, the page may send its last words with no other
const READS = 3; // of a score that has been sent, since Moodle may send it in the background
let isResumed = false;
let isClosed = false; // this browser's copy has been cleared, and must not be made again
let refusal = ""; // why the platform's answers cannot be read
let merged; // Python's latest word on the two copies
let edits = 0;
let editsHandedIn = 0; // how many there had been at the last score
let standing = ""; // of the answers: "saving", "failed" or "settled"
let warned = "";
let queue = Promise.resolve();
let waitingSave; // a promise, until its turn comes
let savedAt = 0;
let timer;

// What takes the place of the sheet until the platform's answers are in it.
export function whyNotShown() {
  if (isClosed) return app.words.cleared_copy;
  return isResumed ? "" : refusal || app.words.working;
}

// The page calls it whenever Python starts, since the student may have stopped it the last time.
export async function resume() {
  if (isResumed) return;
  const response = await merge();
  refusal = response.failure ? "" : problemIn(response);
  isResumed = "data" in response;
  emit("resumed");
  if (!isResumed) return;
  if (platform.mayNotCount) notice(app.words.no_credit);
  saveNow();
}

async function merge(more = {}) {
  if (isClosed) return { items: [] };
  const request = { op: "merge", sheet: platform.sheet.name, data: platform.held.data, ...more };
  const response = await send(request, { ours: true });
  if ("data" in response) merged = response;
  emit("answers");
  if (response.replaced && isResumed && !more.score) notice(response.replaced);
  return response;
}

function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done;
}

const warnings = () => [merged?.only_here, merged?.elsewhere].filter(Boolean).join(" ");

// A warning is given once, and taken away when it no longer holds.
function stand(word, warning = warnings()) {
  standing = word;
  if (warning !== warned && (warning || noticeShown() === warned)) notice(warning);
  warned = warning;
  emit("standing");
}

// Where the answers are.
export function standingText() {
  const { words } = app;
  if (standing !== "settled") return { saving: words.saving, failed: words.saved_only_here }[standing] ?? "";
  return warnings() || (merged.data && (platform.isKnown ? words.saved : words.saved_unconfirmed));
}

// Saving

// After each edit.
export function save() {
  edits++;
  if (standing !== "failed") stand("saving", warned);
  merge(); // so that there is something to send if the page is closed
  saveIn(savedAt + BETWEEN_SAVES - Date.now());
}

const saveIn = (delay) => (timer ??= setTimeout(saveNow, delay));

function saveNow() {
  clearTimeout(timer);
  [timer, savedAt] = [undefined, Date.now()];
  return (waitingSave ??= inTurn(exchange));
}

async function exchange() {
  waitingSave = undefined;
  if (isClosed) return;
  const before = edits;
  const response = (await platform.read()) ? await merge() : { items: [] };
  const { data } = response;
  if (data === undefined || (data !== platform.held.data && !(await platform.send({ data })))) {
    stand("failed", (!response.failure && problemIn(response)) || app.words.not_saved);
    return saveIn(BETWEEN_TRIES);
  }
  if (data === platform.held.data && before === edits) return stand("settled");
  stand("saving");
  saveIn(BETWEEN_SAVES); // which also finds out whether this has arrived
}

function sendLastWords() {
  const isSafe = !platform.isKnown || Date.now() - platform.heardAt < FRESH;
  if (standing === "saving" && isSafe && merged.data !== platform.held.data) platform.sendAtOnce({ data: merged.data });
}

// Handing in

const percent = (score) => Number(score).toLocaleString(app.lang, { maximumFractionDigits: 2 });

export function lastScore() {
  const { score } = platform.held;
  if (score === "") return app.words.no_score;
  const isCertain = platform.isKnown || score === platform.scoreAtLaunch;
  const last = isCertain ? `${app.words.last_score} ${percent(score)} %.` : "";
  return edits > editsHandedIn ? `${last} ${app.words.changed_since}` : last;
}

// What the student must agree to before this score is sent.
function doubtsAbout({ score, replaced, elsewhere }) {
  const last = platform.held.score;
  const isLower = last !== "" && Number(score) < Number(last) - 0.001;
  const lower = app.words.lower_score.replace("{score}", percent(score)).replace("{last}", percent(last));
  return [replaced, elsewhere, isLower && lower].filter(Boolean);
}

// What to tell the student if the platform does not show these values. Nothing if it does, or can no longer be asked.
async function faultInReadingBack(values) {
  for (let reads = 0; reads < READS; reads++) {
    if (reads > 0) await new Promise((done) => setTimeout(done, BETWEEN_READS));
    if (!(await platform.read())) return app.words.not_confirmed;
    if (!platform.isKnown || platform.has(values)) return "";
  }
  return app.words.not_sent;
}

// Gives the `text` to show and whether all `isDone`, or else the `doubts`. Those that were `agreed` to are none.
export function handIn(agreed = []) {
  return inTurn(async () => {
    const { words } = app;
    if (!(await platform.read())) return { text: words.not_sent };
    const before = edits;
    const response = await merge({ score: true });
    if (!response.said) return { text: problemIn(response) };
    const doubts = doubtsAbout(response);
    if (!doubts.every((each) => agreed.includes(each))) {
      saveIn(0);
      return { text: [words.nothing_sent_yet, ...doubts].join(" "), doubts };
    }
    const values = { data: response.data, score: response.score, status: "completed" };
    if (!(await platform.send(values))) return { text: words.not_sent };
    const fault = platform.isKnown && (await faultInReadingBack(values));
    if (fault) return { text: fault };
    editsHandedIn = before;
    if (before === edits) stand("settled");
    const said = [platform.isKnown ? words.score_received : words.score_unconfirmed, response.said];
    const cautions = [response.unreadable, platform.mayNotCount && words.no_credit].filter(Boolean);
    return { text: [...said, ...cautions].join(" "), isDone: cautions.length === 0 };
  });
}

// Leaving a shared computer

// Whether the platform is known to have every answer, once it has been sent any that it lacked.
export async function isAllThere() {
  await saveNow();
  await saveNow();
  return standing === "settled" && !merged.only_here && (platform.isKnown || !merged.data);
}

export function close() {
  return inTurn(() => {
    isClosed = true;
    stand("", "");
  });
}

if (platform) {
  const catchUp = () => isResumed && Date.now() - savedAt > BETWEEN_SAVES && saveNow();
  document.addEventListener("visibilitychange", () => (document.hidden ? sendLastWords() : catchUp()));
  addEventListener("focus", catchUp);
  addEventListener("online", () => isResumed && saveNow());
  addEventListener("pagehide", ({ persisted }) => {
    sendLastWords();
    if (!persisted) platform.finish();
  });
}
