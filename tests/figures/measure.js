// Lists the faults of some figures, from the boxes that the browser gives their labels.
({ figures, smallest }) => {
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const holds = (outer, inner) =>
    outer.x <= inner.x && inner.x + inner.width <= outer.x + outer.width &&
    outer.y <= inner.y && inner.y + inner.height <= outer.y + outer.height;

  // Figures hold only straight runs, and circles written as two arcs.
  function cornersOf(data) {
    const numbers = data.match(/-?[\d.]+/g).map(Number);
    if (data.includes("a")) {
      const [x, y, radius] = numbers;
      return Array.from({ length: 61 }, (_, step) => (step * Math.PI) / 30).map((angle) =>
        [x + radius + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
    }
    const corners = numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]]]));
    return data.endsWith("Z") ? [...corners, corners[0]] : corners;
  }

  function segmentsOf(svg) {
    return [...svg.querySelectorAll("g > path")].flatMap((path) => {
      const radius = Number(path.parentNode.getAttribute("stroke-width") ?? 0) / 2;
      return path.getAttribute("d").split(/(?=M)/).map(cornersOf).flatMap((corners) =>
        corners.slice(1).map((end, index) => ({ start: corners[index], end, radius })));
    });
  }

  function crosses({ start: [x1, y1], end: [x2, y2], radius }, box) {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const bounds = {
      x: Math.min(x1, x2) - radius, width: Math.abs(dx) + 2 * radius,
      y: Math.min(y1, y2) - radius, height: Math.abs(dy) + 2 * radius,
    };
    const aside = dx * (box.y + box.height / 2 - y1) - dy * (box.x + box.width / 2 - x1);
    const reach = (box.width * Math.abs(dy) + box.height * Math.abs(dx)) / 2;
    return overlap(bounds, box) && Math.abs(aside) <= reach + radius * Math.hypot(dx, dy);
  }

  const faults = [];
  const holder = document.querySelector("div");
  for (const [name, source] of Object.entries(figures)) {
    holder.innerHTML = source;
    const svg = holder.firstElementChild;
    const frame = svg.viewBox.baseVal;
    const texts = [...svg.querySelectorAll("text")];
    const boxes = texts.map((text) => text.getBBox());
    const sizes = texts.map((text) => Number(text.getAttribute("font-size")));
    const letters = (Math.max(...sizes) * svg.getBoundingClientRect().width) / frame.width;
    if (letters < smallest) faults.push(`${name}: its letters are ${letters.toFixed(1)} px high`);
    const lines = segmentsOf(svg);
    boxes.forEach((box, index) => {
      const label = `'${texts[index].textContent}'`;
      if (!holds(frame, box)) faults.push(`${name}: ${label} leaves the frame`);
      if (lines.some((line) => crosses(line, box))) faults.push(`${name}: a line crosses ${label}`);
      boxes.slice(index + 1).forEach((other, step) => {
        const its = texts[index + 1 + step].textContent;
        if (overlap(box, other)) faults.push(`${name}: ${label} overlaps '${its}'`);
      });
    });
  }
  return faults;
}
