"""What a sheet says in each state of a member, and what it does with users' text."""

from html.parser import HTMLParser
from xml.etree import ElementTree

import polars as pl
import pytest
from explain.sheets import checked, equations, key_in
from loads.synthetic_etabs import girder
from members.one_member import BEAM, span

from steelsieve._commands.documents import explain_findings
from steelsieve.checks.job import RunOptions, prepare
from steelsieve.loads.options import LoadOptions
from steelsieve.report.sheet import calculation_sheet, sheet_frame, sheet_page, sheet_style, sheet_text
from steelsieve.report.sheet.figures import number, ratio_text
from steelsieve.report.sheet.formula import as_text, parse, substitute
from steelsieve.report.sheet.mathml import as_mathml
from steelsieve.tables import InputError

UNIFORM = span(uniform=8.0)
COMBINATIONS = pl.DataFrame(
    {"combination": ["strong", "stiff"], "limit_state": ["uls", "sls"], "A": [1.2, 1.0]}
)


def tables(forces, member=None):
    member = BEAM | (member or {})
    return [
        pl.DataFrame([member]),
        pl.DataFrame({"member": member["member"], "case": "A"} | forces, strict=False),
    ]


def given(forces, member=None, *more, load_case=None):
    return calculation_sheet(checked([*tables(forces, member), *more])[0], 0, load_case)


def sized(inputs, name="B"):
    job = prepare(inputs, LoadOptions(), RunOptions(), given_sections=False)
    return calculation_sheet(*explain_findings(job, name, None, None, {}, ""))


def words(sheet):
    """The terminal's text, once the page has been drawn and the equations keyed in."""
    assert "</article>" in sheet_page(sheet)
    for step in equations(sheet):
        assert key_in(as_text(step.forms()[1])) == pytest.approx(step.value, rel=0.01, abs=1e-3), step
    return " ".join(sheet_text(sheet, 200).split())


def value(sheet, symbol):
    return sheet_frame(sheet).filter(symbol=symbol)["value"][0]


ENDS = {"x_m": [0.0, 6.0]}
STATES = {
    "zero forces": (ENDS | {"mx_knm": 0.0}, {}, "Every action is zero"),
    "tension": (ENDS | {"tension_kn": 300.0}, {}, "> tension (7.2): 300 of"),
    "both senses": (ENDS | {"compression_kn": [90.0, -200.0]}, {}, "Strength under A, in tension"),
    "no stations": ({"mx_knm": [30.0]}, {}, "Rows without a station act along the whole member"),
    "max and min": (
        {"x_m": [0.0, 0.0, 6.0, 6.0], "step": ["Max", "Min"] * 2, "mx_knm": [20.0, -10.0, 5.0, -30.0]},
        {},
        "-30.00 to 5.00",
    ),
    "cantilever": (ENDS | {"mx_knm": [-20.0, 0.0]}, {"ends": "FU"}, "αm = 1.25"),
    "leb": (UNIFORM, {"leb_m": 2.0}, "as given (5.6.3) Le = 2000 mm"),
    "leb of 0": (UNIFORM, {"leb_m": 0.0}, "leb is given as 0"),
    "continuous": (UNIFORM, {"top_restraints_m": "continuous"}, "held wherever there is moment"),
    "close restraints": (UNIFORM, {"top_restraints_m": "every 0.1"}, "most heavily used of 60 segments"),
    "channel": (ENDS | {"my_knm": -3.0}, {"section": "200PFC"}, "M*y compresses the web"),
    "pinned strut": (
        span(uniform=0.5) | {"compression_kn": 700.0},
        {"lex_m": 10.0, "ley_m": 1.0, "sway": "x", "delta_s": 1.1},
        "limit of 1.4 in 4.4.2.1, which does not apply",
    ),
    "too deep": (UNIFORM, {"max_depth_mm": 250.0}, "304 mm deep, and the input allows 250 mm"),
    "exhausted": (UNIFORM | {"compression_kn": 900.0}, {}, "FAILS no moment capacity left (8.4)"),
    "torsion": (UNIFORM | {"torsion_knm": 1.0}, {}, "bound on bimoment"),
}


@pytest.mark.parametrize("state", STATES)
def test_each_state_is_explained(state):
    forces, member, expected = STATES[state]
    assert expected in words(given(forces, member))


def test_a_welded_box_is_worked():
    box = {"section": "Crane girder", "shape": "box", "fy_mpa": 350, "fu_mpa": 450, "d_mm": 500, "b_mm": 400}
    catalog = pl.DataFrame([box | {"tf_mm": 8, "tw_mm": 6}])
    inputs = tables(
        UNIFORM | {"compression_kn": 500.0, "my_knm": 20.0}, {"section": "Crane girder", "ends": "PP"}
    )
    job = prepare(inputs, LoadOptions(), RunOptions([catalog]), given_sections=False)
    assert "Bending about x: slender" in words(
        calculation_sheet(*explain_findings(job, "B", "Crane girder", None, {}, ""))
    )


def test_a_member_without_forces_has_no_checks():
    members, forces = tables(UNIFORM)
    sheet = sized([pl.concat([members, members.with_columns(member=pl.lit("C"))]), forces], "C")
    assert sheet.verdict.status == "not_covered"
    assert "no forces in any ultimate combination" in words(sheet)
    assert sheet_frame(sheet)["utilisation"].is_null().all()


def test_with_no_section_every_candidate_is_listed():
    sheet = sized(tables(span(uniform=900.0), {"candidates": "PFC"}))
    assert sheet.verdict.status == "no_section"
    assert "Why each candidate fails" in words(sheet)
    assert all(row[-1] == "fails" for row in sheet.parts[-2].blocks[0].rows)


def test_a_lighter_candidate_names_the_member_of_the_group_that_fails_it():
    light = tables(span(uniform=1.0), {"group": "floor"})
    heavy = tables(UNIFORM, {"member": "Heavy", "group": "floor"})
    assert "fails in Heavy" in words(sized([pl.concat(pair) for pair in zip(light, heavy, strict=True)]))


def test_a_given_section_is_told_when_a_lighter_one_passes():
    inputs = tables(UNIFORM)
    job = prepare(inputs, LoadOptions(), RunOptions(), given_sections=False)
    sheet = calculation_sheet(*explain_findings(job, "B", "530UB82.0", None, {}, ""))
    assert f"the lightest is {sized(inputs).verdict.section}." in words(sheet)


def test_governing_deflection_comes_first_and_matches_the_closed_form():
    forces = {"x_m": [0.0, 3.0, 6.0], "mx_knm": [0.0, 36.0, 0.0], "vy_kn": [24.0, 0.0, -24.0]}
    sheet = given(forces, {"deflection_limit": 800, "leb_m": 0.0}, COMBINATIONS)
    assert [part.case for part in sheet.parts if part.case] == ["stiff", "strong"]
    assert value(sheet, "Δ") == pytest.approx(
        5 * 8 * 6000**4 / (384 * 205_000 * value(sheet, "Ix")), rel=1e-3
    )
    assert value(sheet, "Δmax") == 7.5


def test_a_serviceability_case_can_be_chosen():
    sheet = given(UNIFORM, {"deflection_limit": 100}, COMBINATIONS, load_case="STIFF")
    assert "stiff is worked first as asked. strong governs." in words(sheet)
    assert "no limit is given" in words(given(UNIFORM, {}, COMBINATIONS, load_case="stiff"))


def test_an_unknown_case_is_refused_with_near_names():
    with pytest.raises(
        InputError, match=r"--load-case: no combination is named strnog\. Did you mean strong"
    ):
        given(UNIFORM, {}, COMBINATIONS, load_case="strnog")


@pytest.mark.parametrize("name", ["G1", "G2", "G3"])
def test_pieces_of_a_run_agree_with_the_batch(tmp_path, name):
    book = girder(backwards=["G2"], sideways=0.4).write(tmp_path / "synthetic.xlsx")
    findings, detail = checked([book])
    sheet = calculation_sheet(findings, findings.outcome.table["member"].index_of(name))
    assert "x is along the whole run of 8.000 m" in words(sheet)
    ours = dict(sheet_frame(sheet).drop_nulls("utilisation").select("name", "utilisation").rows())
    theirs = detail.filter(member=name).drop_nulls("utilisation").select("check", "utilisation")
    assert ours == pytest.approx(dict(theirs.rows()))


def test_defaults_are_marked():
    text = words(given(UNIFORM, {"ley_m": 3.0}))
    assert "Lex 6 m default" in text
    assert "Ley 3 m given" in text


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("name", ["<script>alert(1)</script>", '"}</style><img src=x>', "=1+1", "{{ 7*7 }}"])
def test_users_text_stays_text(name):
    page = Page(sheet_page(given(UNIFORM | {"case": name}, {"member": name, "group": name})))
    plain = Page(sheet_page(given(UNIFORM, {"group": "G"})))
    assert page.tags == plain.tags
    assert f"Strength under {name}" in page.text


def test_escape_codes_reach_neither_terminal_nor_page():
    name = "B\x1b[31m\x07"
    sheet = given(UNIFORM | {"case": name}, {"member": name, "group": name})
    for output in (sheet_text(sheet), sheet_page(sheet)):
        assert "B\\x1b[31m" in output
        assert not {"\x1b", "\x07"} & set(output)


def test_every_style_rule_is_scoped():
    rules = [line for line in sheet_style().splitlines() if "{" in line and not line.startswith(" ")]
    assert all(line.startswith((".sheet", "@media print { .sheet")) for line in rules)


def test_one_source_gives_every_form():
    formula = parse("a * (1 - M*_x / φM_sx)^2")
    assert as_text(formula) == "a × (1 - M*x / φMsx)^2"
    assert (
        as_text(substitute(formula, {"a": 2.5e6, "M*_x": -3.0, "φM_sx": 7.12345}))
        == "2.5e6 × (1 - (-3) / 7.123)^2"
    )
    power = ElementTree.fromstring(f"<math>{as_mathml(formula)}</math>").find("msup")
    assert len(power) == 2
    assert len(power.find(".//mfrac")) == 2


def test_figures():
    written = [number(each) for each in (0.9, 300.0, 170.98, 99_999.0, 216_378_010.0, -0.0)]
    assert written == ["0.9", "300", "171.0", "100.0e3", "216.4e6", "0"]
    assert [ratio_text(each, 1.0) for each in (0.7412, 1.00004)] == ["0.741", "1.00004"]
