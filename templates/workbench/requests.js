// Requests to the server.

import { words } from "./dom.js";

// The limits come from the server. Each has its `bytes`, and the `message` for what has more.
export const session = { lang: navigator.language.startsWith("ja") ? "ja" : "en", requestLimit: null, uploadLimit: null };

// The server's refusal, or its silence. `problems` are what the user is told.
export class Failure extends Error {
  constructor(problems, status = null) {
    super(problems.map((problem) => problem.message).join("\n"));
    Object.assign(this, { problems, status });
  }
}

// The server would drop the connection without a reason, so what is far too large is refused here.
export function refuseAbove(limit, blob) {
  if (limit && blob.size > limit.bytes) throw new Failure([{ file: blob.name, message: limit.message }]);
}

function contentOf(asked, figures) {
  const json = JSON.stringify({ lang: session.lang, ...asked });
  if (figures) {
    const form = new FormData();
    form.append("asked", json);
    form.append("figures", figures);
    return { body: form };
  }
  refuseAbove(session.requestLimit, new Blob([json]));
  return { body: json, headers: { "Content-Type": "application/json" } };
}

export async function ask(task, asked = {}, { figures = null, signal = null } = {}) {
  const request = { method: "POST", signal, ...contentOf(asked, figures) };
  const response = await fetch(`${task}?lang=${session.lang}`, request).catch(() => null);
  const reply = await response?.json().catch(() => null);
  if (response?.ok && reply) return reply;
  throw new Failure(reply?.problems ?? [{ message: words.gone }], response?.status);
}

// Edits and runs are numbered. The server stops a run as soon as it sees a higher number from the same page.
const page = crypto.randomUUID();
let turn = 0;
export const nextTurn = () => ({ page, turn: ++turn });
