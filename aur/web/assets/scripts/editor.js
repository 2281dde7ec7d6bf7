// A text box with numbered lines, which are marked with what is said of each.
import { app } from "./app.js";
import { AS_TYPED, button, fill, focus, make, part } from "./dom.js";

const SIGNS = { right: "✓", wrong: "✗", follows: "↳", unread: "?" };

export function editor(label, fewestLines) {
  const box = make("textarea", { ...AS_TYPED, wrap: "off", "aria-label": label });
  const rows = make("div", { className: "rows", "aria-hidden": true });
  const said = make("div", { className: "said", role: "status" });
  const element = make("div", { className: "editor" }, make("div", { className: "lines" }, rows, box));
  let marks = [];

  function draw() {
    box.rows = Math.max(fewestLines, box.value.split("\n").length + 1);
    const numbers = Array.from({ length: box.rows }, (_, place) => place + 1);
    const statuses = new Map(marks.map(({ line, status }) => [line, status]));
    fill(
      rows,
      ...numbers.map((line) =>
        make("div", { className: statuses.get(line) ?? "" }, `${SIGNS[statuses.get(line)] ?? ""} ${line}`),
      ),
    );
  }

  function select(line) {
    const lines = box.value.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    focus(box);
    box.setSelectionRange(end - (lines[line - 1] ?? "").length, end);
  }

  // With nothing, it takes the marks away.
  function mark(pane = {}) {
    marks = pane.marks ?? [];
    const remarks = marks
      .filter(({ html }) => html)
      .map(({ line, status, html }) => {
        return make(
          "div",
          { className: `remark ${status}` },
          button(`${app.words.line} ${line}`, () => select(line), "link"),
          part("", html),
        );
      });
    fill(
      said,
      ...remarks,
      part("summary", pane.summary),
      pane.problem && make("p", { className: "error" }, pane.problem),
    );
    draw();
  }

  box.addEventListener("input", () => mark());
  box.addEventListener("blur", () => (box.scrollLeft = 0));
  draw();
  return { element, box, said, mark };
}
