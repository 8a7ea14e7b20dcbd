// Lists the faults of some figures, from the boxes that the browser gives their labels.
({ figures, smallest }) => {
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const holds = (box, [x, y]) =>
    box.x <= x && x <= box.x + box.width && box.y <= y && y <= box.y + box.height;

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

  const cornersOfBox = ({ x, y, width, height }) =>
    [[x, y], [x + width, y], [x + width, y + height], [x, y + height]];

  // A turned label is measured in its own frame, where its box is upright.
  function measured(text) {
    const turn = DOMMatrix.fromMatrix(text.transform.baseVal.consolidate()?.matrix);
    const by = (matrix) => ([x, y]) =>
      [matrix.a * x + matrix.c * y + matrix.e, matrix.b * x + matrix.d * y + matrix.f];
    const box = text.getBBox();
    const corners = cornersOfBox(box).map(by(turn));
    const [inward, isUpright] = [by(turn.inverse()), turn.isIdentity];
    const sides = corners.map((start, k) => ({ start, end: corners[(k + 1) % 4], radius: 0 }));
    const isCrossedBy = (line) => crosses(
      isUpright ? line : { ...line, start: inward(line.start), end: inward(line.end) }, box);
    return { name: `'${text.textContent}'`, corners, sides, isCrossedBy };
  }

  const faults = [];
  const holder = document.querySelector("div");
  for (const [name, source] of Object.entries(figures)) {
    holder.innerHTML = source;
    const svg = holder.firstElementChild;
    const frame = svg.viewBox.baseVal;
    const texts = [...svg.querySelectorAll("text")];
    const labels = texts.map(measured);
    const sizes = texts.map((text) => Number(text.getAttribute("font-size")));
    const letters = (Math.max(...sizes) * svg.getBoundingClientRect().width) / frame.width;
    if (letters < smallest) faults.push(`${name}: its letters are ${letters.toFixed(1)} px high`);
    const lines = segmentsOf(svg);
    labels.forEach((label, index) => {
      const fault = (words) => faults.push(`${name}: ${words}`);
      if (!label.corners.every((at) => holds(frame, at))) fault(`${label.name} leaves the frame`);
      if (lines.some(label.isCrossedBy)) fault(`a line crosses ${label.name}`);
      for (const other of labels.slice(index + 1)) {
        if (other.sides.some(label.isCrossedBy) || label.sides.some(other.isCrossedBy)) {
          fault(`${label.name} overlaps ${other.name}`);
        }
      }
    });
  }
  return faults;
}
