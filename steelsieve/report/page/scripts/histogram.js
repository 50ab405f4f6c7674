// How many members lie in each band of utilisation, by status.

const BAND = 50; // thousandths. A band includes its top, as a member at the limit passes.
const HISTOGRAM_SERIES = { pass: "pass", not_covered: "not covered", fail: "fail or no section" };

function countBands(bands) {
  const { utilisation, status } = tables.members;
  const counts = range(0, bands + 1).map(() => ({ pass: 0, not_covered: 0, fail: 0 }));
  utilisation.forEach((value, member) => {
    if (Number.isNaN(value)) return;
    const series = status[member] === "no_section" ? "fail" : status[member];
    counts[clamp(Math.ceil(value / BAND) - 1, 0, bands)][series]++;
  });
  return counts;
}

function drawHistogram() {
  const figure = byId("histogram");
  const [width, height, left, top, bottom] = [clamp(figure.clientWidth, 340, 640), 220, 46, 18, 184];
  const bands = Math.ceil((1000 * Math.max(settings.limit, 1) + 200) / BAND);
  const counts = countBands(bands);
  const totals = counts.map((each) => each.pass + each.not_covered + each.fail);
  const most = Math.max(...totals, 1);
  const x = linear(0, bands + 1, left, width - 8);
  const y = linear(0, most, bottom, top);
  const edge = (band) => fixed((band * BAND) / 1000, 2);
  const bars = counts.map((each, band) => {
    let below = 0;
    const parts = Object.keys(HISTOGRAM_SERIES).filter((series) => each[series]).map((series) => {
      const tall = Math.max(bottom - y(each[series]), 1.5);
      below += tall;
      return svg("rect", { x: x(band) + 1, y: bottom - below, width: x(1) - x(0) - 2, height: tall, fill: STATUS_COLOURS[series] });
    });
    const span = band === bands ? `Over ${edge(band)}` : `${edge(band)} to ${edge(band + 1)}`;
    return withTooltip(svg("g", { "data-count": totals[band] }, parts), () => `${span}: ${plural(totals[band], "member")}`);
  });
  const limit = x((1000 * settings.limit) / BAND);
  const unrated = tables.members.utilisation.filter(Number.isNaN).length;
  const entries = Object.entries(HISTOGRAM_SERIES)
    .filter(([series]) => counts.some((each) => each[series]))
    .map(([series, words]) => [svg("rect", { x: -5, y: -5, width: 10, height: 10, fill: STATUS_COLOURS[series] }), words]);
  figure.append(
    drawing(width, height, "Histogram of utilisation",
      gridLines(roundTicks(most, 5, 1), y, left, width - 8, (count) => fixed(count)),
      bars,
      line(left, bottom, width - 8, bottom, "axis"),
      range(0, bands).filter((band) => band % 4 === 0).map((band) => label(x(band), bottom + 15, fixed((band * BAND) / 1000, 1))),
      label(width - 2, bottom + 15, `> ${short((bands * BAND) / 1000)}`, "end"),
      label((left + width) / 2, height - 4, "Utilisation"),
      line(limit, top - 4, limit, bottom, "limit"),
      label(limit, top - 8, "limit")),
    legend(unrated ? [...entries, [null, `${plural(unrated, "member")} with no utilisation not shown`]] : entries),
  );
}
