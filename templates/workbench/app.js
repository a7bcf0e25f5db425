// The page's state, and its requests. The project is its text: every edit and every result comes from the server.

import { dialog, dropped, problemList, prompted, waiting } from "./dialogs.js";
import { $, dotted, fromServer, h, isMapping, toast, words } from "./dom.js";
import { Forms } from "./forms.js";

const state = { lang: navigator.language.startsWith("ja") ? "ja" : "en", name: "", text: "", saved: "", stamp: null, run: "", refers: false };
const forms = new Forms((edits) => run(edits), drawForms);
let [data, problems, history, queue, pending, typing] = [null, [], [], Promise.resolve(), 0, null];
const entered = new Set(); // the keys that were edited since the forms were drawn

async function ask(task, more = {}, figures = null) {
  const asked = JSON.stringify({ lang: state.lang, name: state.name, stamp: state.stamp, ...more });
  const request = { method: "POST", body: asked, headers: { "Content-Type": "application/json" } };
  if (figures) {
    Object.assign(request, { body: new FormData(), headers: {} });
    request.body.append("asked", asked);
    request.body.append("figures", figures);
  }
  const response = await fetch(`${task}?lang=${state.lang}`, request).catch(() => null);
  const reply = await response?.json().catch(() => null);
  if (response?.ok) return reply;
  throw { status: response?.status, problems: reply?.problems ?? [{ message: words.gone }] };
}

// Runs an action, and shows what stops it.
const guarded = (action) => (...given) => Promise.resolve().then(() => action(...given)).catch(explainFailure);

async function explainFailure(error) {
  if (!error.problems) throw error;
  const choices = error.status === 409 ? [[words.save_as, saveAs], [words.reload, () => open(state.name)]] : [];
  const next = await dialog(words.failed, problemList(error.problems), choices, { closing: words.close });
  if (next) await guarded(next)();
}

// Results

// Edits are applied in turn. Until the last has its result, the old one is veiled: it must not be read as current.
function run(edits = [], text = null) {
  pending += 1;
  document.body.classList.add("busy");
  // When an item goes, those after it move up: until they are drawn again, a field would name the wrong one.
  if (edits.some(({ path, value }) => value === undefined && typeof path.at(-1) === "number")) $("forms").inert = true;
  queue = queue.then(async () => {
    const before = state.text;
    const failed = (error) => ({ text: text ?? before, data, problems: error.problems });
    const reply = await ask("run", { text: text ?? before, edits }).catch(failed);
    if (reply.text !== before && text !== history.at(-1)) history.push(before);
    else if (reply.text !== before) history.pop();
    [state.text, data, problems] = [reply.text, reply.data, reply.problems];
    Object.assign(state, { run: reply.run, refers: reply.refers ?? true });
    pending -= 1;
    show(reply, edits);
  });
  return queue;
}

function show(reply, edits) {
  const opened = [...$("results").querySelectorAll(".check[open]")].map((check) => check.dataset.open);
  $("results").replaceChildren(fromServer(reply.html ?? ""));
  for (const check of $("results").querySelectorAll(".check")) check.open = opened.includes(check.dataset.open);
  const banner = h("div", { class: "banner refused" }, h("b", {}, words.refused));
  $("problems").replaceChildren(...(problems.length ? [banner, ...problemList(problems)] : []));
  $("problems").querySelectorAll(".problem").forEach((item, n) => (item.onclick = () => goTo(problems[n])));
  if (!pending && !typing && $("text").value !== state.text) $("text").value = state.text;
  for (const edit of edits) entered.add(dotted(edit.path));
  drawWhenFree();
  drawState();
  document.body.classList.toggle("busy", pending > 0 || typing !== null);
}

$("results").addEventListener("toggle", guarded(async ({ target }) => {
  if (target.open && target.dataset.open && target.children.length === 1) {
    target.append(fromServer((await ask("explain", { run: state.run, what: target.dataset.open })).html));
  }
}), true);

$("results").onclick = guarded(async ({ target }) => {
  if (!target.dataset.doubts) return;
  const about = [h("p", {}, target.parentNode.querySelector("span").textContent), words.answer_about];
  const value = await prompted(words.answer, about, "", words.answer);
  const edits = target.dataset.doubts.split("\n").map((id) => ({ path: ["accepted", id], value }));
  if (value) await takeTyping().then(() => run(edits));
});

// The editor

// The forms are not drawn again under the user's hands: not before the last edit is in them, nor during a click or
// while an input method is composing.
let [isHeld, isDue] = [false, false];
function drawWhenFree() {
  isDue = isHeld || pending > 0;
  if (!isDue) drawForms();
}
const release = () => setTimeout(() => ((isHeld = false), isDue && drawWhenFree()));
$("forms").onpointerdown = ({ target }) => (isHeld = target.tagName !== "SELECT");
$("forms").addEventListener("compositionstart", () => (isHeld = true));
for (const end of ["pointerup", "pointercancel", "compositionend"]) addEventListener(end, release);

// What is typed but not confirmed is not in the results, so they are veiled.
const isEntering = () => document.body.classList.contains("entering");
const setEntering = (on) => document.body.classList.toggle("entering", on);
$("forms").oninput = ({ target }) => setEntering(target.matches("input[data-was]") && target.value !== target.dataset.was);
for (const end of ["change", "focusout"]) $("forms").addEventListener(end, () => setEntering(false));

function drawForms(focus = null) {
  $("forms").inert = false;
  const active = $("forms").contains(document.activeElement) ? document.activeElement : null;
  const before = new Map([...$("forms").querySelectorAll("[data-was]")].map((input) => [input.id, input.dataset.was]));
  const halfTyped = isEntering() && active;
  if (active) active.onchange = active.onblur = null; // its removal would report what is only half typed
  $("forms").replaceChildren(...(isMapping(data) ? forms.project(data).flat().filter(Boolean) : [h("p", { class: "help" }, words.no_forms)]));
  const changed = [...$("forms").querySelectorAll("[data-was]")].filter((input) => (before.get(input.id) ?? input.dataset.was) !== input.dataset.was);
  changed.forEach((input) => input.classList.add("changed"));
  if (changed.some((input) => entered.has(input.id)) && changed.some((input) => !entered.has(input.id))) toast(words.followed);
  entered.clear();
  const again = $(focus ?? active?.id ?? "");
  again?.focus({ preventScroll: !focus });
  if (again && active?.tagName === "INPUT" && !focus) carryOver(active, again, halfTyped);
  setEntering(Boolean(halfTyped && again && !focus && again.value !== again.dataset.was));
  for (const problem of problems.filter((problem) => problem.own)) mark(problem);
  $("jumps").replaceChildren(...[...$("forms").querySelectorAll(".depth-1")].map((group) =>
    h("a", { onclick: () => ((group.open = true), group.scrollIntoView()) }, group.firstChild.firstChild.textContent)));
}

// The browser reports no change for a value that a script put in, so Enter and leaving the field are watched here.
function carryOver(old, input, halfTyped) {
  if (halfTyped || old.matches(".adder")) {
    input.value = old.value;
    const confirm = () => input.value !== input.dataset.was && input.dispatchEvent(new Event("change", { bubbles: true }));
    input.onblur = confirm;
    input.onkeydown = (event) => void (event.key === "Enter" && !event.isComposing && confirm());
    input.addEventListener("change", () => (input.onblur = input.onkeydown = null));
  }
  if (input.value === old.value) input.setSelectionRange(old.selectionStart, old.selectionEnd);
  else if (old.selectionEnd - old.selectionStart === old.value.length) input.select();
}

// The field that a key names, or else the nearest block around it.
function fieldOf(key) {
  const fields = new Map([...$("forms").querySelectorAll("[data-key]")].map((field) => [field.dataset.key, field]));
  for (let rest = key; rest; rest = rest.replace(/(\[\d+\]|\.?[^.]*)$/, "")) if (fields.has(rest)) return fields.get(rest);
  return null;
}

function mark(problem) {
  const [field, message] = [fieldOf(problem.key), h("p", { class: "error" }, problem.message)];
  if (!field) return;
  field.classList.add("wrong");
  if (field.closest(".sheet")) field.closest(".sheet").after(message);
  else if (field.tagName === "DETAILS") field.firstChild.after(message);
  else field.append(message);
  for (let group = field.closest("details"); group; group = group.parentNode.closest("details")) group.open = true;
}

function goTo({ own, key, line }) {
  const field = own && !document.body.classList.contains("as-text") && fieldOf(key);
  if (field) return field.scrollIntoView({ block: "center" }), field.querySelector("input, select")?.focus();
  if (!own || !line) return;
  document.body.classList.add("as-text");
  const lines = state.text.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  $("text").focus();
  $("text").setSelectionRange(start, start + lines[line - 1].length);
  $("text").scrollTop = ((line - 8) * $("text").scrollHeight) / lines.length;
}

function drawState() {
  const wrong = new Set(problems.filter((problem) => problem.own).map((problem) => problem.line));
  $("lines").replaceChildren(...$("text").value.split("\n").map((_, n) => h("span", { class: wrong.has(n + 1) && "wrong" }, `${n + 1}\n`)));
  $("lines").scrollTop = $("text").scrollTop;
  $("file").textContent = state.name;
  $("state").textContent = isUnsaved() ? words.unsaved : words.saved;
  document.body.classList.toggle("unsaved", isUnsaved());
  $("undo").disabled = !history.length;
  for (const button of document.querySelectorAll(".task")) button.disabled = problems.length > 0;
}

const isUnsaved = () => Boolean(state.name) && (state.text !== state.saved || typing !== null || pending > 0 || isEntering());

function takeTyping() {
  if (typing === null) return queue;
  clearTimeout(typing);
  typing = null;
  return run([], $("text").value);
}

$("text").oninput = () => {
  clearTimeout(typing);
  typing = setTimeout(takeTyping, 400);
  document.body.classList.add("busy");
  drawState();
};
$("text").onscroll = () => ($("lines").scrollTop = $("text").scrollTop);

// Files

async function start() {
  const reply = await ask("start");
  Object.assign(words, reply.words);
  forms.blocks = reply.forms;
  document.documentElement.lang = state.lang;
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = words[element.dataset.word];
  $("language").textContent = state.lang === "ja" ? "English" : "日本語";
  $("home").title = words.home;
  $("folder").textContent = reply.folder;
  const card = (action) => ([name, title]) =>
    h("button", { class: "card", "data-name": name, onclick: guarded(() => action(name)) }, h("b", {}, title || name), h("code", {}, name));
  $("projects").replaceChildren(...(reply.projects.length ? reply.projects.map(card(open)) : [h("p", {}, words.no_projects)]));
  $("examples").replaceChildren(...reply.examples.map(card(create)));
  return reply.first;
}

const withSuffix = (name) => (/\.ya?ml$/i.test(name) ? name : `${name}.yaml`);

async function create(example) {
  const name = await prompted(words.examples, words.file_name, `${example}.yaml`, words.create);
  if (name) await open(withSuffix(name), await ask("new", { name: withSuffix(name), what: example }));
}

async function open(name, file = null) {
  const { text, stamp } = file ?? (await ask("open", { name }));
  await takeTyping();
  history = name === state.name ? [...history, state.text] : []; // what a reload replaces can be had back
  Object.assign(state, { name, text, stamp, saved: text });
  for (const remembered of [forms.wanted, forms.folded, forms.units]) remembered.clear();
  for (const id of ["forms", "results", "problems"]) $(id).replaceChildren();
  document.body.classList.add("open");
  await run();
  if (!isMapping(data)) document.body.classList.add("as-text");
}

// On coming back from another program, which may have changed the project or a table that it names.
async function lookAtDisk() {
  if (!state.name || $("dialog").open) return;
  const { name, stamp } = state;
  const file = await ask("open").catch(() => null);
  if (name !== state.name || stamp !== state.stamp || $("dialog").open) return;
  if (file?.stamp === stamp) return state.refers && !pending && run();
  if (file && !isUnsaved()) await open(name, file).then(() => toast(words.reloaded));
  else if (file) toast(words.changed);
}

async function save(name = state.name, stamp = state.stamp) {
  document.activeElement.blur();
  await takeTyping();
  const text = state.text;
  Object.assign(state, await ask("save", { name, stamp, text }), { name, saved: text });
  drawState();
}

async function saveAs() {
  const name = await prompted(words.save_as, words.file_name, state.name.replace(/(\.ya?ml)$/i, "-2$1"), words.save);
  if (name) await save(withSuffix(name), null).then(() => run());
}

// Tasks

const progress = async () => (await ask("progress")).stage;

async function make(task, more = {}, figures = null) {
  await save();
  const made = await waiting(words[task], ask(task, more, figures), progress);
  const link = made.address && h("a", { id: "download", href: made.address, download: "" }, words.download);
  const content = [h("p", { class: "made" }, `${words.written} `, h("code", {}, made.file), link), made.html && fromServer(made.html)];
  dialog(words[task], content, [], { closing: words.close, wide: Boolean(made.html) });
  if (!made.html) link?.click();
}

const actions = {
  "as-forms": async () => (await takeTyping(), document.body.classList.remove("as-text")),
  "as-text": async () => (await queue, document.body.classList.add("as-text"), drawState()),
  save: () => save(),
  undo: async () => (await takeTyping(), run([], history.at(-1))),
  tables: () => make("tables"),
  form: () => make("form"),
  async language() {
    state.lang = state.lang === "ja" ? "en" : "ja";
    await start();
    if (state.name) await takeTyping().then(() => run());
  },
  async home() {
    const next = !isUnsaved() || (await dialog(words.unsaved, state.name, [[words.save, "save"], [words.discard, true]]));
    if (next === "save") await save();
    if (!next) return;
    await start();
    state.name = "";
    document.body.classList.remove("open");
  },
  async book() {
    const languages = [state.lang, "both", state.lang === "ja" ? "en" : "ja"].map((lang) => [words[`book_${lang}`], lang]);
    const what = await dialog(words.book, words.book_about, languages);
    if (what) await make("book", { what });
  },
  async archive() {
    const what = await prompted(words.archive, words.archive_note, "", words.archive);
    if (what !== null) await make("archive", { what });
  },
  async review(file = null) {
    const figures = file instanceof File ? file : await dropped(words.review, words.review_about);
    if (figures) await make("review", { what: figures.name }, figures);
  },
  async size() {
    await takeTyping();
    const { html, texts } = await waiting(words.size, ask("size", { text: state.text }), progress);
    const buttons = texts.map((text, n) => [`${words.apply} ${n + 1}`, text]);
    const text = await dialog(words.size, fromServer(html), buttons, { wide: true, closing: words.close });
    if (text) await run([], text).then(() => toast(words.applied));
  },
};
for (const [id, action] of Object.entries(actions)) $(id).onclick = guarded(action);

addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s" && state.name) event.preventDefault(), $("save").click();
  const isFree = !event.target.matches?.("textarea, input.adder") && !isEntering() && !$("dialog").open;
  if ((event.ctrlKey || event.metaKey) && event.key === "z" && state.name && isFree) event.preventDefault(), $("undo").click();
});
addEventListener("focus", guarded(lookAtDisk));
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file || event.defaultPrevented) return;
  event.preventDefault();
  if (state.name && !problems.length && !$("dialog").open) guarded(actions.review)(file);
});

guarded(async () => {
  const first = await start();
  if (first) await open(first);
})();
