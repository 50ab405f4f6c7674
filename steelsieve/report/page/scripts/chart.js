// What the drawings share: colours, scales, axes and legends.

// Passes differ in lightness alone, so they read in grey and with any colour vision.
const PASS_BANDS = [[0.4, "#b4d3e8"], [0.6, "#77b1d8"], [0.8, "#3c88c2"], [0.9, "#16579d"], [1, "#0a2550"]];
const STATUS_COLOURS = { pass: "#3580bd", fail: "#e05a00", no_section: "#e05a00", not_covered: "#b8409f" };

function memberColour(member) {
  const { status, utilisation } = tables.members;
  if (status[member] !== "pass") return STATUS_COLOURS[status[member]];
  const within = ([top]) => utilisation[member] <= Math.round(1000 * top * settings.limit);
  return (PASS_BANDS.find(within) ?? PASS_BANDS.at(-1))[1];
}

const linear = (from, to, start, end) => (value) => start + ((value - from) / (to - from || 1)) * (end - start);
const line = (x1, y1, x2, y2, kind) => svg("line", { x1, y1, x2, y2, class: kind });
const label = (x, y, text, anchor = "middle", kind = "") =>
  svg("text", { x, y, "text-anchor": anchor, class: kind }, text);
const drawing = (width, height, description, ...children) =>
  svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description }, children);

function roundTicks(top, most, leastStep = 0) {
  const power = 10 ** Math.floor(Math.log10(top / most));
  const step = Math.max([1, 2, 5, 10].find((each) => top / (each * power) <= most) * power, leastStep);
  return range(0, Math.floor(top / step + 1e-6) + 1).map((count) => count * step);
}

const gridLines = (values, y, left, right, words) =>
  values.map((value) => [line(left, y(value), right, y(value), "grid"), label(left - 6, y(value) + 4, words(value), "end")]);

const legend = (entries) =>
  html("div", { class: "legend" }, entries.map(([mark, words]) =>
    html("span", {}, mark && svg("svg", { viewBox: "-9 -7 18 14", "aria-hidden": true }, mark), words)));
