// What is made from the project: proposals, answers to doubts, workbooks, revisions and the book.

import { draft, editor } from "./bench.js";
import { setting } from "./changes.js";
import { dialog, dropped, prompted, waiting } from "./dialogs.js";
import { fromServer, h, toast, words } from "./dom.js";
import { save } from "./files.js";
import { ask, refuseAbove, session } from "./requests.js";

const progress = async () => (await ask("progress")).stage;

// Saves the project, and has the server make a file from it.
export async function make(task, more = {}, figures = null) {
  const work = async () => (await save()) && ask(task, { name: draft.name, stamp: draft.stamp, ...more }, { figures });
  const made = await waiting(words[task], work, progress);
  if (!made) return;
  const link = made.address && h("a", { id: "download", href: made.address, download: "" }, words.download);
  const content = [h("p", { class: "made" }, `${words.written} `, h("code", {}, made.file), link), made.html && fromServer(made.html)];
  dialog(words[task], content, [], { closing: words.close, wide: Boolean(made.html) });
  if (!made.html) link?.click();
}

export async function book() {
  const languages = [session.lang, "both", session.lang === "ja" ? "en" : "ja"].map((lang) => [words[`book_${lang}`], lang]);
  const what = await dialog(words.book, words.book_about, languages);
  if (what) await make("book", { what });
}

export async function archive() {
  const what = await prompted(words.archive, words.archive_note, "", words.archive);
  if (what !== null) await make("archive", { what });
}

export async function review(file = null) {
  const figures = file ?? (await dropped(words.review, words.review_about));
  if (!figures) return;
  refuseAbove(session.uploadLimit, figures);
  await make("review", { what: figures.name }, figures);
}

// A proposal is a whole text. A dialog is open from before its source is taken until it is applied, so no edit is lost.
export async function propose() {
  editor.confirm();
  const work = async () => (await draft.settled()) && ask("size", { name: draft.name, text: draft.text });
  const found = await waiting(words.size, work, progress);
  if (!found) return;
  const buttons = found.texts.map((text, n) => [`${words.apply} ${n + 1}`, text]);
  const text = await dialog(words.size, fromServer(found.html), buttons, { wide: true, closing: words.close });
  if (!text) return;
  draft.replace(text);
  toast(words.applied);
}

export async function answerDoubt(button) {
  const about = [h("p", {}, button.parentNode.querySelector("span").textContent), words.answer_about];
  const value = await prompted(words.answer, about, "", words.answer);
  if (value) draft.change(setting(button.dataset.doubts.split("\n").map((id) => ({ path: ["accepted", id], value }))));
}
