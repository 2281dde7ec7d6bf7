// Making elements. Only HTML that aur itself has written and escaped goes into innerHTML.
export const $ = (id) => document.getElementById(id);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// A property with a dash in its name, or `role`, is an attribute. A child that is false or empty is left out.
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.filter(Boolean));
  return element;
}

export const fill = (element, ...children) => element.replaceChildren(...children.filter(Boolean));
export const button = (label, onclick, className = "") => make("button", { type: "button", onclick, className }, label);
export const icon = (sign, label, onclick) =>
  make("button", { type: "button", onclick, className: "icon", "aria-label": label }, sign);
export const part = (className, html) => html && make("div", { className, innerHTML: html });
export const hasKeyboard = () => matchMedia("(hover: hover) and (pointer: fine)").matches;

// Neither of these moves a page that embeds this one, as autofocus and scrollIntoView would.
export const focus = (element) => element?.focus({ preventScroll: true });

export function reveal(element, box, toTheTop = false) {
  const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  const [above, below] = [inner.top - outer.top - 8, inner.bottom - outer.bottom + 8];
  box.scrollTop += toTheTop || above < 0 ? above : Math.max(0, Math.min(above, below));
  box.scrollLeft += inner.left < outer.left ? inner.left - outer.left - 8 : Math.max(0, inner.right - outer.right);
}

// As tall as its text. WebKit has no field-sizing.
export function grow(textarea) {
  textarea.style.height = "";
  if (textarea.scrollHeight)
    textarea.style.height = `${textarea.scrollHeight + textarea.offsetHeight - textarea.clientHeight}px`;
}

// Enter sends, and Shift+Enter starts a line.
export function sendOnEnter(textarea, form) {
  textarea.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  });
}

export const AS_TYPED = { autocapitalize: "off", autocomplete: "off", spellcheck: false };
