// The tab that shows the draft as YAML. Each keystroke goes into the draft at once.

import { $, h } from "./dom.js";

// Milliseconds. Keystrokes closer than this are one step of undo, and are calculated together.
export const TYPING_PAUSE = 400;
const LINES_ABOVE = 8; // a line that is gone to is shown this far from the top

const area = $("text");

export class Source {
  #draft = null;
  #typed = { text: null, at: -Infinity };
  #wrongLines = new Set();

  constructor() {
    area.oninput = () => {
      const continues = this.isTyping;
      this.#typed = { text: area.value, at: performance.now() };
      this.#draft.replace(area.value, { continues });
    };
    area.onscroll = () => ($("lines").scrollTop = area.scrollTop);
  }

  get isTyping() {
    return this.#typed.text === this.#draft.text && performance.now() - this.#typed.at < TYPING_PAUSE;
  }

  open(draft) {
    this.#draft = draft;
    this.#wrongLines.clear();
  }

  redraw() {
    if (area.value !== this.#draft.text) {
      const { selectionStart, selectionEnd } = area;
      area.value = this.#draft.text;
      area.setSelectionRange(selectionStart, selectionEnd);
    }
    const number = (_, n) => h("span", { class: this.#wrongLines.has(n + 1) && "wrong" }, `${n + 1}\n`);
    const numbers = document.createDocumentFragment();
    for (const span of area.value.split("\n").map(number)) numbers.append(span);
    $("lines").replaceChildren(numbers);
    $("lines").scrollTop = area.scrollTop;
  }

  showProblems(problems) {
    this.#wrongLines = new Set(problems.filter((problem) => problem.own).map((problem) => problem.line));
    this.redraw();
  }

  goTo(line) {
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
    area.scrollTop = ((line - LINES_ABOVE) * area.scrollHeight) / lines.length;
  }
}
