// This browser's copy of the answers to sheets: the records of aur/classroom/own_answers.py.
// Each is stored on its own and gives way only to a later one, so no tab can write over what another has written.
import { platform } from "./platform.js";
import * as storage from "./storage.js";

const VERSION = 2;

const nameOf = ({ sheet, question }) => `${storage.ANSWERS}/${JSON.stringify([...sheet, question])}`;
const isLater = (one, other) => !other || one.time > other.time || (one.time === other.time && one.text > other.text);
const isWhole = ({ version, sheet, time, text }) =>
  version === VERSION && Array.isArray(sheet) && Number.isInteger(time) && typeof text === "string";

// A sheet is still itself when one of its name, its title and its questions has changed.
const isOf = (sheet, record) => sheet.identity.filter((each, place) => each === record.sheet[place]).length >= 2;

function recordIn(name) {
  const record = storage.parsed(storage.recall(name));
  return isWhole(record) ? record : undefined;
}

const records = () => storage.partsOf(storage.ANSWERS).map(recordIn).filter(Boolean);
const undated = () => storage.parsed(storage.recall(storage.UNDATED_ANSWERS));

// It goes with every request, so it is not parsed here. Python passes over a damaged line.
export const file = () => storage.partsOf(storage.ANSWERS).map(storage.recall).join("\n");

// Some lines of that file. False if the browser refuses any.
export function add(lines) {
  const added = lines.split("\n").map(storage.parsed).filter(isWhole);
  const kept = added.map(
    (each) => !isLater(each, recordIn(nameOf(each))) || storage.keep(nameOf(each), JSON.stringify(each)),
  );
  return !kept.includes(false);
}

function latest(sheet) {
  const found = {};
  for (const record of records())
    if (isOf(sheet, record) && isLater(record, found[record.question])) found[record.question] = record;
  return found;
}

// One for each question.
export function texts(sheet) {
  const [found, older] = [latest(sheet), undated().answers ?? {}];
  return sheet.questions.map(({ digest, statement }) => found[digest]?.text ?? String(older[statement] ?? ""));
}

// The line for an answer that is being written now. It is later than the one before, whatever the clocks say.
export function written(sheet, { digest }, text) {
  const time = Math.max(platform?.now() ?? Date.now(), (latest(sheet)[digest]?.time ?? 0) + 1);
  return JSON.stringify({ version: VERSION, sheet: sheet.identity, question: digest, time, text });
}

// Its answers take the sheet's present name and title, so that they outlast its next change too.
export function adopt(sheet) {
  for (const record of Object.values(latest(sheet))) add(JSON.stringify({ ...record, sheet: sheet.identity }));
}

export function clear(sheet) {
  for (const record of records()) if (isOf(sheet, record)) storage.forget(nameOf(record));
  const older = undated();
  if (!older.answers) return;
  for (const { statement } of sheet.questions) delete older.answers[statement];
  storage.keep(storage.UNDATED_ANSWERS, JSON.stringify(older));
  storage.forget(storage.SENT);
}
