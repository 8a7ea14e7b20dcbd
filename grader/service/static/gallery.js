// Filters the gallery as the instructor types, and counts the problems that are ticked.
// The filters and ticks are kept in the address, so a reload or Back finds them again.

const filters = document.querySelector(".filters");
const controls = [...filters.querySelectorAll("input, select")];
const TYPING_DELAY = 250;

let timer;

const ticks = () => [...document.querySelectorAll("[name=problem]:checked")];

function query() {
  const values = new URLSearchParams(location.search);
  for (const name of ["problem", "filter", ...controls.map((each) => each.name)]) values.delete(name);
  for (const { name, value } of [...controls, ...ticks()]) if (value) values.append(name, value);
  return `?${values}`;
}

function showCount() {
  const count = document.getElementById("chosen-count");
  if (count) count.textContent = `${ticks().length} chosen`;
}

function keepInAddress() {
  history.replaceState(null, "", query());
  showCount();
}

// A problem's page links back to the gallery as it was left.
function carryQuery(event) {
  const link = event.target.closest(".problem-card a");
  if (link && location.search) link.search = new URLSearchParams({ gallery: query().slice(1) });
}

async function refresh() {
  keepInAddress();
  const asked = query();
  const count = document.getElementById("match-count");
  try {
    const response = await fetch(filters.dataset.resultsUrl + asked);
    if (response.redirected) return location.reload();
    if (!response.ok) throw new Error(response.statusText);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (asked !== query()) return refreshSoon();
    document.getElementById("matches").replaceWith(page.getElementById("matches"));
    count.textContent = page.getElementById("match-count").textContent;
    showCount();
  } catch {
    count.textContent = "The site did not answer, so these are not filtered. Try again.";
  }
}

function refreshSoon() {
  clearTimeout(timer);
  timer = setTimeout(refresh, TYPING_DELAY);
}

filters.addEventListener("input", refreshSoon);
filters.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.type === "search") event.preventDefault();
});
document.addEventListener("click", carryQuery);
document.addEventListener("change", (event) => event.target.name === "problem" && keepInAddress());
showCount();
