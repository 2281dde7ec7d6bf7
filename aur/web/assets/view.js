// Pieces of the page. Only HTML that aur itself has written and escaped goes into innerHTML.
export const $ = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const button = (label, onclick, className = "") => make("button", { type: "button", onclick, className }, label);

// An answer: whole at first, and then forwards and backwards.
export function card({ title, html }, words, share) {
  const body = make("div", { innerHTML: html });
  const steps = [...body.children];
  const article = make("article", {}, make("h2", { className: "code", hidden: !title }, title));
  const place = make("output", { className: "when-stepping" });
  let now = 0;

  function go(step) {
    steps[now].classList.remove("now");
    now = Math.max(0, Math.min(steps.length - 1, step));
    steps[now].classList.add("now");
    place.textContent = `${now + 1}/${steps.length}`;
    back.setAttribute("aria-disabled", now === 0);
    next.setAttribute("aria-disabled", now === steps.length - 1);
    steps[now].scrollIntoView({ block: "nearest" });
  }

  const back = button(words.back, () => go(now - 1), "when-stepping");
  const next = button(words.next, () => go(now + 1), "when-stepping main");
  const toggle = button(words.step_by_step, () => {
    const stepping = article.classList.toggle("stepping");
    toggle.textContent = stepping ? words.all_steps : words.step_by_step;
    if (!stepping) return;
    go(0);
    next.focus();
  });
  article.onkeydown = ({ key }) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (move && article.classList.contains("stepping")) go(now + move);
  };
  const controls = [...(steps.length > 1 ? [toggle, back, place, next] : []), ...(share ? [button(words.share, share, "share")] : [])];
  article.append(...(controls.length ? [make("div", { className: "buttons" }, ...controls)] : []), body);
  return article;
}

export function fault({ text, html, file, line }) {
  const excerpt = html ? [make("code", { innerHTML: html })] : [];
  return make("div", { className: "error" }, file ? `${file}:${line}: ${text}` : text, ...excerpt);
}

// Terms in which to tap. A symbol's button and its node in the tree have the same number.
export function board({ terms, needed }, onPicked) {
  const element = make("div", { className: "board", innerHTML: terms });
  const picks = new Map();
  element.querySelectorAll(".tap").forEach((row, place) => {
    const buttons = [...row.querySelectorAll("button")];
    const nodes = [...row.querySelectorAll("text")];
    function pick(index) {
      if (picks.get(place) === index) picks.delete(place);
      else picks.set(place, index);
      buttons.forEach((each, number) => each.setAttribute("aria-pressed", number === picks.get(place)));
      nodes.forEach((each, number) => each.classList.toggle("picked", number === picks.get(place)));
      if (picks.size === needed) onPicked([...picks]);
    }
    for (const symbols of [buttons, nodes]) symbols.forEach((each, index) => (each.onclick = () => pick(index)));
  });
  return element;
}

export function exerciseList(texts, words, run) {
  return texts.map(({ title, rows, own }) => {
    const lines = rows.map(({ label, glimpse, see, practise }) => {
      const name = make("span", {}, label, make("small", { className: "code" }, glimpse));
      const buttons = [button(words.see, () => run(see)), button(words.practice, () => run(practise))];
      for (const each of buttons) each.setAttribute("aria-label", `${each.textContent}: ${label}`);
      return make("div", { className: "row" }, name, ...buttons);
    });
    return make("details", { open: own }, make("summary", {}, title), ...lines);
  });
}

export function controls(choices, settings, words, set) {
  const menus = Object.entries(choices).map(([name, values]) => {
    const options = Object.entries({ [settings[name]]: settings[name], ...values });
    const select = make("select", { name, onchange: () => set(name, select.value) });
    select.append(...options.map(([value, label]) => new Option(label, value, false, value === settings[name])));
    return [name, select];
  });
  const switches = ["detail", "trees"].map((name) => {
    const box = make("input", { name, type: "checkbox", checked: settings[name], onchange: () => set(name, box.checked) });
    return [name, box];
  });
  return [...menus, ...switches].map(([name, control]) => make("label", {}, words[`set_${name}`], control));
}
