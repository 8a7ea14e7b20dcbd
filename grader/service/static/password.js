// Shows what is typed in a password box, and says how strong a new password is.

const TYPING_DELAY = 600;
const SENT_FIELDS = ["csrf_token", "name", "email", "username"];

function offerToShow(box, button) {
  function setShown(isShown) {
    box.type = isShown ? "text" : "password";
    button.firstElementChild.textContent = isShown ? "Hide" : "Show";
  }
  button.hidden = false;
  button.addEventListener("click", () => setShown(box.type === "password"));
  // A browser would remember a text box's value among its suggestions.
  box.form.addEventListener("submit", () => setShown(false));
}

async function adviceOn(box, { url, shortest }) {
  const missing = shortest - [...box.value].length;
  if (!box.value) return {};
  if (missing > 0) return { advice: `${missing} more character${missing > 1 ? "s" : ""} needed.` };
  const fields = [...new FormData(box.form)].filter(([name]) => SENT_FIELDS.includes(name));
  const body = new URLSearchParams([...fields, ["password", box.value]]);
  const response = await fetch(url, { method: "POST", body });
  return response.status === 200 ? response.json() : {};
}

function adviseWhileTyping(box, note) {
  let timer;
  async function advise() {
    const typed = box.value;
    const { tone = "", advice = "" } = await adviceOn(box, note.dataset).catch(() => ({}));
    if (box.value !== typed) return;
    note.className = `password-strength ${tone}`;
    note.textContent = advice;
  }
  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(advise, TYPING_DELAY);
  });
}

for (const frame of document.querySelectorAll(".password-box")) {
  const box = frame.querySelector("input");
  const note = frame.parentElement.querySelector(".password-strength");
  offerToShow(box, frame.querySelector("button"));
  if (note) adviseWhileTyping(box, note);
}
