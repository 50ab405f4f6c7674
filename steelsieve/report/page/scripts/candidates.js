// A member's candidates: mass against utilisation.

const CANDIDATE_STATES = ["within the limit", "over the limit", "breaks a rule"];
const BREAKS_RULE = 2;

function candidateMark(state, x, y, offScale) {
  if (state === BREAKS_RULE) return svg("path", { class: "breaks-rule", d: `M${x - 3} ${y - 3}l6 6m0 -6l-6 6` });
  if (offScale) return svg("path", { class: "over-limit", d: `M${x} ${y - 3}l3 6h-6z` });
  return svg("circle", { class: state ? "over-limit" : "passes", cx: x, cy: y, r: state ? 2.8 : 3.2 });
}

function candidateWords(candidate) {
  const { candidates: { row, utilisation, state, reason }, sections } = tables;
  const value = utilisation[candidate] >= settings.offScale ? `${settings.offScale / 1000} or more` : ratio(utilisation[candidate]);
  return [
    `${sections.section[row[candidate]]}, grade ${sections.grade[row[candidate]]}`,
    `${short(sections.mass_kg_m[row[candidate]])} kg/m, utilisation ${value}`,
    [CANDIDATE_STATES[state[candidate]], settings.reasons[reason[candidate]]].filter(Boolean).join(": "),
  ].join("\n");
}

function massTicks(low, high) {
  const steps = high / low > 40 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  return range(-1, 5).flatMap((power) => steps.map((step) => step * 10 ** power)).filter((mass) => mass >= low && mass <= high);
}

function candidateFigure(member) {
  const { candidates, sections, members } = tables;
  const rows = rowsOf(candidates, member);
  if (!rows.length || Number.isNaN(members.utilisation[member])) return html("p", { class: "quiet" }, "None could be checked.");
  const [width, height, left, right, top, bottom] = [426, 176, 34, 418, 20, 144];
  const mass = (candidate) => sections.mass_kg_m[candidates.row[candidate]];
  const [low, high] = [Math.min(...rows.map(mass)) / 1.15, Math.max(...rows.map(mass)) * 1.15];
  const ceiling = 2 * Math.max(settings.limit, 1);
  const logarithmic = linear(Math.log(low), Math.log(high), left, right);
  const x = (value) => logarithmic(Math.log(value));
  const y = linear(0, ceiling, bottom, top);
  const spots = rows.map((candidate) => {
    const utilisation = candidates.utilisation[candidate] / 1000;
    return { candidate, x: x(mass(candidate)), y: y(Math.min(utilisation, ceiling)), offScale: utilisation > ceiling };
  });
  const chosen = spots.find(({ candidate }) => candidates.row[candidate] === members.row[member]);
  const toLeft = chosen?.x > 0.7 * width;
  const chart = drawing(width, height, "Candidates: mass against utilisation",
    gridLines(roundTicks(ceiling, 6), y, left, right, (value) => fixed(value, 1)),
    line(left, bottom, right, bottom, "axis"),
    massTicks(low, high).map((value) => [line(x(value), bottom, x(value), bottom + 4, "axis"), label(x(value), bottom + 15, short(value))]),
    label((left + right) / 2, height - 3, "Mass, kg/m (logarithmic)"),
    label(0, 10, "Utilisation", "start"),
    line(left, y(settings.limit), right, y(settings.limit), "limit"),
    label(toLeft ? left + 2 : right, y(settings.limit) - 4, "limit", toLeft ? "start" : "end"),
    svg("g", { class: "marks" }, spots.map((spot) => candidateMark(candidates.state[spot.candidate], spot.x, spot.y, spot.offScale))),
    chosen && [
      svg("circle", { class: "ring", cx: chosen.x, cy: chosen.y, r: 7 }),
      label(chosen.x + (toLeft ? -9 : 9), chosen.y - 7, sections.section[members.row[member]], toLeft ? "end" : "start", "strong haloed"),
    ]);
  withTooltip(chart, (event) => {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM().inverse());
    const distance = (spot) => Math.hypot(spot.x - at.x, spot.y - at.y);
    const least = Math.min(...spots.map(distance));
    const nearest = least < 14 ? spots.filter((spot) => distance(spot) < least + 0.3) : [];
    return nearest.slice(0, 4).map((spot) => candidateWords(spot.candidate)).join("\n\n");
  });
  const lighterPasses = chosen && rows.some((each) => !candidates.state[each] && mass(each) < mass(chosen.candidate));
  const remarks = [
    rows.length < candidates.offered[member] && `These are the ${rows.length} nearest in mass, of ${fixed(candidates.offered[member])}.`,
    settings.command === "size" && lighterPasses && "The lighter sections that suit this member fail for another in its group.",
  ].filter(Boolean);
  return html("figure", { id: "candidates" },
    chart,
    legend([
      ...CANDIDATE_STATES.map((words, state) => [candidateMark(state, 0, 0, false), words]),
      [candidateMark(1, 0, 0, true), "off scale"],
    ]),
    remarks.length > 0 && html("p", { class: "quiet" }, remarks.join(" ")));
}
