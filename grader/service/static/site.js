// Small comforts for every page. Nothing here is needed for the site to work.

document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

document.addEventListener("click", (event) => {
  // The second click of a double click would send the form again, and adopt or copy twice.
  const sender = event.target.closest("form[method=post] button.primary, form.inline > button");
  if (sender && event.detail > 1) event.preventDefault();
  if (event.target.closest("[data-print]")) window.print();
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.contains(event.target)) menu.open = false;
  }
});

document.addEventListener("keydown", (event) => {
  const menu = event.key === "Escape" && document.querySelector(".menu[open]");
  if (menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

for (const select of document.querySelectorAll("select[data-guess-zone]")) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
}

for (const element of document.querySelectorAll("[data-needs-script]")) element.hidden = false;

for (const box of document.querySelectorAll("[data-ticks-all]")) {
  box.addEventListener("change", () => {
    for (const each of document.getElementsByName(box.dataset.ticksAll)) each.checked = box.checked;
  });
}

document.querySelector("[data-adds-columns]")?.addEventListener("click", (event) => {
  for (const select of event.target.form.querySelectorAll(".mapping select")) select.value = "NEW";
});

for (const button of document.querySelectorAll("[data-copies]")) {
  button.addEventListener("click", async () => {
    const box = document.getElementById(button.dataset.copies);
    box.select();
    try {
      await navigator.clipboard.writeText(box.value);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected: now copy it";
    }
  });
}
