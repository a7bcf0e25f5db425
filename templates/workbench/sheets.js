// A list of like items as a table, which takes a paste from Excel.

import { chooser, dotted, h, held, isBare, isMapping, plainKey, remover, split, toast, unitLabel, words } from "./dom.js";

const isPlain = (shape) => !["block", "list", "map", "pair"].includes(shape.type);
const isText = (data) => data === null || typeof data === "string";

export function fitsTable(forms, shape, items) {
  if (shape.type === "pair") return items.every((item) => Array.isArray(item) && item.every(isText));
  if (shape.type !== "block") return isPlain(shape) && items.every(isText);
  const fields = forms.blocks[shape.block];
  const known = (key) => fields.some((field) => field.key === plainKey(key));
  const fits = (item) => isMapping(item) && Object.entries(item).every(([key, value]) => known(key) && isText(value));
  return fields.every(isPlain) && items.every(fits);
}

// Excel quotes a cell that holds a tab, a line end or a quotation mark.
export function cells(text) {
  const rows = [[]];
  const pattern = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n)/gy;
  for (const [, quoted, plain, end] of `${text.replace(/\r\n?/g, "\n").replace(/\n$/, "")}\n`.matchAll(pattern)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

function columnsOf(forms, shape, items, path) {
  if (shape.type === "pair") return shape.parts.map((part, n) => ({ ...part, at: [n], label: `${n + 1}`, read: (item) => item[n] }));
  if (shape.type !== "block") return [{ ...shape, at: [], label: "", read: (item) => item }];
  const fields = forms.blocks[shape.block];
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
    column.unit = forms.units.get(column.id) ?? used ?? (column.implied ? "" : column.units[0]);
  }
  const typed = (column, text) => (text && column.unit && isBare(text) ? `${text} ${column.unit}` : text);
  const blank = () => (shape.type === "pair" ? ["", ""] : shape.type === "block" ? {} : "");

  function paste(event, row, first) {
    const block = cells(event.clipboardData.getData("text/plain"));
    if (block.length === 1 && block[0].length === 1) return;
    event.preventDefault();
    if (block.some((line) => first + line.length > columns.length)) return toast(words.too_wide);
    const next = structuredClone(items);
    block.forEach((line, r) =>
      line.forEach((text, c) => {
        const column = columns[first + c];
        next[row + r] ??= blank();
        if (column.at.length) next[row + r][column.at[0]] = typed(column, text) || null;
        else next[row + r] = typed(column, text);
      }),
    );
    event.target.value = event.target.dataset.was;
    forms.edit([{ path, value: next }]);
  }

  function cell(item, row, column, index) {
    const at = [...path, row, ...column.at];
    const text = (item === undefined ? null : column.read(item)) ?? "";
    const [number, unit] = split(text, column.units ?? []);
    const value = unit && unit === column.unit ? number : text;
    const onchange = (event) => forms.edit([{ path: at, value: typed(column, event.target.value.trim()) || (column.key ? null : "") }]);
    const options = column.suggested ?? column.options;
    const list = options && h("datalist", { id: `${dotted(at)}:list` }, options.map((value) => h("option", { value })));
    const attributes = { id: dotted(at), value, "data-was": value, "aria-label": column.label, list: list && list.id };
    return h("td", { "data-key": dotted(at), class: column.type }, h("input", { ...attributes, onchange, onpaste: (e) => paste(e, row, index) }), list);
  }

  function head(column) {
    const option = (unit) => h("option", { value: unit, selected: unit === column.unit }, unitLabel(unit || (column.implied ?? "")));
    const onchange = (event) => (forms.units.set(column.id, event.target.value), forms.redraw());
    const units = column.units && h("select", { class: "unit", onchange }, [...new Set([column.unit, ...column.units])].map(option));
    return h("th", { title: column.help }, column.label, column.key && h("code", {}, column.key), units);
  }

  const rows = [...items, undefined].map((item, row) => {
    const last = h("td", {}, item !== undefined && remover(() => forms.edit([{ path: [...path, row] }])));
    return h("tr", { "data-key": dotted([...path, row]), class: item === undefined && "spare" }, columns.map((column, n) => cell(item, row, column, n)), last);
  });
  const absent = (forms.blocks[shape.block] ?? []).filter((field) => !columns.some((column) => column.key === field.key));
  return [
    h("div", { class: "sheet" }, h("table", {}, h("tr", {}, columns.map(head), h("th")), rows)),
    h("p", { class: "help" }, words.paste),
    chooser(words.add_column, absent.map((f) => [f.key, `${f.label} (${f.key})`, f.help]), (key) => forms.want([...path, key])),
  ];
}
