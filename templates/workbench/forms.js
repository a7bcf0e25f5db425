// Forms, made from the models' description and the file's data. A change is reported as edits of key paths.

import { chooser, dotted, h, held, isBare, isMapping, plainKey, remover, split, unitLabel, words } from "./dom.js";
import { fitsTable, table } from "./sheets.js";

const TEXT = { type: "text" };

export class Forms {
  constructor(edit, redraw) {
    Object.assign(this, { edit, redraw, blocks: {}, wanted: new Set(), folded: new Map(), units: new Map() });
  }

  // Keys that were asked for and are still empty are shown, but are not yet in the file.
  want(path) {
    this.wanted.add(dotted(path));
    this.redraw(dotted(path));
  }

  remove(path, data) {
    this.wanted.delete(dotted(path));
    if (data === null) this.redraw();
    else this.edit([{ path }]);
  }

  project(data) {
    const fields = this.blocks.ProjectFile.filter((field) => field.key !== "format");
    const always = (field) => ["basis", "accepted"].includes(field.key);
    return this.keys(fields.map((field) => (always(field) ? { ...field, required: true } : field)), data, [], null);
  }

  keys(fields, data, path, unit) {
    unit = held(data, "unit") ?? unit;
    const isShown = (f) => f.required || held(data, f.key) !== null || this.wanted.has(dotted([...path, f.key]));
    const unknown = Object.keys(data ?? {})
      .filter((key) => data[key] !== null && key !== "format" && !fields.some((field) => field.key === plainKey(key)))
      .map((key) => ({ ...TEXT, key: plainKey(key), label: key }));
    const absent = fields.filter((field) => !isShown(field)).map((f) => [f.key, `${f.label} (${f.key})`, f.help]);
    return [
      ...[...fields.filter(isShown), ...unknown].map((f) => this.field(f, held(data, f.key), [...path, f.key], unit)),
      chooser(words.add_key, absent, (key) => this.want([...path, key])),
    ];
  }

  field(field, data, path, unit) {
    const remove = !field.required && remover(() => this.remove(path, data));
    const nested = data === null ? ["block", "list", "map"].includes(field.type) : typeof data === "object";
    if (nested && !(field.type === "name" && isMapping(data))) {
      const help = field.help && field.help !== field.label && h("p", { class: "help" }, field.help);
      return this.group(path, [field.label, h("code", {}, field.key ?? ""), remove], help, this.inner(field, data, path, unit));
    }
    const shape = field.type === "list" ? field.item : field;
    const inputs = isMapping(data)
      ? Object.keys(data).map((key) => h("span", { class: "tagged" }, h("small", {}, key), this.input(TEXT, data[key], [...path, key])))
      : this.input(shape, data, path, unit, field.label);
    return h(
      "div",
      { class: "field", "data-key": dotted(path) },
      h("label", { for: dotted(path), title: field.help }, field.label, h("code", {}, field.key ?? "")),
      h("div", { class: `inputs ${shape.type}` }, inputs),
      remove || h("span"),
      field.help && field.help !== field.label && h("p", { class: "help" }, field.help),
    );
  }

  group(path, title, ...content) {
    const key = dotted(path);
    const open = !(this.folded.get(key) ?? (path[0] === "tendons" && path.length === 2 && path[1] > 0));
    const ontoggle = (event) => this.folded.set(key, !event.target.open);
    return h("details", { class: `group depth-${path.length}`, "data-key": key, open, ontoggle }, h("summary", {}, title), ...content);
  }

  inner(shape, data, path, unit) {
    if (shape.type === "block" && !Array.isArray(data)) return this.keys(this.blocks[shape.block], data, path, unit);
    if (shape.type === "list") {
      if (isMapping(data)) return [...this.inner(shape.item, data, path, unit), this.adder(path, () => [data, data])];
      return fitsTable(this, shape.item, data ?? []) ? table(this, shape.item, data ?? [], path, unit) : this.cards(shape.item, data ?? [], path, unit);
    }
    if (Array.isArray(data)) return data.map((item, n) => this.field({ ...TEXT, label: `${n + 1}` }, item, [...path, n], unit));
    const named = (key) => ({ ...(shape.item ?? TEXT), label: key });
    const asked = [...this.wanted].filter((key) => key.startsWith(`${dotted(path)}.`)).map((key) => key.slice(dotted(path).length + 1));
    const onchange = (event) => event.target.value.trim() && this.want([...path, event.target.value.trim()]);
    return [
      ...[...new Set([...Object.keys(data ?? {}), ...asked])].map((key) => this.field(named(key), data?.[key] ?? null, [...path, key], unit)),
      h("input", { class: "adder", placeholder: `${words.add_item} (${words.name})`, "aria-label": words.name, onchange }),
    ];
  }

  // A new item starts as a copy of the last, under an id of its own.
  cards(shape, items, path, unit) {
    const last = items.at(-1) ?? {};
    const id = held(last, "id");
    const fresh = id ? { ...last, id: id.replace(/\d*$/, (n) => +(n || 1) + 1) } : last;
    const cards = items.map((item, n) => {
      const title = [held(item, "id") ?? held(item, "x") ?? `${n + 1}`, remover(() => this.edit([{ path: [...path, n] }]))];
      const content = typeof item === "string" ? this.input(shape, item, [...path, n], unit) : this.inner(shape, item, [...path, n], unit);
      return this.group([...path, n], title.map((part) => (part instanceof Node ? part : String(part))), content);
    });
    return [...cards, this.adder([...path, items.length], () => fresh)];
  }

  adder(path, value) {
    return h("button", { class: "adder", onclick: () => this.edit([{ path, value: value() }]) }, words.add_item);
  }

  // One value. A bare number takes the unit beside it, unless its block gives lengths a unit.
  input(shape, data, path, blockUnit, label) {
    const [id, text] = [dotted(path), typeof data === "string" ? data : ""];
    const set = (value) => this.edit([{ path, value: value || null }]);
    if (shape.type === "choice") {
      const options = [...new Set(["", ...shape.options, text])].map((o) => h("option", { value: o, selected: o === text }, words[`option_${o}`] ?? o));
      return h("select", { id, "aria-label": label, "data-was": text, onchange: (e) => set(e.target.value) }, options);
    }
    if (shape.type !== "quantity") {
      const list = shape.suggested && h("datalist", { id: `${id}:list` }, shape.suggested.map((value) => h("option", { value })));
      const onchange = (event) => set(event.target.value.trim());
      return [h("input", { id, value: text, "data-was": text, "aria-label": label, list: list && list.id, onchange }), list];
    }
    const implied = shape.measure === "length" ? blockUnit : null;
    const [number, own] = split(text, shape.units);
    const chosen = own || (text || implied ? "" : shape.units[0]);
    const options = [...new Set([...shape.units, chosen])].map((unit) =>
      h("option", { value: unit, selected: unit === chosen }, unitLabel(unit || (isBare(text) || !text ? implied ?? "" : ""))),
    );
    const onchange = () => {
      const typed = box.value.trim();
      if (typed || text) set(isBare(typed) ? `${typed} ${units.value}`.trim() : typed);
    };
    const box = h("input", { id, value: number, "data-was": number, "aria-label": label, onchange });
    const units = h("select", { class: "unit", tabindex: -1, "aria-label": `${label} unit`, onchange }, options);
    return [box, units];
  }
}
