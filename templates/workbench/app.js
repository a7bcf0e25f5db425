// The page's buttons, keys and events. draft.js owns the project's text, and bench.js joins it to what shows it.

import { draft, editor, isUnsaved, refresh, results, showForms, showText } from "./bench.js";
import { guarded } from "./dialogs.js";
import { $ } from "./dom.js";
import { leave, lookAtDisk, open, save, start } from "./files.js";
import { session } from "./requests.js";
import { answerDoubt, archive, book, make, propose, review } from "./tasks.js";

function undo() {
  editor.confirm();
  draft.undo();
}

async function switchLanguage() {
  session.lang = session.lang === "ja" ? "en" : "ja";
  await start();
  if (draft) refresh();
}

const buttons = {
  "as-forms": showForms,
  "as-text": showText,
  home: leave,
  language: switchLanguage,
  undo,
  save,
  size: propose,
  tables: () => make("tables"),
  form: () => make("form"),
  review,
  archive,
  book,
};
for (const [id, action] of Object.entries(buttons)) $(id).onclick = guarded(() => action());

$("results").addEventListener("toggle", guarded(({ target }) => results.explain(target)), true);
$("results").onclick = guarded(({ target }) => target.dataset.doubts && answerDoubt(target));

// Where text is being typed, Ctrl+Z is the browser's own.
function shortcutOf({ key, target }) {
  if (key === "s") return $("save");
  const isTyping = target === $("text") || editor.isEntering || $("dialog").open;
  return key === "z" && !isTyping ? $("undo") : null;
}

addEventListener("keydown", (event) => {
  const button = draft && (event.ctrlKey || event.metaKey) && shortcutOf(event);
  if (!button) return;
  event.preventDefault();
  button.click();
});
addEventListener("focus", guarded(lookAtDisk));
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file || event.defaultPrevented) return;
  event.preventDefault();
  if (draft && results.problems.length === 0 && !$("dialog").open) guarded(review)(file);
});

guarded(async () => {
  const first = await start();
  if (first) await open(first);
})();
