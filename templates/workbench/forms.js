// Forms, made from the models' description and the file's data. What the user does is reported as a change.

import { appending, doubling, inserting, removing, setting } from "./changes.js";
import { chooser, dotted, h, held, isBare, isMapping, isText, plainKey, remover, split, unitLabel, words } from "./dom.js";
import { fitsTable, table } from "./sheets.js";

const TEXT = { type: "text" };

function copyOfLast(items) {
  const ids = items.map((item) => held(item, "id"));
  let id = ids.at(-1);
  while (id && ids.includes(id)) id = String(id).replace(/\d*$/, (n) => +(n || 1) + 1);
  return id ? { ...items.at(-1), id } : items.at(-1);
}

export class Forms {
  constructor({ change, redraw }) {
    Object.assign(this, { change, redraw, blocks: {}, wanted: new Map(), folded: new Map(), units: new Map() });
  }

  forget() {
    for (const remembered of [this.wanted, this.folded, this.units]) remembered.clear();
  }

  // Keys that were asked for and are still empty are shown, but are not yet in the file.
  want(path) {
    this.wanted.set(dotted(path), path);
    this.redraw(path);
  }

  remove(path) {
    this.wanted.delete(dotted(path));
    this.change(removing(path));
  }

  project(data) {
    const fields = this.blocks.ProjectFile.filter((field) => field.key !== "format");
    const always = (field) => ["basis", "accepted"].includes(field.key);
    return this.keys(fields.map((field) => (always(field) ? { ...field, required: true } : field)), data, [], null);
  }

  keys(fields, data, path, unit, label = "") {
    unit = held(data, "unit") ?? unit;
    const isShown = (f) => f.required || held(data, f.key) !== null || this.wanted.has(dotted([...path, f.key]));
    const unknown = Object.keys(data ?? {})
      .filter((key) => data[key] !== null && key !== "format" && !fields.some((field) => field.key === plainKey(key)))
      .map((key) => ({ ...TEXT, key: plainKey(key), label: key }));
    const absent = fields.filter((field) => !isShown(field)).map((f) => [f.key, `${f.label} (${f.key})`, f.help]);
    return [
      ...[...fields.filter(isShown), ...unknown].map((f) => this.field(f, held(data, f.key), [...path, f.key], unit)),
      chooser(label ? `${words.add_key}: ${label}` : words.add_key, absent, (key) => this.want([...path, key])),
    ];
  }

  field(field, data, path, unit) {
    const remove = !field.required && remover(() => this.remove(path));
    const isPair = field.type === "pair" && (data === null || (Array.isArray(data) && data.length < 3 && data.every(isText)));
    const nested = data === null ? ["block", "list", "map"].includes(field.type) : typeof data === "object";
    if (nested && !isPair && !(field.type === "name" && isMapping(data))) {
      const help = field.help && field.help !== field.label && h("p", { class: "help" }, field.help);
      return this.group(path, [field.label, h("code", {}, field.key ?? ""), remove], help, this.inner(field, data, path, unit));
    }
    const shape = this.short(field.type === "list" ? field.item : field);
    const tagged = (key) => h("span", { class: "tagged" }, h("small", {}, key), this.input(TEXT, data[key], [...path, key]));
    const inputs = isPair
      ? field.parts.flatMap((part, n) => this.input(part, data?.[n], [...path, n], unit, field.label))
      : isMapping(data) ? Object.keys(data).map(tagged) : this.input(shape, data, path, unit, field.label);
    const more = field.type === "list" && this.doubler(path, words.add_item);
    return h(
      "div",
      { class: "field", "data-key": dotted(path) },
      h("label", { for: dotted(path), title: field.help }, field.label, h("code", {}, field.key ?? "")),
      h("div", { class: `inputs ${shape.type}` }, inputs, more),
      remove || h("span"),
      field.help && field.help !== field.label && h("p", { class: "help" }, field.help),
    );
  }

  // A block that is given as one value is shown as its first key, which that value stands for.
  short(shape) {
    const first = shape.type === "block" && this.blocks[shape.block][0];
    return ["quantity", "choice"].includes(first.type) ? first : shape;
  }

  group(path, title, ...content) {
    const key = dotted(path);
    const open = !(this.folded.get(key) ?? (path[0] === "tendons" && path.length === 2 && path[1] > 0));
    const ontoggle = (event) => this.folded.set(key, !event.target.open);
    return h("details", { class: `group depth-${path.length}`, "data-key": key, open, ontoggle }, h("summary", {}, title), ...content);
  }

  // A list for which a block may stand. The keys in the file tell which it is, and with nothing there both are offered.
  either({ or_block: block, ...list }, data, path, unit) {
    const asBlock = () => this.inner({ type: "block", block, label: list.label }, data, path, unit);
    if (data === null) return [...asBlock(), ...this.inner(list, data, path, unit)];
    const isOfItem = (key) => this.blocks[list.item.block].some((field) => field.key === plainKey(key));
    return isMapping(data) && !Object.keys(data).some(isOfItem) ? asBlock() : this.inner(list, data, path, unit);
  }

  inner(shape, data, path, unit) {
    if (shape.or_block) return this.either(shape, data, path, unit);
    if (shape.type === "block" && !Array.isArray(data)) return this.keys(this.blocks[shape.block], data, path, unit, shape.label ?? held(data, "id"));
    const listed = shape.type === "block" && this.blocks[shape.block].find((field) => field.type === "list");
    if (listed) return this.inner(listed, data, path, unit); // as a block that is given as a list
    if (shape.type === "list") {
      if (isMapping(data)) return [...this.inner({ ...shape.item, label: shape.label }, data, path, unit), this.doubler(path, words.add_another)];
      return fitsTable(this, shape.item, data ?? []) ? table(this, shape.item, data ?? [], path, unit) : this.cards(shape.item, data ?? [], path, unit, shape.label);
    }
    if (Array.isArray(data)) return data.map((item, n) => this.field({ ...TEXT, label: `${n + 1}` }, item, [...path, n], unit));
    const named = (key) => ({ ...(shape.item ?? TEXT), label: key });
    const asked = [...this.wanted.values()].filter((at) => dotted(at.slice(0, -1)) === dotted(path)).map((at) => at.at(-1));
    const onconfirm = (input) => {
      const name = input.value.trim();
      input.value = "";
      if (name) this.want([...path, name]);
    };
    return [
      ...[...new Set([...Object.keys(data ?? {}), ...asked])].map((key) => this.field(named(key), data?.[key] ?? null, [...path, key], unit)),
      h("input", { id: `${dotted(path)}:new`, class: "adder", placeholder: `${words.add_item} (${words.name})`, "aria-label": words.name, "data-was": "", onconfirm }),
    ];
  }

  // A new item starts empty, or as a copy of the last under an id of its own.
  cards(shape, items, path, unit, label) {
    const cards = items.map((item, n) => {
      const isStrip = shape.block === "Strip";
      const kind = isStrip && held(item, "kind");
      const name = kind ? `${n + 1} ${words[`option_${kind}`] ?? kind}` : held(item, "id") ?? held(item, "x") ?? `${n + 1}`;
      const title = [name, remover(() => this.remove([...path, n]))];
      const content = typeof item === "string" ? this.input(shape, item, [...path, n], unit) : this.inner(shape, item, [...path, n], unit);
      return this.group([...path, n], title.map((part) => (part instanceof Node ? part : String(part))), content, isStrip && this.inserter([...path, n]));
    });
    const adder = (text, item) => {
      const onclick = () => {
        this.folded.set(dotted([...path, items.length]), false);
        this.change(appending(path, item));
      };
      return h("button", { class: "adder", onclick }, text);
    };
    const empty = adder(label ? `${words.add_item}: ${label}` : words.add_item, () => (shape.type === "list" ? [] : {}));
    return [...cards, empty, items.length > 0 && adder(words.add_copy, copyOfLast)];
  }

  // Strips lie in order, and a new one mostly belongs between two others.
  inserter(path) {
    return h("button", { class: "adder inserter", onclick: () => this.change(inserting(path, {})) }, words.add_before);
  }

  // Makes a list of two from an item that stands alone.
  doubler(path, label) {
    return h("button", { class: "adder", onclick: () => this.change(doubling(path)) }, label);
  }

  // One value. A bare number takes the unit beside it, unless its block gives lengths a unit.
  input(shape, data, path, blockUnit, label) {
    const [id, text] = [dotted(path), typeof data === "string" ? data : ""];
    const set = (value) => {
      if (!value) this.wanted.set(id, path); // an emptied field stays where it is
      this.change(setting([{ path, value: value || (typeof path.at(-1) === "number" ? "" : null) }]));
    };
    if (shape.type === "choice") {
      const options = [...new Set(["", ...shape.options, text])].map((o) => h("option", { value: o, selected: o === text }, words[`option_${o}`] ?? o));
      return h("select", { id, keyPath: path, "aria-label": label, "data-was": text, onchange: (e) => set(e.target.value) }, options);
    }
    if (shape.type !== "quantity") {
      const list = shape.suggested && h("datalist", { id: `${id}:list` }, shape.suggested.map((value) => h("option", { value })));
      const onconfirm = (input) => set(input.value.trim());
      return [h("input", { id, keyPath: path, value: text, "data-was": text, "aria-label": label, list: list && list.id, onconfirm }), list];
    }
    const implied = shape.measure === "length" ? blockUnit : null;
    const [number, own] = split(text, shape.units);
    const chosen = own || (text ? "" : this.units.get(id) ?? (implied ? "" : shape.units[0]));
    const options = [...new Set([...shape.units, chosen])].map((unit) =>
      h("option", { value: unit, selected: unit === chosen }, unitLabel(unit || (isBare(text) || !text ? implied ?? "" : ""))),
    );
    const confirm = (target) => {
      const typed = box.value.trim();
      this.units.set(id, units.value);
      if (typed || target === box) set(isBare(typed) ? `${typed} ${units.value}`.trim() : typed);
    };
    const box = h("input", { id, keyPath: path, value: number, "data-was": number, "aria-label": label, onconfirm: confirm });
    const onchange = ({ target }) => confirm(target);
    const units = h("select", { id: `${id}:unit`, class: "unit", tabindex: -1, "aria-label": `${label} unit`, onchange }, options);
    return [box, units];
  }
}
