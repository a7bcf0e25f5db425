// The tab of forms: when it is drawn, when a field is confirmed, and where a problem is shown.
//
// The forms are never drawn again under the user's hands: not while a change is on its way into the text, nor
// during a click or a choice from a list, nor while a field is being typed in.

import { $, dotted, h, isMapping, toast, words } from "./dom.js";
import { Forms } from "./forms.js";

const MAIN_BUTTON = 0;

const box = $("forms");
const fieldsWithValues = () => [...box.querySelectorAll("[data-was]")];

export class Editor {
  forms = new Forms({ change: (change) => this.#draft.change(change), redraw: (focus) => this.redraw(focus) });
  #draft = null;
  #problems = [];
  #typedIn = null; // the input whose text is not yet confirmed
  #isPressed = false;
  #openList = null; // the select that was clicked
  #isDue = false; // the forms are behind the draft
  #areMarksDue = false;
  #focus = null; // the path of the field that gets the focus when the forms are drawn
  #drawn = new Map(); // each field's value when it was drawn, by id
  #entered = new Set(); // the ids of the fields that were confirmed since

  // `typed` is called when `isEntering` may have changed.
  constructor({ typed }) {
    this.typed = typed;
    box.addEventListener("input", ({ target }) => this.#typing(target));
    box.addEventListener("compositionstart", ({ target }) => this.#typing(target));
    for (const type of ["change", "focusout"]) box.addEventListener(type, ({ target }) => this.#leave(target), true);
    box.addEventListener("keydown", ({ key, isComposing, target }) => key === "Enter" && !isComposing && this.#confirm(target));
    box.addEventListener("paste", (event) => event.defaultPrevented && this.#stopTyping());
    box.addEventListener("pointerdown", (event) => this.#press(event));
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => setTimeout(() => this.#release()));
  }

  get isEntering() {
    return this.#typedIn !== null;
  }

  open(draft) {
    this.#draft = draft;
    this.#problems = [];
    this.#typedIn = this.#openList = this.#focus = null;
    this.#drawn.clear();
    this.forms.forget();
    box.replaceChildren();
  }

  // Takes what is being typed into the draft.
  confirm() {
    if (this.#typedIn) this.#confirm(this.#typedIn);
  }

  redraw(focus = null) {
    this.#focus = (focus && this.#draft.locate(focus)) ?? this.#focus;
    this.#isDue = true;
    this.#catchUp();
  }

  showProblems(problems) {
    this.#problems = problems.filter((problem) => problem.own);
    this.#areMarksDue = true;
    this.#catchUp();
  }

  // Returns whether the forms have a place for the key.
  goTo(key) {
    const field = placeOf(key, placesByKey());
    field?.scrollIntoView({ block: "center" });
    field?.querySelector("input, select")?.focus();
    return field !== null;
  }

  #typing(input) {
    if (!input.onconfirm) return;
    this.#typedIn = input;
    this.#focus = null;
    this.typed();
  }

  // Forms that are behind the draft may show an old value, so there even the same value typed again is a change.
  #confirm(input) {
    if (!input.onconfirm) return;
    const wasTyped = input === this.#typedIn;
    const isChange = input.value !== input.dataset.was || (wasTyped && this.#isDue);
    if (isChange) {
      this.#entered.add(input.id);
      input.onconfirm(input);
      input.dataset.was = input.value;
    }
    if (wasTyped) this.#stopTyping();
  }

  #stopTyping() {
    this.#typedIn = null;
    this.typed();
    setTimeout(() => this.#catchUp()); // by then the focus has reached the next field
  }

  #leave(field) {
    this.#confirm(field);
    if (field !== this.#openList) return;
    this.#openList = null;
    setTimeout(() => this.#catchUp());
  }

  // The browser tells of no release after a list or a context menu has opened.
  #press({ target, button }) {
    this.#openList = target.closest("select");
    this.#isPressed = button === MAIN_BUTTON && !this.#openList;
  }

  #release() {
    this.#isPressed = false;
    this.#catchUp();
  }

  #catchUp() {
    if (!this.#draft) return;
    if (this.#isDue && this.#canDraw) this.#draw();
    box.inert = !this.#draft.canLocate; // after a whole new text, nothing says where the drawn fields are in it
    if (this.#areMarksDue && !this.#isDue && !this.#isPressed) {
      markAll(this.#problems);
      this.#areMarksDue = false;
    }
  }

  get #canDraw() {
    if (!this.#draft.isSettled || document.body.classList.contains("as-text")) return false;
    const isInUse = this.isEntering || this.#isPressed || this.#openList !== null;
    return !isInUse || !this.#draft.canLocate;
  }

  #draw() {
    const { data } = this.#draft;
    const active = box.contains(document.activeElement) ? document.activeElement : null;
    const activeId = active?.keyPath ? dotted(this.#draft.locate(active.keyPath) ?? []) : active?.id;
    const focus = this.#focus;
    this.#typedIn = this.#openList = this.#focus = null;
    this.#isDue = box.inert = false;
    this.#draft.formsDrawn();
    box.replaceChildren(...(isMapping(data) ? this.forms.project(data).flat().filter(Boolean) : [h("p", { class: "help" }, words.no_forms)]));
    this.#highlightChanges();
    if (focus) $(dotted(focus))?.focus();
    else if (activeId) carryFocus(active, $(activeId));
    drawJumps();
    this.#areMarksDue = true;
  }

  #highlightChanges() {
    const fields = fieldsWithValues();
    const changed = fields.filter((field) => (this.#drawn.get(field.id) ?? field.dataset.was) !== field.dataset.was);
    for (const field of changed) field.classList.add("changed");
    const wasEntered = (field) => this.#entered.has(field.id);
    if (changed.some(wasEntered) && !changed.every(wasEntered)) toast(words.followed);
    this.#drawn = new Map(fields.map((field) => [field.id, field.dataset.was]));
    this.#entered.clear();
  }
}

function carryFocus(old, field) {
  field?.focus({ preventScroll: true });
  if (old.tagName !== "INPUT" || field?.tagName !== "INPUT") return;
  if (old.selectionEnd - old.selectionStart === old.value.length) field.select();
  else if (field.value === old.value) field.setSelectionRange(old.selectionStart, old.selectionEnd);
}

function drawJumps() {
  const link = (group) => {
    function onclick() {
      group.open = true;
      group.scrollIntoView();
    }
    return h("a", { onclick }, group.firstChild.firstChild.textContent);
  };
  $("jumps").replaceChildren(...[...box.querySelectorAll(".depth-1")].map(link));
}

const placesByKey = () => new Map([...box.querySelectorAll("[data-key]")].map((place) => [place.dataset.key, place]));

// The field that a key names, or else the nearest block around it.
function placeOf(key, places) {
  for (let rest = key; rest; rest = rest.replace(/(\[\d+\]|\.?[^.]*)$/, "")) if (places.has(rest)) return places.get(rest);
  return null;
}

function markAll(problems) {
  for (const message of box.querySelectorAll(".error")) message.remove();
  for (const field of box.querySelectorAll(".wrong")) field.classList.remove("wrong");
  const places = placesByKey();
  for (const { key, message } of problems) {
    const field = placeOf(key, places);
    if (field) mark(field, h("p", { class: "error" }, message));
  }
}

function mark(field, message) {
  field.classList.add("wrong");
  if (field.closest(".sheet")) field.closest(".sheet").after(message);
  else if (field.tagName === "DETAILS") field.firstChild.after(message);
  else field.append(message);
  for (let group = field.closest("details"); group; group = group.parentNode.closest("details")) group.open = true;
}
