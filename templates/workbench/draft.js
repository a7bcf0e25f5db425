// The open project. Its text is kept here and nowhere else: the forms and the text tab show it, and ask for changes.

import { ask, nextTurn } from "./requests.js";

// Events: "change" when the text or what is waiting for it changes, "saved", and "failure" when a change is refused.
export class Draft extends EventTarget {
  text;
  data; // what the text holds: null if it cannot be read, and undefined until the server has read it
  canLocate = true; // false from a whole new text until the forms are drawn from it
  #savedText;
  #waiting = []; // changes that are not yet in the text, oldest first; see changes.js
  #history = []; // the text and data before each change
  #moves = []; // how places have moved since the forms were drawn
  #working = null; // the promise of #work
  #saves = Promise.resolve();
  #savesWaiting = 0;

  constructor(name, { text, stamp }) {
    super();
    Object.assign(this, { name, text, stamp });
    this.#savedText = text;
    this.#working = this.#work();
  }

  get isSettled() {
    return this.#waiting.length === 0 && this.data !== undefined;
  }

  get isUnsaved() {
    return this.text !== this.#savedText || this.#waiting.length > 0;
  }

  get isSaving() {
    return this.#savesWaiting > 0;
  }

  get canUndo() {
    return this.#waiting.length > 0 || this.#history.length > 0;
  }

  change(change) {
    this.#waiting.push(change);
    this.#changed();
  }

  // A whole new text. One that `continues` the last, as a keystroke does, is undone together with it.
  replace(text, { continues = false } = {}) {
    if (text === this.text) return;
    if (!continues) this.#history.push({ text: this.text, data: this.data });
    Object.assign(this, { text, data: undefined, canLocate: false });
    this.#changed();
  }

  // The file as it now is on disk. What it replaces can be had back by undo.
  reload({ text, stamp }) {
    this.stamp = stamp;
    this.#savedText = text;
    this.#waiting = [];
    this.replace(text);
    this.#changed();
  }

  // A change that is still waiting is simply dropped.
  undo() {
    if (this.#waiting.length > 0) this.#waiting.pop();
    else Object.assign(this, this.#history.pop(), { canLocate: false });
    this.#changed();
  }

  // Where a place of the drawn forms is by now, or null if it was removed.
  locate(path) {
    return this.#moves.reduce((place, move) => place && move(place), path);
  }

  formsDrawn() {
    this.#moves = [];
    this.canLocate = true;
  }

  // Resolves to true when every change is in the text, or to false if one was refused.
  async settled() {
    let isWhole = true;
    while (this.#working) isWhole = (await this.#working) && isWhole;
    return isWhole;
  }

  // Saves run one after another, because each needs the stamp that the one before it gives. Resolves as `settled`
  // does, and saves nothing if a change was refused.
  save(newName = null) {
    this.#savesWaiting += 1;
    const saving = this.#saves.then(() => this.#write(newName)).finally(() => (this.#savesWaiting -= 1));
    this.#saves = saving.catch(() => null);
    return saving;
  }

  async #write(newName) {
    if (!(await this.settled())) return false;
    const [name, text] = [newName ?? this.name, this.text];
    const { stamp } = await ask("save", { name, text, stamp: newName ? null : this.stamp });
    Object.assign(this, { name, stamp });
    this.#savedText = text;
    this.dispatchEvent(new Event("saved"));
    return true;
  }

  #changed() {
    if (!this.isSettled) this.#working ??= this.#work();
    this.dispatchEvent(new Event("change"));
  }

  async #work() {
    let isWhole = true;
    do {
      isWhole = (await this.#step()) && isWhole;
      this.dispatchEvent(new Event("change"));
    } while (!this.isSettled);
    this.#working = null;
    return isWhole;
  }

  // Has the text read if it is new, or else the oldest change made. Returns false if that change was refused.
  async #step() {
    const { text, data } = this;
    const change = data === undefined ? null : this.#waiting[0];
    let move, reply, failure;
    try {
      const made = change?.(data, (path) => this.locate(path));
      move = made?.move;
      reply = await ask("edit", { name: this.name, text, edits: made?.edits ?? [], ...nextTurn() });
    } catch (error) {
      failure = error;
    }
    const isOutdated = text !== this.text || (change && change !== this.#waiting[0]); // by typing, or by undo
    if (isOutdated) return true;
    if (!change) {
      this.data = reply?.data ?? null; // the run of this text reports a failure
      return true;
    }
    this.#waiting.shift();
    if (failure) {
      this.dispatchEvent(new CustomEvent("failure", { detail: failure }));
      return false;
    }
    if (reply.text !== text) this.#history.push({ text, data });
    if (move) this.#moves.push(move);
    Object.assign(this, { text: reply.text, data: reply.data });
    return true;
  }
}
