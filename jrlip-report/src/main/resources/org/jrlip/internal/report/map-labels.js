"use strict";

// Puts each label beside its mark, on the first side where it covers no other label or mark and stays on the map.
// A label without room is left out until the reader zooms in. Each mark is {x, y, radius, text}.
// The towns, each {x, y, text} and the largest first, take what room is left.
function placeLabels(layer, marks, towns, size) {
  const MOST_LABELS = 60;
  const PIXELS_PER_TOWN = 28000;
  const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const visible = marks.filter(({ x, y }) => x > 0 && y > 0 && x < size.x && y < size.y);
  const zoomButtons = { left: 0, top: 0, right: 50, bottom: 80 };
  const taken = [zoomButtons, ...visible.map(({ x, y, radius }) => ({ left: x - radius, right: x + radius, top: y - radius, bottom: y + radius }))];
  const labels = visible.slice(0, MOST_LABELS).map((mark) => Object.assign(textElement(mark.text), { className: "center-label" }));
  layer.replaceChildren(...labels);
  const sizes = labels.map((label) => [label.offsetWidth + 2, label.offsetHeight]);
  labels.forEach((label, i) => {
    const { x, y, radius } = visible[i];
    const [width, height] = sizes[i];
    const box = SIDES.map(([across, down]) => {
      const left = x - width / 2 + across * (width / 2 + radius + 1);
      const top = y - height / 2 + down * (height / 2 + radius + 1);
      return { left, top, right: left + width, bottom: top + height };
    }).find((side) => side.left >= 0 && side.top >= 0 && side.right <= size.x && side.bottom <= size.y && !taken.some((other) => overlap(side, other)));
    if (box === undefined) {
      label.remove();
    } else {
      taken.push(box);
      Object.assign(label.style, { left: `${box.left}px`, top: `${box.top}px` });
    }
  });
  const named = new Set(visible.map(({ text }) => text.split(" · ")[0]));
  let room = Math.round((size.x * size.y) / PIXELS_PER_TOWN);
  for (const { x, y, text } of towns) {
    const box = { left: x - 14, right: x + 18 + 6 * text.length, top: y - 16, bottom: y + 16 };
    if (room > 0 && !named.has(text) && box.left > 0 && box.top > 0 && box.right < size.x && box.bottom < size.y && !taken.some((other) => overlap(box, other))) {
      const label = Object.assign(textElement(text), { className: "town-label" });
      Object.assign(label.style, { left: `${x}px`, top: `${y}px` });
      layer.append(label);
      taken.push(box);
      room--;
    }
  }
}
