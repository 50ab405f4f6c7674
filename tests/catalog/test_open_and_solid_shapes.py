"""Angles, tees, unequal flanges, bars and pairs: against print, and against arithmetic shown here."""

import math

import pytest
from catalog.own import own

from steelsieve.catalog import section_steps
from steelsieve.report.sheet import section as sheet
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.formula import evaluate, parse
from steelsieve.report.sheet.model import Step

PHI = 0.9
PRINTED = 0.01  # three figures, from rounded dimensions
JUST = 1.001
GIRDER = {"d": 1030, "b": 310, "tf": 20, "b2": 210, "tf2": 10, "tw": 10}


def moduli(row):
    return [row[name] / row["fy"] for name in ("Msx_top", "Msx_bottom", "Msy_toes", "Msy_web")]


# OneSteel, Hot Rolled and Structural Steel Products: Ag, Ix, Iy, tan α, kf and Ze for load A, C, B and D.
@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("200x200x26EA", (9780, 56.8e6, 14.9e6, 1, 1, 602e3, 602e3, 267e3, 267e3)),
        ("65x50x5UA", (512, 0.267e6, 0.0587e6, 0.577, 1, 7.76e3, 7.92e3, 3.23e3, 3.68e3)),
    ],
)
def test_printed_angles(section, name, printed):
    row = section(name)
    ours = [row["Ag"], row["Ix"], row["Iy"], math.tan(row["theta"]), row["kf"], *moduli(row)]
    assert ours == pytest.approx(printed, rel=PRINTED)


def test_a_printed_tee(section):
    """ASI, Design Capacity Tables for Structural Steel (1999), in kN and kNm."""
    row = section("305BT62.5")
    ours = [PHI * row[name] / 1e6 for name in ("Msx_top", "Msx_bottom", "Msy_toes")] + [PHI * row["Ns"] / 1e3]
    assert ours == pytest.approx([112, 72.7, 64.9, 1690], rel=PRINTED)
    assert 0.97 < PHI * row["Vvy"] / 520e3 < 1


# Where print is further than 1% from the outline: the least and greatest of ours over theirs.
FURTHER = {
    ("EA", "Sx"): (0.985, 1.01),
    ("UA", "Sx"): (0.99, 1.03),
    ("EA", "J"): (0.96, 1.01),
    ("TFB", "J"): (0.92, 1),
}
FURTHER |= {(family, name): (0.99, 1.021) for family in ("BT", "CT") for name in ("Ix", "Sx")}
GAP = (
    "Sx of angles; Ix and Sx of tees",
    "print differs from the printed dimensions, by a separate calculation too",
)
OUR_J = "J of equal angles and TFB", "ours counts no root radius beyond 1.75 t, and no taper"
MAKERS = "Steel makers' tables"


@pytest.mark.parametrize(("table", "count"), [("angle", 65), ("tee", 41), ("i", 2)])
def test_every_published_property(section, reference, agree, table, count):
    cases = [c for c in reference(f"data/published_{table}.csv") if table != "i" or c["family"] == "TFB"]
    assert len(cases) == count
    for case in cases:
        row = section(case["designation"])
        row |= {"nL": row["c_long"], "pB": row["c_short"], "tan": math.tan(row["theta"]), "Zx1": row["Zx"]}
        row |= {"Zy5": row["Iy"] / row["xL"]}
        for header, value in case.items():
            name, _, unit = header.rpartition("_")
            if isinstance(value, int | float) and name in row:
                quantity, why = "properties of angles, tees and TFB", ""
                if further := FURTHER.get((row["family"], name)):
                    quantity, why = OUR_J if name == "J" else GAP
                scale = float(unit[:3]) if unit.startswith("1e") else 1.0
                place = (row["section"], name)
                agree(MAKERS, quantity, row[name], value * scale, further or PRINTED, case=place, why=why)


def test_published_effective_properties_of_angles(section, reference, agree):
    cases = [case for case in reference("data/published_effective.csv") if case["family"] in ("EA", "UA")]
    assert len(cases) == 111
    for case in cases:
        row = section(case["designation"], case["grade"])
        assert case["fyf_MPa"] == row["fy"]
        agree(MAKERS, "kf and Ze of angles", row["kf"], case["kf"], case=case)
        for ours, name in zip(moduli(row), ("Zex", "ZexC", "ZeyB", "ZeyD"), strict=True):
            if case[f"{name}_1e3mm3"] is not None:
                agree(MAKERS, "kf and Ze of angles", ours, 1e3 * case[f"{name}_1e3mm3"], case=(case, name))


def test_published_capacities_of_tees_and_angles(section, reference, agree):
    compared = 0
    for case in reference("reference/hot_rolled_published.csv"):
        if "BT" in case["section"] or case["case"] == "STAAD-EA":
            row = section(case["section"], case["grade"])
            Msx = row["Msx_top" if case["inputs"] == "compression=flange" else "Msx_bottom"]
            ours = {"phiMsx": Msx / 1e6, "phiMsy": row["Msy_toes"] / 1e6}
            ours |= {"phiVv": row["Vvy"] / 1e3, "phiNs": row["Ns"] / 1e3}
            if case["quantity"] in ours:
                found = PHI * ours[case["quantity"]], case["value"], case["tol_pct"] / 100
                agree(
                    "ASI tables and worked examples",
                    "section capacities of tees and angles",
                    *found,
                    case=case,
                )
                compared += 1
    assert compared == 17


@pytest.mark.parametrize(
    ("shape", "sizes", "sense", "lambda_ep", "lambda_ey"),
    [
        ("tee", lambda x: {"d": 60, "b": 20 * x + 10, "t": 10}, "bending_x", 9, 16),
        ("tee", lambda x: {"d": 10 * x + 10, "b": 60, "t": 10}, "bending_x_bottom", 9, 25),
        ("tee", lambda x: {"d": 60, "b": 20 * x + 10, "t": 10}, "bending_y_toes", 9, 25),
        ("angle", lambda x: {"d": 10 * x + 10, "b": 50, "t": 10}, "bending_x", 9, 25),
        ("angle", lambda x: {"d": 400, "b": 10 * x + 10, "t": 10}, "bending_x_bottom", 9, 16),
        ("EA", lambda x: {"d": 10 * x + 10, "t": 10}, "bending_x_bottom", 9, 25),
        ("double-angle", lambda x: {"d": 10 * x + 10, "b": 50, "t": 10}, "bending_y_toes", 9, 16),
        ("double-channel", lambda x: {"d": 10 * x + 20, "b": 40, "t": 10}, "bending_y_web", 30, 45),
        ("mono-i", lambda x: GIRDER | {"d": 10 * x + 30, "b": 100, "b2": 60}, "bending_x", 82, 130),
        ("mono-i", lambda x: GIRDER | {"d": 400, "b2": 20 * x + 10}, "bending_x_bottom", 8, 14),
        ("mono-i", lambda x: GIRDER | {"b2": 20 * x + 10}, "bending_y_toes", 8, 22),
    ],
)
def test_both_sides_of_table_5_2(shape, sizes, sense, lambda_ep, lambda_ey):
    ratios = (lambda_ep, lambda_ep * JUST, lambda_ey, lambda_ey * JUST)
    found = [getattr(section_steps(own(shape, **sizes(ratio))), sense).compactness for ratio in ratios]
    assert found == [0, 1, 1, 2]


def test_unequal_flanges():
    row = own("mono-i", **GIRDER)
    top, bottom, df = 20 * 310**3 / 12, 10 * 210**3 / 12, 1015
    share = top / (top + bottom)
    assert row["Icy_share"] == pytest.approx(share)
    assert row["beta_x"] == pytest.approx(0.8 * df * (2 * share - 1), rel=0.15)  # 5.6.1.2.2(a)
    assert row["omega"] == pytest.approx(105 * share * df)
    assert row["Ae"] == pytest.approx(310 * 20 + 210 * 10 + 350 * 10)  # the web keeps 35 t
    assert row["Vvx"] == pytest.approx(0.6 * 250 * 310 * 20 / 1.2 / share)
    Zex = row["Msx_bottom"] / 250
    spacing = 30 * math.sqrt(2 * (1 - share) * row["Ag"] * df / (2.5 * Zex)) * row["ry"]
    assert row["full_restraint_length"] == pytest.approx(spacing)
    assert not row["alternative_x"] and not row["alternative_y"]


def test_the_thicker_flange_sets_fy_and_the_column_curve():
    thin, thick = (own("mono-i", **GIRDER | {"tf2": tf2}, grade="300") for tf2 in (10, 41))
    assert [(row["fy"], row["alpha_b"]) for row in (thin, thick)] == [(300, 0.5), (280, 1.0)]
    assert own("tee", d=150, b=150, tf=10, tw=20, grade="300")["fy"] == 280


def test_an_angle_s_shear_and_restraint_spacing():
    row = own("EA", d=105, t=10)
    leg = 0.6 * 250 * 100 * 10 / 1.2
    # A force along one leg that just fails it has these two components.
    assert (row["Vvy"], row["Vvx"]) == pytest.approx((leg / math.sqrt(2),) * 2)
    unequal = own("angle", d=160, b=90, t=10)
    assert (unequal["full_restraint_length"], unequal["full_restraint_gain"]) == pytest.approx(
        (262.5, 1312.5)
    )


def test_bars(section):
    flat, bar = section("100x10FL"), section("20RD")
    assert (flat["Msx"], flat["Vvy"], flat["kf"]) == pytest.approx((320 * 25_000, 0.6 * 320 * 1000 / 1.2, 1))
    assert bar["Msx"] == pytest.approx(300 * 1.5 * math.pi * 20**3 / 32)
    assert bar["Vvy"] == pytest.approx(0.6 * 300 * math.pi * 100 * 2 / (0.9 + 4 / 3))
    assert bar["Tu"] == pytest.approx(0.6 * 300 * math.pi * 20**3 / 16)


def test_rods(section):
    table_c7_2 = {12: 84.3, 16: 157, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561, 33: 694, 36: 817}
    assert [section(f"M{d} ROD")["tension_area"] for d in table_c7_2] == pytest.approx([*table_c7_2.values()])
    assert [own("rod", d=d)["tension_area"] for d in (14, 18, 39)] == pytest.approx([115, 192, 976])
    assert section("M20 ROD")["Nt"] == pytest.approx(math.pi * 100 * 240)
    assert section("M20 ROD", "300")["Nt"] == pytest.approx(0.85 * 245 * 440)
    assert section("M20 ROD", "300")["Ns"] == pytest.approx(245 * 300)
    strong = section("M20 ROD", "Class 8.8")
    assert (strong["fy"], strong["fu"], strong["out_of_scope"]) == (450, 830, None) and "450" in strong[
        "remark"
    ]


@pytest.mark.parametrize(("pair", "one"), [("2x150x90x8UA", "150x90x8UA"), ("2x380PFC", "380PFC")])
def test_a_pair_has_twice_its_component_s_capacities(section, pair, one):
    pair, one = section(pair), section(one)
    doubled = ("mass_kg_m", "Ns", "Nt", "J", "Iw", "Tu", "webs", "components")
    assert [pair[name] for name in doubled] == pytest.approx([2 * one[name] for name in doubled])
    assert (pair["r_single"], pair["b"]) == pytest.approx((one["ry"], 2 * one["b"] + 10))
    assert (pair["alpha_b"], pair["full_restraint_length"], pair["theta"]) == (one["alpha_b"], 0, 0)


def test_a_laced_column_cannot_use_the_alternative_provisions(section):
    laced, one = own("laced", component="700WB115", spacing=600, grade="300"), section("700WB115")
    assert one["alternative_x"] and not laced["alternative_x"]
    assert (laced["Msx"], laced["Vvy"]) == pytest.approx((2 * one["Msx"], 2 * one["Vvy"]))


def test_sectorial_coordinates(section):
    assert section("310UB40.4")["omega"] == pytest.approx(165 * (304 - 10.2) / 4)
    # A thin channel's shear centre is 3b²/(6b + h) behind its web.
    channel = own("channel", d=303, b=101.5, t=3)
    assert channel["omega"] == pytest.approx(150 * (100 - 3 * 100**2 / 900), rel=0.002)


def test_slender_webs_and_stems():
    def girder(ratio, shape="welded-i", **changes):
        return own(shape, **{"d": 10 * ratio + 40, "b": 400, "tf": 20, "tw": 10} | changes)

    assert [girder(ratio)["needs_stiffeners"] for ratio in (180, 180.1)] == [False, True]
    assert "5.10.1" in girder(180.1)["out_of_scope"] and girder(200, "box")["needs_stiffeners"]
    assert (
        not girder(200, tw=2.9)["needs_stiffeners"]
        and not girder(200, "box", tf=3, b=600)["needs_stiffeners"]
    )
    stocky, slender = (own("tee", d=d, b=200, t=10) for d in (910, 911))
    assert stocky["out_of_scope"] is None
    assert "5.10.1.2" in slender["out_of_scope"] and not slender["needs_stiffeners"]
    assert "1.1.4" in own("mono-i", **GIRDER | {"tf2": 2.9})["out_of_scope"]


def test_the_three_plate_range_takes_the_lowest_grade(section):
    row = section("775LB86")
    assert (row["grade"], row["fy"], row["flame_cut"], row["alpha_b"]) == ("250", 260, False, 0.5)
    assert "grade is not known" in row["remark"]


def test_each_formula_on_a_sheet_gives_the_clause_s_value(section):
    names = "150x90x8UA 50x50x3EA 305BT50.5 75CT15 125TFB 2x150x90x8UA 2x380PFC 100x10FL 20RD 20SQ M20ROD"
    rows = [section(name) for name in names.split()]
    rows += [own("mono-i", **GIRDER | changes) for changes in ({}, {"b2": 500}, {"b2": 300, "tf2": 20})]
    rows += [own("laced", component=name, spacing=600) for name in ("700WB115", "250PFC")]
    for row in rows:
        calc = Calculation(1.0)
        sheet.properties(calc, row)
        sheet.capacities(calc, row, section_steps(row), minor_axis=True)
        steps = [step for step in calc.blocks if isinstance(step, Step)]
        for step in steps:
            value = evaluate(parse(step.formula), step.inputs) * 10.0**step.shift
            assert value == pytest.approx(step.value, rel=1e-9), (row["section"], step)
        printed = [calc[symbol] for symbol in ("φM_sx", "φN_s", "φN_t", "φV_vy", "φV_vx")]
        assert printed == pytest.approx([PHI * row[name] for name in ("Msx", "Ns", "Nt", "Vvy", "Vvx")])
