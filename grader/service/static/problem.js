// Submits answers without a reload, shows how each is being read, and keeps a draft of them.
// The server renders every word; this only swaps the parts that it sends, by id.

const form = document.getElementById("answers");
const submitButton = form.querySelector("button.primary");
const boxes = [...form.elements].filter((element) => element.name.startsWith("answer-"));
const READING_DELAY = 450;
const FIRST_POLL_DELAY = 60;
const LONGEST_POLL_DELAY = 2000;

let edits = 0; // a reply to a request that was sent before the latest edit is out of date
let exchanges = 0; // likewise for the latest submission
let readingTimer;
let isSending = false;

const isTick = (box) => box.type === "radio" || box.type === "checkbox";
const history = () => document.getElementById("history");
const pause = (delay) => new Promise((resolve) => setTimeout(resolve, delay));

// Storage can be switched off or full, and the page works without it.
function withStorage(use) {
  try {
    return use(localStorage, form.dataset.draftKey);
  } catch {
    return null;
  }
}

function saveDraft() {
  const values = boxes.map((box) => (isTick(box) ? box.checked : box.value));
  const draft = { after: history().dataset.lastSubmission, values };
  withStorage((storage, key) => storage.setItem(key, JSON.stringify(draft)));
}

function restoreDraft() {
  const draft = withStorage((storage, key) => JSON.parse(storage.getItem(key)));
  if (draft?.after !== history().dataset.lastSubmission) return;
  if (draft.values.length !== boxes.length) return;
  boxes.forEach((box, index) => (box[isTick(box) ? "checked" : "value"] = draft.values[index]));
  edits += 1;
  showReadings();
}

async function request(url, body) {
  const response = await fetch(url, {
    method: body ? "POST" : "GET",
    body,
    headers: { "X-Fragment": "1" },
    signal: AbortSignal.timeout?.(20000),
  });
  if (response.redirected) return { loginUrl: response.url };
  if (response.status === 204) return {};
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (response.ok) return { parts: page.body.firstElementChild };
  const refusal = page.querySelector("main h1 + p")?.textContent;
  if (response.status < 500 && refusal) return { refusal };
  throw new Error(response.statusText);
}

const filledForm = () => new URLSearchParams(new FormData(form));

// Live regions are announced when their content changes, so each keeps its element.
function show(parts, isWanted) {
  if (parts.dataset.variant !== form.elements.variant.value) return location.reload();
  const [earlierHistory, earlierMistakes] = [history(), mistakes()];
  for (const part of [...parts.children].filter(isWanted)) {
    const current = document.getElementById(part.id);
    if (!current.hasAttribute("aria-live")) current.replaceWith(part);
    else if (current.innerHTML !== part.innerHTML) current.replaceChildren(...part.childNodes);
  }
  for (const box of boxes.filter((each) => !isTick(each))) {
    const isInvalid = box.closest(".question").querySelector("[data-verdict=invalid]");
    box.setAttribute("aria-invalid", Boolean(isInvalid));
  }
  const progress = document.querySelector(".steps [aria-current] [data-progress]");
  progress?.replaceWith(parts.nextElementSibling);
  if (history() !== earlierHistory) reveal(mistakes().find((each) => !earlierMistakes.includes(each)));
}

const mistakes = () => [...form.querySelectorAll("[data-verdict=incorrect]")];

// On a phone, the note on a wrong answer can be a screen above the button that was pressed.
function reveal(verdict) {
  if (document.getElementById("message").childElementCount) return;
  const behavior = matchMedia("(prefers-reduced-motion)").matches ? "instant" : "smooth";
  verdict?.closest(".question").scrollIntoView({ block: "nearest", behavior });
}

const isResult = (part) => part.classList.contains("result");

function isAnswered(result) {
  const question = document.getElementById(result.id).closest(".question");
  const own = boxes.filter((box) => question.contains(box));
  return own.some((box) => box.value && (box.checked || !isTick(box)));
}

function warn(text) {
  const notice = Object.assign(document.createElement("div"), { className: "notice error" });
  notice.textContent = text;
  document.getElementById("message").replaceChildren(notice);
}

async function showReadings() {
  const [edit, exchange] = [edits, exchanges];
  const { parts } = await request(form.dataset.readingUrl, filledForm()).catch(() => ({}));
  if (parts && edit === edits && exchange === exchanges) show(parts, isResult);
}

async function awaitVerdicts(attempt, edit, exchange) {
  const url = `${form.dataset.resultsUrl}?attempt=${attempt}`;
  for (let delay = FIRST_POLL_DELAY; ; delay = Math.min(delay * 2, LONGEST_POLL_DELAY)) {
    await pause(delay);
    const { parts, loginUrl, refusal } = await request(url).catch(() => ({}));
    if (exchange !== exchanges) return;
    if (loginUrl) return location.reload();
    if (refusal) return warn(refusal);
    if (!parts) continue;
    exchanges += 1;
    show(parts, (part) => !isResult(part) || (edit === edits && isAnswered(part)));
    if (edit !== edits) showReadings();
    return;
  }
}

async function submit() {
  clearTimeout(readingTimer);
  const [edit, exchange] = [edits, (exchanges += 1)];
  const { parts, loginUrl, refusal } = await request(form.action, filledForm());
  if (loginUrl) return location.assign(loginUrl);
  if (refusal) return warn(`Your answers were not submitted. ${refusal}`);
  show(parts, (part) => !isResult(part) || edit === edits);
  const attempt = parts.dataset.accepted ?? "";
  if (attempt && edit === edits) withStorage((storage, key) => storage.removeItem(key));
  else saveDraft();
  // Answers that rode along in the address would come back over these at the next reload.
  if (attempt && location.search) window.history.replaceState(null, "", location.pathname);
  form.querySelector("[aria-invalid=true]")?.focus();
  if ("pending" in history().dataset) awaitVerdicts(attempt, attempt ? edit : -1, exchange);
}

form.addEventListener("submit", async (event) => {
  if (event.submitter?.hasAttribute("formaction")) return;
  event.preventDefault();
  if (isSending) return;
  isSending = true;
  submitButton?.setAttribute("aria-disabled", "true");
  try {
    await submit();
  } catch {
    warn("The site did not answer, so this may not be submitted. Submit again: the same answers never use a second attempt.");
  } finally {
    isSending = false;
    submitButton?.removeAttribute("aria-disabled");
  }
});

form.addEventListener("input", (event) => {
  edits += 1;
  event.target.closest(".question").querySelector(".result").replaceChildren();
  saveDraft();
  clearTimeout(readingTimer);
  readingTimer = setTimeout(showReadings, READING_DELAY);
});

restoreDraft();
if ("pending" in history().dataset) awaitVerdicts("", edits && -1, exchanges);
