// Narrows the list of problems as the instructor types, and counts those that are ticked.

const picker = document.querySelector(".picker");
const filter = document.getElementById("problem-filter");

function update() {
  const words = filter.value.toLowerCase().split(/\s+/);
  for (const label of picker.querySelectorAll(".check")) {
    const text = label.textContent.toLowerCase();
    label.hidden = !label.control.checked && !words.every((word) => text.includes(word));
  }
  const count = picker.querySelectorAll(":checked").length;
  document.getElementById("chosen-count").textContent = `${count} chosen`;
}

picker.addEventListener("input", update);
filter.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
update();
