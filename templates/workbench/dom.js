// What the page's scripts share. Users' text only ever becomes text nodes and attribute values.

export const words = {};

export const $ = (id) => document.getElementById(id);

// An input's `keyPath` is the place of its value in the project. Its `onconfirm` is called by editor.js.
const PROPERTIES = ["value", "keyPath"];

export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on") || PROPERTIES.includes(name)) element[name] = value;
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter((child) => child != null && child !== false));
  return element;
}

// HTML that the server made and escaped.
export const fromServer = (html) => Object.assign(h("div"), { innerHTML: html });

let hiding;
export function toast(text) {
  $("toast").textContent = text;
  $("toast").classList.add("shown");
  clearTimeout(hiding);
  hiding = setTimeout(() => $("toast").classList.remove("shown"), 5000);
}

export const isMapping = (data) => data !== null && typeof data === "object" && !Array.isArray(data);

export const isText = (data) => data === null || typeof data === "string";

// As an error names a key: lists count from 1.
export const dotted = (path) =>
  path.map((part) => (typeof part === "number" ? `[${part + 1}]` : `.${part}`)).join("").replace(/^\./, "");

export const plainKey = (key) => key.normalize("NFKC").trim().toLowerCase();

export const held = (data, key) =>
  isMapping(data) ? data[Object.keys(data).find((own) => plainKey(own) === key)] ?? null : null;

// What the data holds at a path of keys and indices, or null.
export const heldAt = (data, path) => path.reduce(heldBy, data);

function heldBy(data, part) {
  if (typeof part === "number") return Array.isArray(data) ? data[part] ?? null : null;
  return isMapping(data) && Object.hasOwn(data, part) ? data[part] : held(data, part);
}

export const isBare = (text) => /^[-+−△▲]? *[\d,]*\.?\d+\.?(e[-+]?\d+)?$/i.test(text.normalize("NFKC").trim());

// A quantity as its number and its unit, if that is one of those offered.
export function split(text, units) {
  const unit = units.find((unit) => unit && text.endsWith(unit) && isBare(text.slice(0, -unit.length)));
  return unit ? [text.slice(0, -unit.length).trim(), unit] : [text, ""];
}

export const unitLabel = (unit) => String(unit).replace(/[234]$/, (n) => "²³⁴"[n - 2]).replace("*", "·");

// Removal is asked for at once, but the forms show it only later. Until then, what is going takes no more input.
function retire(button) {
  button.closest("[data-key]").inert = true;
}

export function chooser(label, options, choose) {
  const first = h("option", { value: "" }, label);
  const rest = options.map(([value, text, title]) => h("option", { value, title }, text));
  return options.length > 0 && h("select", { class: "adder", "aria-label": label, onchange: (e) => choose(e.target.value) }, first, rest);
}

export function remover(remove) {
  function onclick(event) {
    event.preventDefault(); // in a heading, the click would also fold the group
    retire(event.target);
    remove();
  }
  return h("button", { class: "remove", title: words.remove, "aria-label": words.remove, tabindex: -1, onclick }, "×");
}
