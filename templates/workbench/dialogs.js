// The one dialog of the page.

import { $, h, words } from "./dom.js";
import { Failure } from "./requests.js";

// Shows content and buttons, each a label and its answer. Resolves to the answer, or to null if it is closed.
export function dialog(title, content, buttons = [], { wide = false, closing = words.cancel } = {}) {
  const box = $("dialog");
  box.answer?.(null);
  return new Promise((resolve) => {
    box.answer = resolve;
    const answer = (value) => () => (resolve(value), box.close());
    const actions = buttons.map(([label, value], n) => h("button", { class: n === 0 && "primary", onclick: answer(value) }, label));
    const footer = h("footer", {}, closing && h("button", { class: "closing", onclick: answer(null) }, closing), actions);
    box.replaceChildren(h("h2", {}, title), h("div", { class: "content" }, content), footer);
    box.className = wide ? "wide" : "";
    box.oncancel = (event) => (closing ? resolve(null) : event.preventDefault());
    box.setAttribute("closedby", closing ? "closerequest" : "none"); // or a second Esc would close it all the same
    if (!box.open) box.showModal();
  });
}

export async function prompted(title, label, value, action) {
  function onkeydown(event) {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    $("dialog").querySelector(".primary").click();
  }
  const input = h("input", { id: "answer", value, autofocus: true, onkeydown });
  const confirmed = await dialog(title, h("label", { class: "asking" }, label, input), [[action, true]]);
  return confirmed ? input.value.trim() : null;
}

export function dropped(title, text) {
  return new Promise((resolve) => {
    const input = h("input", { id: "figures", type: "file", accept: ".xlsx,.xlsm,.csv,.tsv,.txt", onchange: () => resolve(input.files[0]) });
    const ondrop = (event) => (event.preventDefault(), resolve(event.dataTransfer.files[0]));
    dialog(title, h("label", { class: "drop", ondrop }, text, input)).then(resolve);
  });
}

// Shows that work is going on, with the stage that `progress` gives, until it ends. Nothing can be edited meanwhile.
export async function waiting(title, work, progress) {
  const stage = h("p", {}, words.working);
  dialog(title, [stage, h("progress")], [], { closing: null });
  const timer = setInterval(async () => (stage.textContent = (await progress().catch(() => "")) || words.working), 700);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}

// Makes an action show what stops it.
export const guarded = (action) => async (...given) => {
  try {
    await action(...given);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    await dialog(words.failed, problemList(error.problems), [], { closing: words.close });
  }
};

const problemText = ({ own, file, line, key }) =>
  [own ? "" : file, line && `${words.line} ${line}`, key].filter(Boolean).join(" · ");

export const problemList = (problems) =>
  problems.map((problem) => h("p", { class: "problem" }, h("b", {}, problemText(problem)), problem.message));
