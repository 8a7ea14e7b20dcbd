// Follows a problem's check, then brings in what its result changes. Typed answers are left alone.

const check = document.getElementById("check");
const POLL_DELAY = 700;

async function pageAt(url) {
  const response = await fetch(url, { redirect: "error" });
  if (!response.ok) throw new Error(response.statusText);
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

async function look() {
  try {
    const progress = (await pageAt(check.dataset.progressUrl)).querySelector("progress");
    if (!progress) return showResult(await pageAt(location.href));
    check.querySelector("progress").value = progress.value;
  } catch {
    // The connection may come back, and the check goes on without it.
  }
  setTimeout(look, POLL_DELAY);
}

function showResult(page) {
  for (const id of ["check", "uses", "assigning", "versions"]) {
    document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
  }
}

if (check.dataset.progressUrl) setTimeout(look, POLL_DELAY);
