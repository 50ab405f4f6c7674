// A cross-section to scale, with its dimensions. Outlines are in mm from the top left corner.

function roundedBox(x, y, width, height, radius) {
  const r = clamp(radius, 0, Math.min(width, height) / 2);
  const corner = (across, down) => `a${r} ${r} 0 0 1 ${across * r} ${down * r}`;
  const [flat, side] = [width - 2 * r, height - 2 * r];
  return `M${x + r} ${y}h${flat}${corner(1, 1)}v${side}${corner(-1, 1)}h${-flat}${corner(-1, -1)}v${-side}${corner(1, -1)}z`;
}

function outline(shape, { d, b, tf, tw, r }) {
  // The gap between the flanges on one side of the web, drawn downward (1) or upward (-1).
  const gap = (outstand, way) =>
    `v${way * tf}h${-way * (outstand - r)}a${r} ${r} 0 0 0 ${-way * r} ${way * r}v${way * (d - 2 * tf - 2 * r)}` +
    `a${r} ${r} 0 0 0 ${way * r} ${way * r}h${way * (outstand - r)}v${way * tf}`;
  if (shape === "channel") return `M0 0h${b}${gap(b - tw, 1)}h${-b}z`;
  if (shape.endsWith("-i")) return `M0 0h${b}${gap((b - tw) / 2, 1)}h${-b}${gap((b - tw) / 2, -1)}z`;
  const outer = shape === "chs" ? d / 2 : shape === "box" ? 0 : r;
  return roundedBox(0, 0, b, d, outer) + roundedBox(tw, tf, b - 2 * tw, d - 2 * tf, outer - tw);
}

function drawSection(row) {
  const { sections } = tables;
  const shape = sections.shape[row];
  const size = Object.fromEntries(["d", "b", "tf", "tw", "r", "t", "ri"].map((name) => [name, sections[name][row] || 0]));
  const scale = Math.min(112 / size.d, 112 / size.b);
  const [width, depth] = [size.b * scale, size.d * scale];
  const [left, top] = [100 - width / 2, 26];
  const [right, bottom] = [left + width, top + depth];
  const tick = (x, y) => line(x - 2.5, y + 2.5, x + 2.5, y - 2.5, "dimension");
  const centreline = sections.centreline[row]; // of a cold-formed section
  const wall = centreline ? size.t : (shape === "chs" || shape === "rhs") && size.tw;
  const walls = wall ? [`t ${short(wall)}`] : [`tf ${short(size.tf)}`, `tw ${short(size.tw)}`];
  if (size.r || size.ri) walls.push(centreline ? `ri ${short(size.ri)}` : `r ${short(size.r)}`);
  const steel = centreline
    ? { d: centreline, class: "bent-sheet", "stroke-width": Math.max(size.t, 1.2 / scale) }
    : { d: outline(shape, size), class: "steel", "vector-effect": "non-scaling-stroke" };
  return html("figure", { id: "section" },
    drawing(180, bottom + 37, `${sections.section[row]}, to scale`,
      svg("path", { ...steel, transform: `translate(${left} ${top}) scale(${scale})` }),
      svg("path", { class: "dimension", d: `M${left} ${top - 3}v-10m0 3H${right}m0 -3v10M${left - 3} ${top}h-10m3 0V${bottom}m-3 0h10` }),
      tick(left, top - 10), tick(right, top - 10), tick(left - 10, top), tick(left - 10, bottom),
      label(100, top - 15, short(size.b), "middle", "strong"),
      label(left - 14, top + depth / 2 + 4, short(size.d), "end", "strong"),
      label(100, bottom + 18, walls.join(" · ")),
      label(100, bottom + 32, `fy ${short(sections.fy[row])} MPa · ${short(sections.mass_kg_m[row])} kg/m`)));
}
