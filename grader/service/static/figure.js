// A problem's figure is kept low enough to leave the answer boxes in view. This shows it full size.

function offerEnlarging(figure) {
  const [drawing, button, dialog] = figure.children;
  const ROOM_FOR_BUTTON = 30;

  // A figure that fills the width has little to gain, and the button would cover a part of it.
  new ResizeObserver(() => {
    if (dialog.open) return;
    const [box, shape] = [drawing.getBoundingClientRect(), drawing.viewBox.baseVal];
    const margin = (figure.clientWidth - (box.height * shape.width) / shape.height) / 2;
    button.hidden = margin < ROOM_FOR_BUTTON;
  }).observe(figure);

  figure.addEventListener("click", () => {
    if (dialog.open) return dialog.close();
    if (button.hidden) return;
    figure.style.height = `${figure.getBoundingClientRect().height}px`; // so that nothing moves
    dialog.prepend(drawing);
    dialog.showModal();
  });

  dialog.addEventListener("close", () => {
    figure.prepend(drawing);
    figure.style.height = "";
  });
}

document.querySelectorAll(".given .problem-figure").forEach(offerEnlarging);
