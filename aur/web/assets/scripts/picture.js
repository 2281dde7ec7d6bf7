// A box in which a tree opens whole, and can be zoomed and dragged. A tap on a node asks for what is inside it.
import { app, emit } from "./app.js";
import { all, icon, make } from "./dom.js";

const LARGEST_FIT = 1.15;
const LARGEST = 3;
const STEP = 1.4;

export function viewer() {
  const sheet = make("div", { className: "drawn" });
  const room = make("div", { className: "room" }, sheet);
  const pane = make("div", { className: "pane", tabIndex: 0, role: "group", "aria-label": app.words.picture }, room);
  const legend = make("p", { className: "legend" });
  const tools = [
    icon("−", app.words.zoom_out, () => zoomBy(1 / STEP)),
    icon("+", app.words.zoom_in, () => zoomBy(STEP)),
    icon("↺", app.words.zoom_whole, fit),
  ];
  const element = make("div", { className: "viewer" }, pane, make("div", { className: "tools" }, legend, ...tools));
  let [scale, whole, width] = [1, 1, 0];

  function apply() {
    sheet.style.transform = `scale(${scale})`;
    Object.assign(room.style, { width: `${sheet.offsetWidth * scale}px`, height: `${sheet.offsetHeight * scale}px` });
    pane.classList.toggle("zoomed", scale > whole);
  }

  // The box only grows, so that what is under it keeps its place from one picture to the next.
  function fit() {
    if (!pane.offsetWidth || !sheet.offsetWidth) return;
    const tallest = parseFloat(getComputedStyle(pane).maxHeight);
    scale = whole = Math.min(
      LARGEST_FIT,
      (pane.offsetWidth - 4) / sheet.offsetWidth,
      (tallest - 4) / sheet.offsetHeight,
    );
    pane.style.height = `${Math.max(parseFloat(pane.style.height) || 0, sheet.offsetHeight * scale + 4)}px`;
    apply();
  }

  // The point at (x, y) of the window stays where it is.
  function zoomBy(factor, x, y) {
    const [box, before] = [pane.getBoundingClientRect(), room.getBoundingClientRect()];
    [x, y] = [x ?? box.left + box.width / 2, y ?? box.top + box.height / 2];
    scale = Math.max(whole, Math.min(LARGEST, scale * factor));
    pane.style.height = `${Math.max(box.height, sheet.offsetHeight * scale + 4)}px`;
    apply();
    const after = room.getBoundingClientRect();
    pane.scrollLeft += after.left + ((x - before.left) * after.width) / before.width - x;
    pane.scrollTop += after.top + ((y - before.top) * after.height) / before.height - y;
  }

  function show(html) {
    sheet.innerHTML = html;
    const { legend: key = "", inside } = sheet.firstElementChild.dataset;
    legend.textContent = inside ? `${app.words.tap_a_node} ${key}` : key;
    for (const svg of all("[data-inside] svg", sheet)) svg.setAttribute("role", "group");
    for (const node of all("[data-inside] [data-node]", sheet)) {
      node.setAttribute("role", "button");
      node.setAttribute("tabindex", 0);
    }
    fit();
  }

  function open({ target }) {
    const node = target.closest("[data-inside] [data-node]");
    if (node)
      emit("node", { picture: Number(node.closest("[data-inside]").dataset.inside), node: Number(node.dataset.node) });
  }

  listen(pane, zoomBy, open);
  new ResizeObserver(
    () => width !== element.offsetWidth && ((width = element.offsetWidth), requestAnimationFrame(fit)),
  ).observe(element);
  return { element, pane, show };
}

// A finger drags by the browser's own scrolling. The mouse, the wheel, a pinch and the keys are handled here.
function listen(pane, zoomBy, open) {
  let [dragged, spread] = [0, 0];
  const apart = ([one, other]) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
  pane.onpointerdown = () => (dragged = 0);
  pane.onpointermove = ({ pointerType, buttons, movementX, movementY }) => {
    if (pointerType !== "mouse" || buttons !== 1) return;
    dragged += Math.abs(movementX) + Math.abs(movementY);
    pane.scrollBy(-movementX, -movementY);
  };
  pane.onclick = (event) => dragged < 6 && open(event);
  pane.onkeydown = (event) => {
    if (event.key === "Enter") open(event);
    if (["+", "-"].includes(event.key) && !event.ctrlKey && !event.metaKey) zoomBy(event.key === "+" ? STEP : 1 / STEP);
  };
  const wheel = (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY / 300), event.clientX, event.clientY);
  };
  const pinch = (event) => {
    if (event.touches.length !== 2) return;
    const [one, other] = event.touches;
    if (event.cancelable) event.preventDefault();
    if (event.type === "touchmove")
      zoomBy(apart(event.touches) / spread, (one.clientX + other.clientX) / 2, (one.clientY + other.clientY) / 2);
    spread = apart(event.touches);
  };
  for (const [name, listener] of Object.entries({ wheel, touchstart: pinch, touchmove: pinch }))
    pane.addEventListener(name, listener, { passive: false });
}

// Give each picture inside some text a box.
export function withViewers(element) {
  for (const picture of element ? all(".picture", element) : []) {
    const box = viewer();
    picture.replaceWith(box.element);
    box.show(picture.outerHTML);
  }
  return element;
}
