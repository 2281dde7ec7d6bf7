// Which screen and which dialog are open. Each is an entry of the browser's history, so that Back closes it.
import { emit } from "./app.js";
import { $, all, focus } from "./dom.js";

let shown = { screen: "" };
export const current = () => shown;

export function display(state) {
  const isNew = state.screen !== shown.screen || state.sheet !== shown.sheet;
  const isTheFirst = !shown.screen;
  shown = state;
  for (const dialog of all("dialog")) {
    if (dialog.id !== state.dialog) dialog.close();
    else if (!dialog.open) dialog.showModal();
  }
  if (!isNew) return;
  for (const screen of all(".screen")) screen.hidden = screen.id !== state.screen;
  for (const tab of all("nav button")) tab.setAttribute("aria-current", tab.dataset.goes === state.screen);
  document.body.dataset.screen = state.screen;
  if (!isTheFirst) focus($(state.screen));
  emit("screen", state);
}

// A dialog gives its place in the history to the screen that it leads to.
export function go(screen, { replace = false, ...details } = {}) {
  const stays = replace || Boolean(shown.dialog) || (screen === shown.screen && details.sheet === shown.sheet);
  const state = { screen, depth: (shown.depth ?? 0) + (stays ? 0 : 1), ...details };
  history[stays ? "replaceState" : "pushState"](state, "", location.pathname + location.search);
  display(state);
}

export const back = () => (shown.depth ? history.back() : go("home", { replace: true }));

export function openDialog(dialog) {
  if (shown.dialog === dialog) return;
  history.pushState({ ...shown, dialog, depth: (shown.depth ?? 0) + 1 }, "");
  display(history.state);
}

// `onLink` is for an entry that the page did not make: a first visit, or an address that was pasted.
export function startNavigation(onLink) {
  const arrive = () => ($(history.state?.screen) ? display(history.state) : onLink());
  if (history.state?.dialog) history.replaceState({ ...history.state, dialog: undefined }, "");
  for (const dialog of all("dialog")) {
    dialog.onclose = () => shown.dialog === dialog.id && !dialog.open && history.back();
    dialog.onclick = ({ target, offsetX, offsetY }) => {
      const isOutside = offsetX < 0 || offsetY < 0 || offsetX > dialog.offsetWidth || offsetY > dialog.offsetHeight;
      if (target === dialog && isOutside) dialog.close();
    };
  }
  for (const each of all("[data-goes]")) each.onclick = () => go(each.dataset.goes);
  for (const each of all("[data-opens]")) each.onclick = () => openDialog(each.dataset.opens);
  addEventListener("popstate", arrive);
  arrive();
}
