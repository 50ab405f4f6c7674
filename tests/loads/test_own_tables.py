import polars as pl
import pytest
from loads.support import beam, check, load, only, quietly, record, remarked, restraints, size, table, udl
from polars.testing import assert_frame_equal

# 310UB40.4 in grade 300, as published, to three figures.
PHI_MSX, PHI_NT = 182, 1500
HELD = {"top_restraints_m": "continuous", "bottom_restraints_m": "continuous"}
CANTILEVER = "member,x_m,mx_knm,vy_kn / B1,0,-18,6 / B1,3,-4.5,3 / B1,6,0,0"


def test_a_held_beam_reaches_its_section_capacity():
    row = only(check(beam(**HELD), udl(10.0)))
    assert row["utilisation"] == pytest.approx(45 / PHI_MSX, rel=3e-3)
    assert (row["status"], row["x_m"], row["mass_kg"]) == ("pass", 3.0, pytest.approx(6 * 40.4))


@pytest.mark.parametrize(
    ("cells", "field", "expected"),
    [
        ({}, "le", [6000, 6000]),
        ({"lex_m": 9, "ley_mm": 0}, "le", [9000, 0]),
        ({"ends": "f-u"}, "le", [13200, 13200]),
        (HELD, "le", [6000, 6000]),
        ({"lez_m": 2}, "lez", 2000),
        ({"Leb (mm)": 2500}, "leb", 2500),
        ({"alpha_m": 1.13}, "alpha_m", 1.13),
        ({"max_depth_m": 0.4}, "max_depth", 400),
        ({"max_width_mm": 150}, "max_width", 150),
        ({}, "deflection_limit", 0),
        ({"deflection_limit": "l / 250"}, "deflection_limit", 250),
        ({"deflection_limit": "none"}, "deflection_limit", 0),
        ({}, "delta_s", [1, 1]),
        ({"delta_s": 1.1}, "delta_s", [1.1, 1.1]),
        ({"sway": "y", "delta_s": 1.1}, "delta_s", [1, 1.1]),
        ({}, "load_on_top", True),
        ({"load_height": "Center"}, "load_on_top", False),
        ({"span_load": "uniform"}, "uniform_load", True),
        ({"rotation_restraint": "start"}, "rotation_held_start", True),
        ({"rotation_restraint": "start"}, "rotation_held_end", False),
    ],
)
def test_each_cell_reaches_the_kernels(cells, field, expected):
    assert record(load(beam(**cells), udl()), "B1")[field].tolist() == pytest.approx(expected)


@pytest.mark.parametrize(
    ("top", "bottom", "between"),
    [
        (None, "none", []),
        ("every 2", None, [(2, "L", "U"), (4, "L", "U")]),
        ("2 4F", None, [(2, "L", "U"), (4, "F", "F")]),
        ("2,4", "4", [(2, "L", "U"), (4, "F", "F")]),
        ("continuous", "3", [(3, "F", "F")]),
        ("Every 2.5; 1 p", None, [(1, "P", "P"), (2.5, "L", "U"), (5, "L", "U")]),
    ],
)
def test_restraints(top, bottom, between):
    loads = load(beam(top_restraints_m=top, bottom_restraints_m=bottom), udl())
    assert restraints(loads, "B1") == [(0, "P", "P"), *between, (6, "P", "P")]


def test_later_cells_override_and_set_fills_what_is_left():
    first = table("member,length_m,lex_m,ley_m / B1,6,1,2 / B2,6,3,")
    later = table("member,lex_m,ley_m / B1,4,")
    loads = load(first, later, udl(), set={"ley_m": 5, "lez_m": None})
    assert loads.records["le"].tolist() == [[4000, 2000], [3000, 5000]]


def test_members_and_forces_may_share_a_table():
    shared = udl().with_columns(length_m=pl.Series([6.0, None, None, 6.0, None]), section=pl.lit("310UB40.4"))
    assert_frame_equal(size(shared), size(beam(), udl()))
    assert_frame_equal(size(udl(), set={"length_m": 6, "section": "310UB40.4"}), size(shared))


def test_any_units_give_the_same_result():
    forces = udl().select(
        "member",
        "case",
        (pl.col("x_m") * 1e3).alias("X (mm)"),
        (pl.col("mx_knm") * 1e6).alias("Mx [N-mm]"),
        vy_n=pl.col("vy_kn") * 1e3,
    )
    members = beam(length_ft=6 / 0.3048, top_restraints_cm="every 150").drop("length_m")
    assert_frame_equal(size(members, forces), size(beam(top_restraints_m="every 1.5"), udl()))


@pytest.mark.parametrize(
    "convert",
    [
        lambda frame: frame.to_arrow(),
        lambda frame: frame.to_pandas(),
        lambda frame: frame.to_pandas().astype({"member": "category"}).set_index("member"),
        lambda frame: frame.lazy(),
        lambda frame: frame.cast({pl.String: pl.Categorical}),
        lambda frame: frame.cast({"member": pl.Enum(["unused", "7"])}),
        lambda frame: frame.cast({"member": pl.UInt8, pl.Float64: pl.Float32}),
        lambda frame: frame.cast({"member": pl.Float64}),
        lambda frame: frame.cast({pl.Float64: pl.Decimal(12, 4)}),
        lambda frame: frame.cast(pl.String),
        lambda frame: frame.with_columns(group=None, ends=None, lex_m=None, top_restraints_m=None),
    ],
)
def test_any_types_give_the_same_result(convert):
    members, forces = beam("7"), udl(name="7")
    assert_frame_equal(size(convert(members), convert(forces)), size(members, forces))


def test_whole_numbers_saved_as_floats_are_read():
    assert only(check(beam(grade="350.0", category="2.0"), udl(1.0)))["grade"] == "350"


@pytest.mark.parametrize(
    ("column", "value", "axial"),
    [
        ("tension_kn", 300, None),
        ("compression_kn", -300, None),
        ("axial_kn", 300, "tension"),
        ("axial_kn", -300, "compression"),
    ],
)
def test_the_name_of_an_axial_column_gives_its_sign(column, value, axial):
    row = only(check(beam(**{column: value}), axial=axial))
    assert (row["check"], row["utilisation"]) == ("tension", pytest.approx(300 / PHI_NT, rel=3e-3))


def test_blank_forces_are_zero_and_said():
    forces = udl().with_columns(my_knm=None)
    assert_frame_equal(size(beam(), forces), size(beam(), udl()))
    assert remarked(load(beam(), forces), "my_knm is blank")


@pytest.mark.parametrize(
    "forces",
    [
        "member,mx_knm / B1,40",
        "member,x_m,step,mx_knm / B1,0,Max,0 / B1,3,Max,40 / B1,6,Max,0"
        " / B1,0,Min,0 / B1,3,Min,-9 / B1,6,Min,0",
    ],
)
def test_an_unknown_shape_is_taken_as_uniform_moment(forces):
    unknown = only(check(beam(), table(forces)))
    assert unknown["utilisation"] == pytest.approx(
        only(check(beam(alpha_m=1), udl(40 * 8 / 36)))["utilisation"]
    )
    assert "moment shape unknown" in unknown["notes"]


def test_a_cantilever_is_inferred():
    inferred, typed = (only(check(members, table(CANTILEVER))) for members in (beam(), beam(ends="PU")))
    assert inferred["utilisation"] == typed["utilisation"]
    assert "taken as a cantilever" in inferred["notes"]


def test_a_possible_cantilever_is_warned_of_unless_its_own_ends_are_typed():
    tip_load = table("member,x_m,mx_knm,vy_kn / B1,0,-18,3 / B1,6,0,3")
    warning = "could be a cantilever's"
    assert warning in only(check(beam(), tip_load))["notes"]
    assert warning in only(check(beam(), table(CANTILEVER), set={"ends": "FF"}))["notes"]
    assert warning not in only(check(beam(ends="FF"), tip_load))["notes"]


def test_a_length_that_may_be_in_the_wrong_unit_is_said():
    assert remarked(load(beam(ley_mm=6), udl()), "B1: a length is under 30 mm")


@pytest.mark.parametrize("slip", ["b1", "B1.", "B 1", "Ｂ1"])
@pytest.mark.parametrize("column", ["member", "case"])
def test_a_slip_in_a_name_that_parts_a_diagram_is_said(column, slip):
    shared = udl(case="B1").with_columns(length_m=6)
    shared[0, column] = slip
    assert remarked(load(shared), f"{slip}, B1") or remarked(load(shared), f"B1, {slip}")


def test_a_group_takes_the_size_of_its_worst_member_from_the_candidates_in_common():
    forces = udl(5.0, "A").vstack(udl(30.0, "B"))
    grouped = size(table("member,length_m,group,candidates / A,6,g,UB UC / B,6,g,UC WC"), forces)
    alone = size(beam("B", candidates="UC"), udl(30.0, "B"))
    assert grouped["section"].to_list() == [only(alone)["section"]] * 2


@pytest.mark.parametrize(
    ("cells", "families", "grades"),
    [
        ({"section": None}, {"UB", "UC"}, {"300"}),
        ({"section": "200 pfc"}, {"PFC"}, {"300"}),
        ({"candidates": "UC\nWC"}, {"UC", "WC"}, {"300"}),
        ({"candidates": "SHS", "grade": "C450"}, {"SHS"}, {"C450"}),
        ({"grade": "300 350"}, {"UB"}, {"300", "350"}),
    ],
)
def test_candidates_and_grades(cells, families, grades):
    tried = quietly("screen", beam(**cells), udl())
    assert set(tried["section"].str.extract("([A-Z]{2,})")) == families
    assert set(tried["grade"]) == grades


@pytest.mark.parametrize(
    ("cells", "forces", "status"),
    [
        ({}, udl(1e4), "no_section"),
        ({}, udl(1e290), "no_section"),
        ({"max_depth_mm": 50}, udl(), "no_section"),
        ({"category": 4}, udl(), "pass"),
        ({"deflection_limit": 300}, udl(), "not_covered"),
        ({"delta_s": 1.3}, udl(), "not_covered"),
        ({}, udl().with_columns(torsion_knm=1e3), "no_section"),
        ({"torsion": "ignore"}, udl().with_columns(torsion_knm=1e3), "pass"),
    ],
)
def test_statuses(cells, forces, status):
    assert only(size(beam(**cells), forces))["status"] == status


def test_a_member_with_no_forces_is_not_covered():
    assert size(beam(), beam("B2"), udl())["status"].to_list() == ["pass", "not_covered"]
