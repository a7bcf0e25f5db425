// The results of the draft. They are veiled from the moment that it changes until those of the new text are shown.

import { problemList } from "./dialogs.js";
import { $, fromServer, h, words } from "./dom.js";
import { ask, Failure, nextTurn } from "./requests.js";

export class Results {
  problems = [];
  refers = false; // whether other files may bear on them
  #run = "";
  #timer = null;
  #request = null;

  // `shown` is called after new results are shown, and `goTo` with a problem that is clicked.
  constructor({ shown, goTo }) {
    Object.assign(this, { shown, goTo });
  }

  clear() {
    this.outdate();
    this.problems = [];
    for (const id of ["results", "problems"]) $(id).replaceChildren();
  }

  // Veils what is shown, and gives up the run that is on its way.
  outdate() {
    clearTimeout(this.#timer);
    this.#request?.abort();
    document.body.classList.add("busy");
  }

  // Calculates the draft after `pause` milliseconds. One that is not settled will tell of a change again.
  follow(draft, pause = 0) {
    this.outdate();
    if (!draft.isSettled) return;
    if (pause > 0) this.#timer = setTimeout(() => this.#calculate(draft), pause);
    else this.#calculate(draft); // at once, so that the server calculates while the forms are drawn
  }

  async #calculate({ name, text }) {
    this.#request = new AbortController();
    const { signal } = this.#request;
    const reply = await ask("run", { name, text, ...nextTurn() }, { signal }).catch((error) => {
      if (!(error instanceof Failure)) throw error;
      return { problems: error.problems };
    });
    if (signal.aborted) return;
    if (reply.verdict === "superseded") return this.#calculate({ name, text }); // by a last edit of a closed draft
    this.#run = reply.run;
    Object.assign(this, { problems: reply.problems, refers: reply.refers ?? true });
    this.#drawChecks(reply.html ?? "");
    this.#drawProblems(reply.verdict ? words.refused : words.not_calculated);
    document.body.classList.remove("busy");
    this.shown();
  }

  #drawChecks(html) {
    const opened = [...$("results").querySelectorAll(".check[open]")].map((check) => check.dataset.open);
    $("results").replaceChildren(fromServer(html));
    for (const check of $("results").querySelectorAll(".check")) check.open = opened.includes(check.dataset.open);
  }

  #drawProblems(title) {
    const items = problemList(this.problems);
    items.forEach((item, n) => (item.onclick = () => this.goTo(this.problems[n])));
    const banner = h("div", { class: "banner refused" }, h("b", {}, title));
    $("problems").replaceChildren(...(items.length > 0 ? [banner, ...items] : []));
  }

  // Fills a check, or one of its inputs, when it is first opened.
  async explain(details) {
    if (!details.open || !details.dataset.open || details.children.length > 1) return;
    const { html } = await ask("explain", { run: this.#run, what: details.dataset.open });
    if (details.children.length === 1) details.append(fromServer(html));
  }
}
