// Keys that write into a text box. Which keys there are, and how they join, comes from aur.events.Offer.
import { app } from "./app.js";
import { all, button, focus, icon, make } from "./dom.js";

const GAP = "◌";
const MOST_TRIES = 2000;
const SIGNS = [..."(),=/{}"];

// A key goes into the first gap. If there is none, it starts a new item, unless it joins.
function composed(keypad, tapped) {
  let text = "";
  for (const key of tapped) {
    if (key.isWhole) return key.text;
    if (key.joins) text += GAP;
    else if (!text.includes(GAP)) text += (text && !text.endsWith("{") ? keypad.glue : "") + keypad.item;
    text = text.replace(GAP, () => key.text);
  }
  return text && keypad.braced ? `{${text}}` : text;
}

// The keys that write a text, so that tapping can go on where only the text was kept. None if it was typed.
function tapsFor(keypad, text) {
  const bare = (written) => (keypad.braced ? written.slice(1, -1) : written);
  const [pending, seen] = [[[]], new Set()];
  while (text && pending.length > 0 && seen.size < MOST_TRIES) {
    const tapped = pending.pop();
    const written = composed(keypad, tapped);
    if (written === text) return tapped;
    if (seen.has(written) || !bare(text).startsWith(bare(written).split(GAP)[0])) continue;
    seen.add(written);
    const mayJoin = written && !written.includes(GAP);
    for (const key of [...keypad.names, ...keypad.signs]) if (mayJoin || !key.joins) pending.push([...tapped, key]);
  }
  return [];
}

// A box that does not wrap is scrolled to where the next key will write. Its letters are all equally wide.
function follow(box, place) {
  const column = place - box.value.lastIndexOf("\n", place - 1);
  const longest = Math.max(...box.value.split("\n").map((line) => line.length), 1);
  box.scrollLeft = (column / longest) * box.scrollWidth - 0.75 * box.clientWidth;
}

function insert(box, text) {
  box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input"));
}

// It does not take the focus, or a phone would put its keyboard away.
function keyButton(label, press, className = "key") {
  const element = button(label, press, className);
  element.onmousedown = (event) => event.preventDefault();
  return element;
}

// For text that is typed: the signs that a phone's keyboard hides.
export function signKeys(box, signs) {
  const keys = signs.map((sign) => keyButton(sign, () => (insert(box, sign), focus(box))));
  return make("div", { className: "signs", role: "group", "aria-label": app.words.keys }, ...keys);
}

// The box holds what has been tapped or, once the student types, what is typed: a key then writes at the caret.
// `picks` are the things to choose among, `keys` those that build, and `undo` takes back the last.
// What a pick takes the place of is never lost: `undo`, a second tap or `bringBack` restores it.
export function keypadFor(box, keypad, { saved = {}, onChange }) {
  const choices = keypad.choices.map((key) => ({ ...key, isWhole: true }));
  const groups = keypad.groups.map((group) => group.keys.map((key) => ({ ...key, group })));
  const every = [...choices, ...groups.flat(), ...keypad.names, ...keypad.signs];
  const elements = new Map(every.map((key) => [key, []]));
  let tapped = (saved.tapped ?? []).map((place) => every[place]).filter(Boolean);
  if (composed(keypad, tapped) !== saved.text) tapped = tapsFor(keypad, saved.text);
  let replaced = saved.replaced ?? "";
  let replacement = saved.replacement; // what took its place
  const isTyped = () => box.value !== composed(keypad, tapped);
  const isJustReplaced = () => Boolean(replaced) && box.value === replacement;

  function press(key) {
    const isPick = key.isWhole || key.group;
    if (isTyped() && (!isPick || box.value.includes("\n"))) return type(key);
    if (isPick && tapped.includes(key)) return isJustReplaced() ? restore() : write(without(key));
    const isBuilt = tapped.some((each) => !each.isWhole && !each.group);
    if (isTyped() || (key.isWhole && isBuilt)) remember(composed(keypad, [key]));
    else if (key.isWhole && isJustReplaced()) replacement = key.text;
    const others = key.isWhole ? [] : tapped.filter((each) => !each.isWhole);
    const rivals = others.filter((each) => key.group && each.group === key.group);
    const isFull = key.group && rivals.length >= key.group.most;
    write(isFull ? others.map((each) => (each === rivals.at(-1) ? key : each)) : [...others, key]);
  }

  const without = (key) => tapped.filter((each) => each !== key);

  function remember(next) {
    if (box.value.trim()) [replaced, replacement] = [box.value, next];
  }

  function put(text) {
    tapped = tapsFor(keypad, text);
    box.value = text;
  }

  function restore() {
    const now = isJustReplaced() && tapped[0]?.isWhole ? "" : box.value; // anything else is worth keeping in turn
    put(replaced);
    [replaced, replacement] = [now.trim() && now, undefined];
    box.dispatchEvent(new Event("input"));
  }

  // Text that was written somewhere else. It is no change made here.
  function show(text, isWorthKeeping) {
    if (isWorthKeeping) remember(undefined);
    put(text);
    refresh();
  }

  // The first gap is left selected, so that typing fills it too.
  function type(key) {
    const selectGap = () =>
      box.value.includes(GAP) && box.setSelectionRange(box.value.indexOf(GAP), box.value.indexOf(GAP) + 1);
    selectGap();
    insert(box, key.text);
    selectGap();
    follow(box, box.selectionStart);
  }

  function write(keys) {
    tapped = keys;
    box.value = composed(keypad, tapped);
    box.dispatchEvent(new Event("input"));
    follow(box, box.value.includes(GAP) ? box.value.indexOf(GAP) : box.value.length);
  }

  function takeBack() {
    if (isJustReplaced()) return restore();
    if (!isTyped()) return write(tapped.slice(0, -1));
    if (box.selectionStart === box.selectionEnd) box.selectionStart = Math.max(0, box.selectionStart - 1);
    insert(box, "");
  }

  function refresh() {
    if (isTyped()) tapped = [];
    const hasGap = box.value.includes(GAP);
    for (const [key, [element, node]] of elements) {
      if (key.isWhole || key.group) element.setAttribute("aria-pressed", tapped.includes(key));
      node?.classList.toggle("picked", tapped.includes(key));
      if (key.joins) element.disabled = hasGap || !box.value || Boolean(tapped[0]?.isWhole);
    }
    undo.disabled = !box.value;
    typing.hidden = !isTyped();
    if (replaced === box.value) replaced = "";
    bringBack.hidden = !replaced;
    return {
      text: box.value,
      replaced,
      replacement,
      tapped: tapped.map((key) => every.indexOf(key)),
      isComplete: Boolean(box.value.trim()) && !hasGap,
    };
  }

  function row(keys, className) {
    for (const key of keys) elements.get(key).push(keyButton(key.label, () => press(key)));
    const isLong = keys.some(({ label }) => label.length > 14);
    return (
      keys.length > 0 &&
      make("div", { className: `${className}${isLong ? " long" : ""}` }, ...keys.map((key) => elements.get(key)[0]))
    );
  }

  // A term: its buttons and its tree's nodes come in the order of its keys.
  function term(keys, html) {
    const element = make("div", { innerHTML: html }).firstChild;
    const [buttons, nodes] = [all("button", element), all("text", element)];
    keys.forEach((key, place) => {
      elements.set(key, [buttons[place], nodes[place]]);
      buttons[place].onclick = nodes[place].onclick = () => press(key);
    });
    return element;
  }

  const terms = groups.flatMap((keys, place) =>
    keypad.groups[place].html ? term(keys, keypad.groups[place].html) : [],
  );
  const lists = groups.filter((_, place) => !keypad.groups[place].html).map((keys) => row(keys, "picks"));
  const board = terms.length > 0 && make("div", { className: "board" }, ...terms);
  const wholes = row(choices, keypad.names.length ? "names" : "picks choices");
  const picks = make("div", {}, board && wholes, board, ...lists, !board && !keypad.names.length && wholes);
  const signs = new Set(
    [keypad.glue.trim(), ...SIGNS].filter((sign) => sign && !keypad.signs.some(({ label }) => label === sign)),
  );
  const typing = signKeys(box, [...signs]);
  const names = row(keypad.names, "names");
  const joints = make("div", { className: "beside" }, row(keypad.signs, "names joints"), names && wholes);
  const keys = make("div", { className: "keys" }, names, joints, typing);
  const undo = icon("⌫", app.words.undo, takeBack);
  undo.onmousedown = (event) => event.preventDefault();
  const bringBack = keyButton(app.words.bring_back, restore, "link");
  box.value = saved.text ?? "";
  box.addEventListener("input", () => onChange(refresh()));
  return { picks, keys, undo, bringBack, show, clear: () => write([]), ...refresh() };
}
