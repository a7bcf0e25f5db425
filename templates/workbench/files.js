// The list of projects; opening, saving and leaving one.

import { closeDraft, draft, editor, isUnsaved, openDraft, refresh, results, showText } from "./bench.js";
import { dialog, guarded, problemList, prompted } from "./dialogs.js";
import { $, h, isMapping, toast, words } from "./dom.js";
import { Draft } from "./draft.js";
import { ask, Failure, session } from "./requests.js";

const CHANGED_ELSEWHERE = 409;

const withSuffix = (name) => (/\.ya?ml$/i.test(name) ? name : `${name}.yaml`);

// Fetches the page's words and lists in its language. Returns the project to open at the start, if any.
export async function start() {
  const reply = await ask("start");
  Object.assign(words, reply.words);
  Object.assign(session, { requestLimit: reply.request_limit, uploadLimit: reply.upload_limit });
  editor.forms.blocks = reply.forms;
  document.documentElement.lang = session.lang;
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = words[element.dataset.word];
  $("language").textContent = session.lang === "ja" ? "English" : "日本語";
  $("home").title = words.home;
  $("folder").textContent = reply.folder;
  const card = (action) => ([name, title]) =>
    h("button", { class: "card", "data-name": name, onclick: guarded(() => action(name)) }, h("b", {}, title || name), h("code", {}, name));
  $("projects").replaceChildren(...(reply.projects.length ? reply.projects.map(card(open)) : [h("p", {}, words.no_projects)]));
  $("examples").replaceChildren(...reply.examples.map(card(create)));
  return reply.first;
}

export const open = (name) => openFrom(name, ask("open", { name }));

async function create(example) {
  const typed = await prompted(words.examples, words.file_name, `${example}.yaml`, words.create);
  if (typed) await openFrom(withSuffix(typed), ask("new", { name: withSuffix(typed), what: example }));
}

// Of two projects that are chosen in quick succession only the later opens, so that none replaces an edited one.
let lastChosen = null;
async function openFrom(name, request) {
  lastChosen = request;
  const file = await request;
  if (request !== lastChosen) return;
  const opened = new Draft(name, file);
  openDraft(opened);
  await opened.settled();
  if (opened === draft && !isMapping(opened.data)) showText();
}

// The question is asked again for whatever was typed while the save was on its way.
export async function leave() {
  await start();
  while (isUnsaved()) {
    const answer = await dialog(words.unsaved, draft.name, [[words.save, "save"], [words.discard, "discard"]]);
    if (answer === "discard") break;
    if (answer === null || !(await save())) return;
    await start();
  }
  closeDraft();
}

// Returns whether the project was saved. If it was not, the user has been told why, and the text is as it was.
export async function save(newName = null) {
  const saved = draft;
  editor.confirm();
  try {
    return await saved.save(newName);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    guarded(offerOtherWays)(error, { canReload: error.status === CHANGED_ELSEWHERE && !newName });
    return false;
  }
}

async function offerOtherWays(failure, { canReload }) {
  const content = problemList(failure.problems);
  const choices = draft ? [[words.save_as, saveAs]] : [];
  if (draft && canReload) choices.push([words.reload, reload]);
  else if (draft) content.push(h("p", {}, words.text_kept));
  const next = await dialog(words.not_saved, content, choices, { closing: words.close });
  await next?.();
}

async function saveAs() {
  const name = await prompted(words.save_as, words.file_name, draft.name.replace(/(\.ya?ml)$/i, "-2$1"), words.save);
  if (name && (await save(withSuffix(name))) && draft) refresh(); // in another folder it refers to other files
}

async function reload() {
  const reloaded = draft;
  const file = await ask("open", { name: reloaded.name });
  editor.confirm();
  await reloaded.settled();
  reloaded.reload(file);
}

// On coming back from another program, which may have changed the project or a table that it names.
export async function lookAtDisk() {
  const looked = draft;
  const isFree = () => looked === draft && !looked.isSaving && !$("dialog").open;
  if (!looked || !isFree()) return;
  const { name, stamp } = looked;
  const file = await ask("open", { name }).catch(() => null);
  if (!file || !isFree() || name !== looked.name || stamp !== looked.stamp) return;
  if (file.stamp === stamp) {
    if (results.refers) results.follow(looked);
  } else if (isUnsaved()) {
    toast(words.changed);
  } else {
    looked.reload(file);
    toast(words.reloaded);
  }
}
