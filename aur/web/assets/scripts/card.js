// An answer: whole at first, and then step by step, with one picture that changes.
import { app, on, problemIn, send } from "./app.js";
import { $, all, button, fill, focus, icon, make, reveal } from "./dom.js";
import { openDialog } from "./navigation.js";
import { viewer } from "./picture.js";

export function card({ title, steps, pictures }, share) {
  const { words } = app;
  const rows = steps.map(({ html }) => make("div", { className: "step", innerHTML: html }));
  const list = make("div", { className: "steps", tabIndex: 0, role: "group", "aria-label": words.steps }, ...rows);
  const box = pictures.length > 0 && viewer();
  const grows = steps.some(({ node }) => node !== null); // its outcome would be out of sight, under the tree
  const place = make("output");
  const slider = make("input", {
    type: "range",
    min: 0,
    max: steps.length - 1,
    "aria-label": words.step,
    oninput: () => go(Number(slider.value)),
  });
  const back = icon("←", words.back, () => go(now - 1));
  const next = button(words.next, () => go(now + 1), "main");
  const stepper = make("div", { className: "stepper", hidden: true }, back, slider, place, next);
  let [now, drawn] = [steps.length - 1, -1];

  // A node that no step adds, such as a given clause, is there from the start.
  function draw() {
    const wanted = stepper.hidden ? 0 : steps[now].picture;
    if (wanted !== drawn) box.show(pictures[(drawn = wanted)]);
    const toCome = new Set(steps.slice(now + 1).map(({ node }) => String(node)));
    for (const piece of all("[data-with]", box.element)) {
      piece.classList.toggle("to-come", toCome.has(piece.dataset.with));
      piece.classList.toggle("now", !stepper.hidden && piece.dataset.with === String(steps[now].node));
    }
    const added = box.element.querySelector(".now [data-node]");
    if (added) reveal(added, box.pane);
  }

  function go(step) {
    now = Math.max(0, Math.min(steps.length - 1, step));
    rows.forEach((row, each) => {
      row.hidden = each > now;
      row.classList.toggle("now", each === now && !stepper.hidden);
    });
    slider.value = now;
    place.textContent = `${now + 1}/${steps.length}`;
    back.setAttribute("aria-disabled", now === 0);
    next.setAttribute("aria-disabled", now === steps.length - 1);
    if (box) draw();
    if (!stepper.hidden) reveal(rows[now], list);
  }

  const toggle = button(words.step_by_step, () => {
    stepper.hidden = !article.classList.toggle("stepping");
    toggle.textContent = stepper.hidden ? words.step_by_step : words.all_steps;
    go(stepper.hidden ? steps.length - 1 : 0);
    reveal(article, article.closest(".scrolls, dialog"), true);
    if (!stepper.hidden) focus(next);
  });
  const heading = make(
    "div",
    { className: "heading" },
    title && make("h3", { className: "code" }, title),
    steps.length > 1 && toggle,
  );
  const body = make(
    "div",
    { className: box ? "body pictured" : "body" },
    box?.element,
    make("div", { className: "told" }, stepper, rows.length > 0 && list),
  );
  const article = make(
    "article",
    { className: "card" },
    heading,
    grows && make("div", { className: "step outcome", tabIndex: 0, innerHTML: steps.at(-1).html }),
    body,
    share && button(words.share, share, "link share"),
  );
  article.onkeydown = ({ key, target }) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (move && !stepper.hidden && target !== slider && !target.closest(".zoomed")) go(now + move);
  };
  if (box) draw();
  return article;
}

on("node", async ({ picture, node }) => {
  const body = $("inside").lastElementChild;
  $("inside").querySelector("h2").textContent = `${app.words.node} ${node}`;
  fill(body, make("p", { className: "waiting" }, app.words.working));
  openDialog("inside");
  const response = await send({ op: "inside", picture, node });
  const cards = (response.inside ?? []).filter(Boolean).map((answer) => card(answer));
  fill(body, ...cards, cards.length === 0 && make("p", {}, problemIn(response) || app.words.nothing_inside));
});
