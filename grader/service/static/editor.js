// Previews a problem as it is typed, and keeps a draft in the browser until it is saved.
// The server renders every word; this only swaps parts of its reply into the page, by id.

const form = document.getElementById("editor");
const { text, base, seed, csrf_token: token } = form.elements;
const part = (id) => document.getElementById(id);
const served = { text: text.value, base: base.value };
const TYPING_DELAY = 500;

let timer;
let turn = Promise.resolve(); // one request at a time, so that replies arrive in order
let isPreviewWaiting = false;
let isSaving = false;

// The tab's own draft comes first, and the browser's outlives the tab. Either can be switched off.
function inEachStorage(use) {
  return ["sessionStorage", "localStorage"].map((name) => {
    try {
      return use(window[name], form.dataset.draftKey);
    } catch {
      return null;
    }
  });
}

const forgetDraft = () => inEachStorage((storage, key) => storage.removeItem(key));

function keepDraft() {
  const draft = JSON.stringify({ text: text.value, base: base.value });
  inEachStorage((storage, key) => storage.setItem(key, draft));
}

function restoreDraft() {
  const draft = inEachStorage((storage, key) => JSON.parse(storage.getItem(key))).find(Boolean);
  if (!draft) return;
  if (draft.text === served.text) return forgetDraft();
  part("restored").hidden = false;
  setText(draft);
}

function setText(values) {
  text.value = values.text;
  base.value = values.base;
  numberLines();
  preview();
}

function numberLines() {
  const count = text.value.split("\n").length;
  const faulty = [...part("errors").querySelectorAll("[data-line]")].map((a) => +a.dataset.line);
  const numbers = Array.from({ length: Math.min(count, 9999) }, (_, index) => {
    const label = `${index + 1}`;
    if (!faulty.includes(index + 1)) return [label, "\n"];
    return [Object.assign(document.createElement("mark"), { textContent: label }), "\n"];
  });
  part("line-numbers").replaceChildren(...numbers.flat());
  text.rows = Math.max(count + 2, 24);
  text.scrollTop = 0;
}

async function post(action) {
  const body = new URLSearchParams(new FormData(form));
  body.set("action", action);
  const response = await fetch(location.href, {
    method: "POST",
    body,
    headers: { "X-Fragment": "1" },
    signal: AbortSignal.timeout?.(60000),
  });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return { response, page, fields: page.getElementById("editor")?.elements };
}

async function send(action) {
  const sent = text.value;
  let reply = await post(action);
  if (reply.response.status === 400 && reply.fields) {
    token.value = reply.fields.csrf_token.value; // the author has logged in again
    reply = await post(action);
  }
  const { response, page, fields } = reply;
  if (response.status === 401) return warn("logged-out");
  if (response.status === 204) {
    if (sent === text.value) forgetDraft();
    return location.assign(response.headers.get("Location"));
  }
  if (!fields) return warn("unreachable");
  seed.value = fields.seed.value;
  if (action === "save") {
    swap(page, "message");
    base.value = fields.base.value;
    part("message").scrollIntoView({ block: "center" });
  } else if (response.ok && !page.querySelector("#errors .error")) {
    part("message").querySelector(".error")?.remove();
  }
  swap(page, "errors");
  const isEmpty = page.getElementById("shown").hasAttribute("data-empty");
  part("shown").classList.toggle("out-of-date", isEmpty);
  if (!isEmpty) swap(page, "shown");
  numberLines();
}

// Live regions are announced when their content changes, so each keeps its element.
function swap(page, id) {
  const fresh = page.getElementById(id);
  if (fresh.innerHTML !== part(id).innerHTML) part(id).replaceChildren(...fresh.childNodes);
}

function warn(templateId) {
  part("errors").replaceChildren(part(templateId).content.cloneNode(true));
}

function inTurn(job) {
  turn = turn.then(job).catch(() => warn("unreachable"));
}

function preview() {
  if (isPreviewWaiting) return;
  isPreviewWaiting = true;
  inTurn(() => {
    isPreviewWaiting = false;
    return send("preview");
  });
}

// A double click must not answer the warning of a colleague's version before it has been seen.
function save() {
  if (isSaving) return;
  isSaving = true;
  inTurn(() => send("save").finally(() => (isSaving = false)));
}

function goToLine(number) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  text.focus({ preventScroll: true });
  text.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  const marks = [...part("line-numbers").querySelectorAll("mark")];
  marks.find((mark) => +mark.textContent === number)?.scrollIntoView({ block: "center" });
}

text.addEventListener("input", () => {
  keepDraft();
  numberLines();
  clearTimeout(timer);
  timer = setTimeout(preview, TYPING_DELAY);
});

text.addEventListener("keydown", (event) => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    save();
  } else if (event.key === "Enter" && !event.isComposing) {
    const before = text.value.slice(0, text.selectionStart);
    const indent = before.slice(before.lastIndexOf("\n") + 1).match(/^ */)[0];
    // The only way to insert text that the browser's Undo knows of.
    if (indent && document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
  }
});

form.addEventListener("submit", (event) => {
  const action = event.submitter?.value;
  if (action === "download") return;
  event.preventDefault();
  if (action === "save") save();
  else inTurn(() => send(action));
});

part("errors").addEventListener("click", (event) => {
  const line = event.target.dataset.line;
  if (!line) return;
  event.preventDefault();
  goToLine(+line);
});

part("restored").querySelector("button").addEventListener("click", () => {
  if (!window.confirm("Discard the text that you have not saved?")) return;
  forgetDraft();
  part("restored").hidden = true;
  setText(served);
});

if ("unsaved" in form.dataset) keepDraft();
else restoreDraft();
