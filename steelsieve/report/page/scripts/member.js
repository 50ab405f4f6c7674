// The panel for the chosen member.

function resultList(member) {
  const { members, sections } = tables;
  const of = (name) => members[name]?.[member];
  const entries = [
    [of("section") ? "Section" : "Shown for", sections.section[of("row")]],
    ["Grade", sections.grade[of("row")]],
    ["Utilisation", !Number.isNaN(of("utilisation")) && html("b", {}, ratio(of("utilisation")))],
    ["Check", of("check") + (of("clause") && ` (${of("clause")})`)],
    ["Case", of("case")],
    ["At", of("x_m") >= 0 && `${fixed(of("x_m"), 2)} m`],
    ["Length", `${fixed(of("length") / 1000, 2)} m`],
    ["Mass", of("mass_kg") >= 0 && `${fixed(of("mass_kg"), 1)} kg`],
    ["Studs", of("studs") > 0 && `${of("studs")}, in rows ${of("stud_spacing_mm")} mm apart`],
    ["Precamber", of("precamber_mm") > 0 && `${of("precamber_mm")} mm`],
    ["Transverse bars", of("transverse_needed_mm2_per_m") > 0 && `${of("transverse_needed_mm2_per_m")} mm²/m`],
    ["Frequency", of("screened_frequency_hz") > 0 && `${fixed(of("screened_frequency_hz"), 2)} Hz (a screen)`],
    ["Group", of("group") !== of("member") && of("group")],
    ["In the input", settings.command !== "check" && of("given_row") >= 0 && sections.section[of("given_row")]],
  ];
  return html("dl", {}, entries.filter(([, value]) => value).map(([name, value]) => [html("dt", {}, name), html("dd", {}, value)]));
}

const titled = (title, ...content) => [html("h4", {}, title), content];
const bullets = (title, id, texts) =>
  texts.length > 0 && titled(title, html("ul", { id }, texts.map((text) => html("li", {}, text))));

function showMember(member) {
  const { members, advice, points } = tables;
  const button = sheetButton(member);
  const lighter = members.next_lighter?.[member];
  const panel = byId("member");
  panel.replaceChildren();
  filled(panel, {}, [
    html("div", { class: "heading" }, html("h3", {}, members.member[member]), statusBadge(members.status[member]), button),
    html("div", { class: "result" }, resultList(member), members.row[member] >= 0 && drawSection(members.row[member])),
    bullets("Notes", "member-notes", members.notes[member].split("; ").filter(Boolean).map(ticks)),
    bullets("What would help", "member-advice", advice.text.filter((_, row) => advice.member[row] === member)),
    titled(points.case[member] ? `Restraints and moments in ${points.case[member]}` : "Restraints and moments", momentFigure(member)),
    titled("Candidates", candidateFigure(member),
      lighter && html("p", {}, `The next lighter, ${lighter}, fails: ${members.next_lighter_reason[member]}.`)),
    !button && titled("Calculation sheet",
      html("p", { class: "quiet" }, "Not carried in this file. This command prints it:"),
      html("pre", {}, html("code", { id: "explain" }, explainCommand(member)))),
  ]);
}
