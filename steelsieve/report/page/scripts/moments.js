// A member's restraints, segments and moment diagrams in its governing combination.

const RESTRAINTS = "ULPF";
const [LATERAL, PARTIAL] = [1, 2];
const PLOT = { width: 426, left: 52, right: 408 };
const kilonewtonMetres = (moment) => fixed(moment / 1e6, moment < 1e7 ? 2 : 1);

const lateralMark = (x, y, way) => svg("path", { class: "restraint lateral", d: `M${x} ${y}l-3.5 ${-7 * way}h7z` });
const twistMark = (x, y, height) => svg("rect", { class: "restraint", x: x - 1, y, width: 2, height });

function drawRestraints(member, x, top) {
  const { members, nodes } = tables;
  const bottom = top + 12;
  const marks = range(members.first_node[member], members.end_node[member]).map((node) => {
    const at = x(nodes.x[node]);
    const both = Math.min(nodes.when_top[node], nodes.when_bottom[node]);
    return [
      [["top", top, 1], ["bottom", bottom, -1]].map(([flange, y, way]) => [
        nodes[`${flange}_continuous`][node] === 1 && line(at, y - way, x(nodes.x[node + 1]), y - way, "continuous"),
        both < PARTIAL && nodes[`when_${flange}`][node] >= LATERAL && lateralMark(at, y, way),
      ]),
      both >= PARTIAL && [twistMark(at, top - 5, 22), label(at, top - 9, RESTRAINTS[both], "middle", "strong")],
    ];
  });
  return [
    svg("rect", { class: "beam", x: PLOT.left, y: top, width: PLOT.right - PLOT.left, height: bottom - top }),
    label(0, top + 1, "top", "start"), label(0, bottom + 6, "bottom", "start"),
    marks,
  ];
}

const segmentEnds = (row) => RESTRAINTS[tables.segments.start_kind[row]] + RESTRAINTS[tables.segments.end_kind[row]];

const FLANGES = ["top", "bottom"];
const SEGMENT_DEPTH = 17;
const isColdFormed = (member) => Boolean(tables.sections.centreline[tables.members.row[member]]);

// Each flange of a cold-formed member has its own segments, so each has its own row.
function drawSegments(rows, x, first, flanges) {
  const { segments } = tables;
  return rows.map((row, place) => {
    const [start, end] = [x(segments.start[row]), x(segments.end[row])];
    const top = first + SEGMENT_DEPTH * flanges.indexOf(segments.flange[row]);
    return [
      svg("rect", { class: "segment", x: start, y: top, width: end - start, height: SEGMENT_DEPTH }),
      end - start > 13 && label((start + end) / 2, top + 12.5, end - start > 44 ? `${place + 1}: ${segmentEnds(row)}` : `${place + 1}`),
    ];
  });
}

function segmentTable(rows, coldFormed) {
  const { start, end, M, alpha_m: alphaM, kl, kr, flange, ley, lez } = tables.segments;
  const metres = (length) => (length < Infinity ? fixed(length / 1000, 2) : "–");
  const [headers, factors] = coldFormed
    ? [["Flange", "ley, m", "lez, m"], (row) => [FLANGES[flange[row]], metres(ley[row]), metres(lez[row])]]
    : [["αm", "kl", "kr"], (row) => [fixed(alphaM[row], 2), fixed(kl[row], 1), fixed(kr[row], 2)]];
  const cells = (tag, texts) => html("tr", {}, texts.map((text) => html(tag, { class: "number" }, text)));
  return html("div", { class: "wide" }, html("table", { id: "segments" },
    html("thead", {}, cells("th", [coldFormed ? "No." : "Segment", "From, m", "To, m", "Ends", "M*, kNm", ...headers])),
    html("tbody", {}, rows.map((row, place) => cells("td", [
      `${place + 1}`, metres(start[row]), metres(end[row]), segmentEnds(row),
      M[row] ? kilonewtonMetres(M[row]) : "–", ...factors(row),
    ])))));
}

// Sagging is drawn downward, on the tension side. Max and Min rows give two curves.
function drawMoments(member, axis, top, height) {
  const { members, points } = tables;
  const rows = rowsOf(points, member);
  const governing = (settings.placeSteps * members.x_in_run[member]) / members.run_length[member] || 0;
  const [mean, spread, rise] = ["mean", "spread", "rise"].map((name) => points[`${name}_${axis}`]);
  const [sagging, hogging] = [points[`sagging_${axis}`][member], points[`hogging_${axis}`][member]];
  const step = Math.max(sagging, hogging) / settings.momentSteps;
  const y = linear(-hogging / step, sagging / step, top + 14, top + height - 14);
  const x = linear(0, settings.placeSteps, PLOT.left, PLOT.right);
  const curve = (side) => {
    const moment = (row) => mean[row] + side * spread[row];
    const pieces = rows.slice(1).map((row) =>
      `Q${x((points.x[row - 1] + points.x[row]) / 2)} ${y((moment(row - 1) + moment(row)) / 2 + 2 * rise[row - 1])} ${x(points.x[row])} ${y(moment(row))}`);
    return svg("path", { class: "moment", d: `M${x(points.x[rows[0]])} ${y(0)}V${y(moment(rows[0]))}${pieces.join("")}V${y(0)}` });
  };
  const peak = (moment, side) => {
    if (moment < step) return null;
    const reach = (row) => side * mean[row] + spread[row];
    const most = Math.max(...rows.map(reach));
    const away = (row) => Math.abs(points.x[row] - governing);
    const [nearest] = rows.filter((row) => reach(row) === most).sort((one, other) => away(one) - away(other));
    const at = clamp(x(points.x[nearest]), PLOT.left + 8, PLOT.right - 8);
    return label(at, y((side * moment) / step) + (side > 0 ? 12 : -4), (side > 0 ? "" : "−") + kilonewtonMetres(moment), "middle", "strong haloed peak");
  };
  const middle = top + height / 2;
  return [
    curve(1), rows.some((row) => spread[row]) && curve(-1),
    line(PLOT.left, y(0), PLOT.right, y(0), "axis"),
    label(0, middle - 2, `M${axis}`, "start", "strong"), label(0, middle + 11, "kNm", "start"),
    peak(sagging, 1), peak(hogging, -1),
  ];
}

function diagramCaption(member, bent, segments) {
  const { points, members } = tables;
  const axial = ["compression", "tension"].filter((name) => points[name][member] >= 50)
    .map((name) => `Greatest ${name} ${fixed(points[name][member] / 1000, 1)}\u00a0kN.`);
  return [
    bent.length ? "Moments are on the tension side, before amplification." : "No bending in this combination.",
    ...axial,
    points.serviceability[member] ? `A serviceability combination ${isColdFormed(member) ? "is drawn without" : "has no"} segments.` : "",
    !points.serviceability[member] && bent.includes("x") && !segments.length ? "The critical flange is held throughout." : "",
    isColdFormed(member) && segments.length ? "Each flange has its own segments. Their M* has any δs, and is one section's share in a lap." : "",
    members.end[member] - members.start[member] < members.run_length[member] - 1 ? "Distances are along the whole run; its other pieces are pale." : "",
  ].filter(Boolean).join(" ");
}

function momentFigure(member) {
  const { members, points } = tables;
  if (points.left_out[member]) return html("p", { class: "quiet" }, "Left out to keep this file small, as worse members come first.");
  if (!rowsOf(points, member).length) return html("p", { class: "quiet" }, "No combination governs, so there is no diagram.");
  const length = members.run_length[member];
  const x = linear(0, length, PLOT.left, PLOT.right);
  const segments = rowsOf(tables.segments, member);
  const bent = ["x", "y"].filter((axis) => Math.max(points[`sagging_${axis}`][member], points[`hogging_${axis}`][member]) > 1);
  const flanges = [...new Set(segments.map((row) => tables.segments.flange[row]))];
  const parts = [drawRestraints(member, x, 20), drawSegments(segments, x, 47, flanges)];
  if (isColdFormed(member)) parts.push(flanges.map((flange, place) => label(0, 59.5 + SEGMENT_DEPTH * place, FLANGES[flange], "start")));
  let bottom = segments.length ? 49 + SEGMENT_DEPTH * flanges.length : 44;
  const first = bottom;
  for (const axis of bent) {
    const height = axis === bent[0] ? 104 : 70;
    parts.push(drawMoments(member, axis, bottom, height));
    bottom += height;
  }
  const governing = members.x_in_run[member];
  if (governing >= 0) parts.unshift(line(x(governing), first, x(governing), bottom + 2, "place"));
  for (const [start, end] of [[0, members.start[member]], [members.end[member], length]]) {
    if (end - start > 1) parts.push(svg("rect", { class: "other-piece", x: x(start), y: 0, width: x(end) - x(start), height: bottom }));
  }
  parts.push(
    line(PLOT.left, bottom + 2, PLOT.right, bottom + 2, "axis"), label(0, bottom + 17, "x, m", "start"),
    roundTicks(length / 1000, 9).map((metres) =>
      [line(x(1000 * metres), bottom + 2, x(1000 * metres), bottom + 6, "axis"), label(x(1000 * metres), bottom + 17, short(metres))]));
  const picture = drawing(PLOT.width, bottom + 21, "Restraints, segments and moments", parts);
  picture.append(...picture.querySelectorAll("text, .restraint")); // above the veil over other pieces
  return html("figure", { id: "moments" },
    picture,
    legend([
      [twistMark(0, -6, 12), "F full, P partial"], [lateralMark(0, 4, 1), "L lateral"],
      [line(-8, 0, 8, 0, "continuous"), "continuous"], [line(0, -7, 0, 7, "place"), "governs"],
    ]),
    html("p", { class: "quiet" }, diagramCaption(member, bent, segments)),
    segments.length > 0 && segmentTable(segments, isColdFormed(member)));
}
