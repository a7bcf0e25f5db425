// A list of like items as a table, which takes a paste from Excel.

import { pasting, removing, setting } from "./changes.js";
import { chooser, dotted, h, held, isBare, isMapping, isText, plainKey, remover, split, toast, unitLabel, words } from "./dom.js";

const PAIRS = { widths: ["y", "b"], polygon: ["z", "y"], voids: ["z", "y"], parabolas: ["x", "y"], curve: ["ε", "σ"] };

const isPlain = (shape) => !["block", "list", "map", "pair"].includes(shape.type);
const isRow = (item) => Array.isArray(item) && item.every(isText);

export function fitsTable(forms, shape, items) {
  if (shape.type === "pair") return items.every((item) => isRow(item) && item.length < 3);
  if (shape.type !== "block") return isPlain(shape) && items.every(isText);
  const fields = forms.blocks[shape.block];
  const known = (key) => fields.some((field) => field.key === plainKey(key));
  const fits = (item) => isMapping(item) && Object.entries(item).every(([key, value]) => known(key) && isText(value));
  return fields.every(isPlain) && (items.every(fits) || items.every((item) => isRow(item) && item.length <= fields.length));
}

// Excel quotes a cell that holds a tab, a line end or a quotation mark.
function cells(text) {
  const rows = [[]];
  const pattern = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n)/gy;
  for (const [, quoted, plain, end] of `${text.replace(/\r\n?/g, "\n").replace(/\n$/, "")}\n`.matchAll(pattern)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

const isNumeric = (text) => /^[φΦØ⌀△▲−+-]? *\.?\d/.test(text.normalize("NFKC"));
// A unit in a heading: in brackets, or else as its last word.
const UNIT = /[([]\s*([A-Za-z°度%/][\w°度%/*·・.^ -]*?)\s*[)\]]$|(?:^|[\s,/:_])((?:[mc]?m2?|(?:kN|MN|tf|kgf|N)[*·・.-]?(?:[mc]?m)?(?:\/[mc]?m2?)?|deg|rad|度|°))$/;

// Pasted rows as cells of the columns, from the `first` on. A heading is no data: it may name columns and give units.
// An empty row empties one of the `standing` rows, and adds none.
function pasted(rows, columns, first, standing) {
  const width = Math.max(1, ...rows.map((row) => row.findLastIndex(Boolean) + 1));
  const start = rows.findIndex((row) => row.some(isNumeric) || !row.some(Boolean));
  const heading = start > 0 && start < 4 && columns.some((column) => column.units) ? rows.slice(0, start) : [];
  const titles = Array.from({ length: width }, (_, n) => heading.map((row) => (row[n] ?? "").normalize("NFKC")));
  const names = (column) => [column.key, column.label].filter(Boolean).map(plainKey);
  const named = titles.map((title) => columns.find((c) => title.some((text) => names(c).includes(plainKey(text.replace(UNIT, ""))))));
  const taken = named.map((column, n) => column ?? columns[first + n]);
  if (taken.includes(undefined) || new Set(taken).size < width) return null;
  const unitOf = (title) => title.flatMap((text) => text.match(UNIT)?.slice(1) ?? []).findLast(Boolean)?.replace(/[·・]/, "*");
  const units = taken.map((column, n) => column.units && (unitOf(titles[n]) ?? column.unit));
  const body = rows.slice(heading.length).filter((row, n) => n < standing || row.some(Boolean));
  return { heading: heading.length > 0, rows: body.map((row) => taken.map((column, n) => [column, withUnit(row[n] ?? "", units[n])])) };
}

const withUnit = (text, unit) => (unit && isBare(text) ? `${text} ${unit}` : text);

function columnsOf(forms, shape, items, path) {
  const symbols = PAIRS[path.findLast((part) => typeof part === "string")];
  if (shape.type === "pair") return shape.parts.map((part, n) => ({ ...part, at: [n], label: symbols?.[n] ?? `${n + 1}`, read: (item) => item[n] }));
  if (shape.type !== "block") return [{ ...shape, at: [], label: "", read: (item) => item }];
  const fields = forms.blocks[shape.block];
  if (items.some(isRow)) {
    const width = Math.max(...items.map((item) => item.length), ...fields.map((f, n) => (n + 1) * (f.required || forms.wanted.has(dotted([...path, f.key])))));
    return fields.slice(0, width).map((field, n) => ({ ...field, at: [n], read: (item) => item[n] }));
  }
  const isUsed = (f) => f.required || items.some((item) => held(item, f.key) !== null) || forms.wanted.has(dotted([...path, f.key]));
  const shown = fields.filter((field, n) => isUsed(field) || (!items.length && n < 5));
  return shown.map((field) => ({ ...field, at: [field.key], read: (item) => held(item, field.key) }));
}

export function table(forms, shape, items, path, blockUnit) {
  const columns = columnsOf(forms, shape, items, path);
  for (const column of columns.filter((column) => column.units)) {
    column.id = dotted([...path, ...column.at]);
    column.implied = column.measure === "length" ? blockUnit : null;
    const used = items.map((item) => split(column.read(item) ?? "", column.units)[1]).find(Boolean);
    const isImplied = column.implied && (!used || items.some((item) => isBare(column.read(item) ?? "")));
    column.unit = column.measure === "number" ? "" : forms.units.get(column.id) ?? (isImplied ? "" : used ?? column.units[0]);
  }
  // An emptied cell takes its key away, but keeps its place in a row.
  const edit = (row, column, text) => ({ path: [...path, row, ...column.at], value: text || (typeof column.at[0] === "string" ? null : "") });

  function paste(event, row, first) {
    const block = cells(event.clipboardData.getData("text/plain"));
    if (block.length === 1 && block[0].length === 1) return;
    event.preventDefault();
    const found = pasted(block, columns, first, items.length - row);
    if (!found) return toast(words.too_wide);
    if (found.heading) toast(words.pasted_below_heading);
    event.target.value = event.target.dataset.was;
    const editsFrom = (start) => found.rows.flatMap((line, r) => line.map(([column, text]) => edit(start + r, column, text)));
    forms.change(pasting([...path, row], editsFrom));
  }

  function cell(item, row, column, index) {
    const at = [...path, row, ...column.at];
    const text = (item === undefined ? null : column.read(item)) ?? "";
    const [number, unit] = split(text, column.units ?? []);
    const value = unit && unit === column.unit ? number : withUnit(text, column.unit && column.implied);
    const onconfirm = (input) => forms.change(setting([edit(row, column, withUnit(input.value.trim(), column.unit))]));
    const options = column.suggested ?? column.options;
    const list = options && h("datalist", { id: `${dotted(at)}:list` }, options.map((value) => h("option", { value })));
    const attributes = { id: dotted(at), keyPath: at, value, "data-was": value, "aria-label": column.label, list: list && list.id };
    return h("td", { "data-key": dotted(at), class: column.type }, h("input", { ...attributes, onconfirm, onpaste: (e) => paste(e, row, index) }), list);
  }

  function head(column) {
    const option = (unit) => h("option", { value: unit, selected: unit === column.unit }, unitLabel(unit || (column.implied ?? "")));
    function onchange({ target }) {
      column.unit = target.value; // for what is typed before the table is drawn again
      forms.units.set(column.id, target.value);
      forms.redraw();
    }
    const offered = column.units && column.measure !== "number" && [...new Set([column.unit, ...column.units.filter((unit) => column.unit || unit !== column.implied)])];
    const units = offered && h("select", { id: `${column.id}:unit`, class: "unit", onchange }, offered.map(option));
    return h("th", { title: column.help }, column.label, column.key && h("code", {}, column.key), units);
  }

  const rows = [...items, undefined].map((item, row) => {
    const last = h("td", {}, item !== undefined && remover(() => forms.change(removing([...path, row]))));
    return h("tr", { "data-key": dotted([...path, row]), class: item === undefined && "spare" }, columns.map((column, n) => cell(item, row, column, n)), last);
  });
  const absent = (forms.blocks[shape.block] ?? []).filter((field) => !columns.some((column) => column.key === field.key));
  return [
    h("div", { class: "sheet" }, h("table", {}, h("tr", {}, columns.map(head), h("th")), rows)),
    h("p", { class: "help" }, words.paste),
    chooser(words.add_column, absent.map((f) => [f.key, `${f.label} (${f.key})`, f.help]), (key) => forms.want([...path, key])),
  ];
}
