/** A bar chart of `{ name, ratio }` as SVG, with a line at 1. */
export function chartOf(title, rows) {
  const [left, top, step] = [180, 40, 24];
  const scale = 390 / Math.max(...rows.map(({ ratio }) => ratio));
  const bottom = top + rows.length * step;
  const bars = rows
    .toSorted((a, b) => b.ratio - a.ratio)
    .flatMap(({ name, ratio }, index) => {
      const [y, width] = [top + index * step, Math.round(ratio * scale)];
      return [
        `<text x="${left - 8}" y="${y + 14}" text-anchor="end">${name}</text>`,
        `<rect x="${left}" y="${y}" width="${width}" height="18" fill="#3b76b5"/>`,
        `<text x="${left + width + 6}" y="${y + 14}">${ratio.toFixed(1)}×</text>`,
      ];
    });
  const one = left + Math.round(scale);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="630" height="${bottom + 26}" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="white"/>',
    `<text x="12" y="22" font-weight="bold">${title}</text>`,
    ...bars,
    `<path d="M${one} ${top - 4}V${bottom}" stroke="black" stroke-dasharray="3"/>`,
    `<text x="${one}" y="${bottom + 16}" text-anchor="middle">the peer</text>`,
    "</svg>\n",
  ].join("\n");
}
