// Shows one section at a time, up to its current step. The style sheet does the hiding, and only on a screen.
(() => {
  const sections = [...document.querySelectorAll("section")];
  const [go, all, back, next, place] = ["go", "all", "back", "next", "place"].map((id) => document.getElementById(id));
  const root = document.documentElement;
  const stepsOf = (index) => sections[index].querySelectorAll(".step");
  const lastOf = (index) => Math.max(0, stepsOf(index).length - 1);
  let section = 0;
  let step = 0;

  function show(newSection, newStep) {
    sections[section].classList.remove("open");
    stepsOf(section)[step]?.classList.remove("now");
    [section, step] = [newSection, newStep];
    const current = stepsOf(section)[step];
    const ended = step === lastOf(section);
    sections[section].classList.add("open");
    sections[section].classList.toggle("ended", ended);
    current?.classList.add("now");
    go.selectedIndex = section;
    place.textContent = current ? `${step + 1} / ${lastOf(section) + 1}` : "";
    back.setAttribute("aria-disabled", section === 0 && step === 0);
    next.setAttribute("aria-disabled", section === sections.length - 1 && ended);
    if (step === 0) return sections[section].scrollIntoView();
    if (ended) sections[section].lastElementChild.scrollIntoView({ block: "nearest" });
    current.scrollIntoView({ block: "nearest" });
  }

  function setStepping(stepping) {
    root.classList.toggle("stepping", stepping);
    all.setAttribute("aria-pressed", !stepping);
  }

  function forwards() {
    setStepping(true);
    if (step < lastOf(section)) show(section, step + 1);
    else if (section < sections.length - 1) show(section + 1, 0);
  }

  function backwards() {
    setStepping(true);
    if (step > 0) show(section, step - 1);
    else if (section > 0) show(section - 1, lastOf(section - 1));
  }

  function followAddress() {
    show(Math.max(0, sections.findIndex(({ id }) => `#${id}` === location.hash)), 0);
  }

  const keys = {
    ArrowRight: forwards,
    ArrowLeft: backwards,
    Home: () => show(section, 0),
    End: () => show(section, lastOf(section)),
  };

  if (!sections.length) return;
  for (const each of sections) {
    const name = each.getAttribute("aria-label") ?? each.querySelector("h1, h2").textContent;
    go.add(new Option(name.slice(0, 80)));
  }
  go.hidden = sections.length === 1;
  go.onchange = () => show(go.selectedIndex, 0);
  next.onclick = forwards;
  back.onclick = backwards;
  all.onclick = () => {
    setStepping(!root.classList.contains("stepping"));
    show(section, step);
  };
  // Following the link that is already in the address fires no hashchange.
  for (const link of document.querySelectorAll("#problems a")) link.onclick = () => void setTimeout(followAddress);
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", (event) => {
    const scrolls = !root.classList.contains("stepping") && !event.key.startsWith("Arrow");
    if (!keys[event.key] || scrolls || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  root.classList.add("scripted");
  document.querySelector("nav").hidden = false;
  setStepping(true);
  followAddress();
})();
