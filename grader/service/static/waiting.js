// Follows work that the workers are doing, and reloads the page once it is done.

const card = document.querySelector("[data-waiting]");

async function look() {
  try {
    const response = await fetch(location.href);
    if (response.status < 500) {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const latest = page.querySelector("[data-waiting]");
      if (!latest) return location.reload();
      card.querySelector("progress").replaceWith(latest.querySelector("progress"));
      const [words, latestWords] = [card, latest].map((each) => each.querySelector("#waiting-for"));
      if (words.textContent !== latestWords.textContent) words.textContent = latestWords.textContent;
    }
  } catch {
    // The connection may come back, and the work goes on without it.
  }
  setTimeout(look, 1000);
}

setTimeout(look, 400);
