// The pages that an LMS shows in a frame, and those that set one up.

document.querySelector("form[data-send-at-once]")?.submit();

document.querySelector("form[data-once]")?.addEventListener("submit", (event) => {
  event.target.querySelector("button").hidden = true;
  event.target.querySelector("[role=status]").hidden = false;
});

document.querySelector("[data-close-registration]")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});

for (const field of document.querySelectorAll("[data-select]")) {
  field.addEventListener("focus", () => field.select());
}

// A ticket works once, so the second click of a double click would end on a refusal.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.elements.ticket || form.target) return;
  if (form.dataset.sent) event.preventDefault();
  form.dataset.sent = "yes";
});
