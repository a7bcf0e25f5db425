// Joins the open draft to what shows it: the forms, the text, the results and the bar.

import { dialog, problemList } from "./dialogs.js";
import { $, words } from "./dom.js";
import { Editor } from "./editor.js";
import { Results } from "./results.js";
import { Source, TYPING_PAUSE } from "./source.js";

const { classList } = document.body;

export let draft = null;
export const editor = new Editor({ typed: drawBar });
export const results = new Results({ shown: showProblems, goTo });
const source = new Source();
let listening = null;

export const isUnsaved = () => draft !== null && (draft.isUnsaved || editor.isEntering);

export function openDraft(opened) {
  closeDraft();
  draft = opened;
  listening = new AbortController();
  const { signal } = listening;
  draft.addEventListener("change", refresh, { signal });
  draft.addEventListener("saved", drawBar, { signal });
  draft.addEventListener("failure", ({ detail }) => showRefusedChange(detail), { signal });
  editor.open(draft);
  source.open(draft);
  classList.add("open");
  refresh();
}

export function closeDraft() {
  listening?.abort();
  draft = null;
  editor.open(null);
  results.clear();
  classList.remove("open", "busy", "entering", "unsaved");
}

export function refresh() {
  results.follow(draft, source.isTyping ? TYPING_PAUSE : 0);
  editor.redraw();
  source.redraw();
  drawBar();
}

export function showText() {
  editor.confirm();
  classList.add("as-text");
  source.redraw();
}

export function showForms() {
  classList.remove("as-text");
  editor.redraw();
}

function showProblems() {
  editor.showProblems(results.problems);
  source.showProblems(results.problems);
  drawBar();
}

function showRefusedChange(failure) {
  dialog(words.not_edited, problemList(failure.problems ?? [failure]), [], { closing: words.close });
}

function goTo({ own, key, line }) {
  if (!own || (!classList.contains("as-text") && editor.goTo(key)) || !line) return;
  showText();
  source.goTo(line);
}

function drawBar() {
  if (!draft) return;
  $("file").textContent = draft.name;
  $("state").textContent = isUnsaved() ? words.unsaved : words.saved;
  classList.toggle("unsaved", isUnsaved());
  classList.toggle("entering", editor.isEntering); // what is typed but not confirmed is not in the results
  $("undo").disabled = !draft.canUndo && !editor.isEntering;
  for (const button of document.querySelectorAll(".task")) button.disabled = results.problems.length > 0;
}
