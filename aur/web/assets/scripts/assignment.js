// Homework on a learning platform: its answers are saved there as they change, and its score is sent.
import { app, keep, notice, problemIn, send } from "./app.js";
import { platform } from "./platform.js";
import * as storage from "./storage.js";

const DATA = "cmi.suspend_data";
const BETWEEN_COMMITS = 2000; // milliseconds
let saving; // a promise, while Python is packing the answers
let isStale = false;
let commitTimer;
let warned = "";
let sentScore = platform?.get("cmi.core.score.raw");

const ask = (op, more) => send({ op, sheet: platform.sheet.name, ...more }, { ours: true });

const countsForNothing = () => platform.get("cmi.core.credit") === "no-credit";

// What has changed on the platform since this browser last heard from it is newer. The rest may not have been sent.
export async function resume() {
  const [data, known] = [platform.get(DATA), storage.recall(storage.SENT)];
  const hasOwnAnswers = Boolean(storage.recall(storage.ANSWERS));
  if (countsForNothing()) notice(app.words.no_credit);
  const { failure, warning } = await ask("resume", { data, known });
  if (failure) return;
  keep(storage.SENT, data);
  if (warning) notice(warning);
  if (hasOwnAnswers) save();
}

export function save() {
  isStale = true;
  saving ??= pack().finally(() => (saving = undefined));
  return saving;
}

async function pack() {
  while (isStale) {
    isStale = false;
    const { data, warning } = await ask("suspend");
    if (!data) return;
    if (!platform.set({ [DATA]: data })) notice(app.words.not_saved);
    else if (warning && warning !== warned) notice(warning);
    warned = warning;
    commitTimer ??= setTimeout(commit, BETWEEN_COMMITS);
  }
}

function commit() {
  clearTimeout(commitTimer);
  commitTimer = undefined;
  const isCommitted = platform.commit();
  if (isCommitted) keep(storage.SENT, platform.get(DATA));
  else notice(app.words.not_saved);
  return isCommitted;
}

// What to tell the student, and whether all is well.
export async function handIn() {
  await save();
  const response = await send({ op: "score", sheet: platform.sheet.name });
  if (!response.said) return { text: problemIn(response), isDone: false };
  const isSet = platform.set({
    "cmi.core.score.min": "0",
    "cmi.core.score.max": "100",
    "cmi.core.score.raw": response.score,
    "cmi.core.lesson_status": "completed",
  });
  if (!isSet || !commit()) return { text: app.words.not_sent, isDone: false };
  sentScore = response.score;
  if (countsForNothing()) return { text: `${response.said} ${app.words.no_credit}`, isDone: false };
  return { text: response.said, isDone: !response.has_unread };
}

export const lastScore = () => sentScore && `${app.words.last_score} ${Number(sentScore).toLocaleString(app.lang)} %`;

if (platform) {
  const flush = () => commitTimer && commit();
  document.addEventListener("visibilitychange", flush);
  addEventListener("pagehide", ({ persisted }) => {
    flush();
    if (!persisted) platform.finish();
  });
}
