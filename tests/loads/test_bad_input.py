"""Each slip gives one fault, at its own cell, with nothing following on from it."""

import random

import polars as pl
import pytest
from loads.support import beam, cases, faults, load, quietly, table, udl

import steelsieve
from steelsieve import InputError

BAD_CELLS = [
    *(("length_m", value, "") for value in ("-6", "0", None, "NaN", "inf", "6 m", "#REF!", "6000", "1e-9")),
    ("section", "310UB40", "310UB40.4"),
    ("section", "UB", "family"),
    ("grade", "S275", "300"),
    ("grade", "C450", "300"),
    ("candidates", "UBB", "UB"),
    ("ends", "FX", "FF"),
    ("ends", "UU", "F or P"),
    ("top_restraints_m", "continous", "Did you mean continuous"),
    *(("top_restraints_m", value, "") for value in ("7", "-1", "every 0", "every 0.012", "none 2", "2X")),
    *(("top_restraints_m", value, "spaces") for value in ("every 1,5", "1,5 3", "1 2,5")),
    ("bottom_restraints_mm", "1,500", "spaces"),
    ("alpha_m", "2.6", "2.5"),
    ("alpha_m", "0", "0.25"),
    *((name, "-1", "") for name in ("lex_m", "ley_m", "lez_m", "leb_m", "max_depth_mm", "max_width_mm")),
    ("deflection_limit", "20", "L/300"),
    ("sway", "x", "delta_s"),
    ("sway", "yes", "xy"),
    ("delta_s", "0.9", "1 or more"),
    ("lambda_c", "1", "more than 1"),
    ("load_height", "bottom", "centre"),
    ("span_load", "unifrom", "Did you mean uniform"),
    ("rotation_restraint", "FF", "both"),
    ("torsion", "no", "ignore"),
    ("category", "5", "4"),
]


@pytest.mark.parametrize(("column", "value", "hint"), BAD_CELLS)
def test_a_bad_member_cell(column, value, hint):
    members = pl.concat([beam("B0").cast(pl.String), beam(**{column: value}).cast(pl.String)], how="diagonal")
    (fault,) = faults(members, udl())
    assert (fault.source, fault.row, fault.column) == ("table 1", 2, column)
    assert fault.remedy and hint in str(fault)


@pytest.mark.parametrize(
    ("column", "value", "hint"),
    [
        ("member", "B11", "Did you mean B1"),
        ("member", None, "no member"),
        ("case", None, "no case"),
        ("x_m", "6.5", "off the member"),
        ("x_m", "-1", "off the member"),
        ("x_m", None, "blank"),
        ("mx_knm", None, "gap"),
        ("mx_knm", "NaN", "not a number"),
        ("mx_knm", "1e305", ""),
        ("vy_kn", "#DIV/0!", "#DIV/0!"),
    ],
)
def test_a_bad_force_cell(column, value, hint):
    forces = udl().cast(pl.String)
    forces[2, column] = value
    (fault,) = faults(beam(), forces)
    assert (fault.source, fault.row, fault.column) == ("table 2", 3, column)
    assert hint in str(fault)


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ("length_m", "length", "no unit"),
        ("length_m", "length_furlongs", "not a known unit"),
        ("length_m", "length_kn", "unit of force"),
        ("length_m", "lenght_m", "Did you mean length_m"),
        ("length_m", "span", "no table has a length_m"),
        ("member", "memb", "Is it memb"),
        ("x_m", "x", "no unit"),
        ("vy_kn", "axial_kn", "--axial"),
        ("mx_knm", "M*", "looks like an action"),
        ("mx_knm", "mz_knm", "looks like an action"),
        ("vy_kn", "Mx (kNm)", "also gives mx"),
    ],
)
def test_a_bad_header(old, new, hint):
    members, forces = beam(), udl()
    given = (members.rename({old: new}), forces) if old in members else (members, forces.rename({old: new}))
    (fault,) = faults(*given)
    assert hint in str(fault)


GRAVITY = {"Dead": "G", "Live": "Q"}


@pytest.mark.parametrize(
    ("options", "hint"),
    [
        ({"case": {"Dead": "G"}}, "case Live is in no combination"),
        ({"case": {"Dead": "G", "Lvie": "Q"}}, "Did you mean Live"),
        ({"case": {"Dead": "G", "Live": "Q:rof"}}, "Did you mean Q:roof"),
        ({"case": {"Dead": "G", "Live": None}}, "not a kind"),
        ({"case": GRAVITY | {"live": "W"}}, "both Q and W"),
        ({"ignore_case": "Live"}, "also named by --ignore-case"),
        ({"case": {}, "ignore_case": ["Dead", "Live"]}, "no ultimate combination"),
        ({"case": {"Dead": "Ws", "Live": "Ws"}}, "no ultimate combination"),
        *(({"psi": {"c": value}}, "from 0 to 1") for value in (1.1, -0.1, "nan", "x", None)),
        ({"psi": {"z": 0.5}}, "s, l, c or e"),
        ({"case": {}, "factored": True, "psi": {"c": 0.5}}, "only to the combinations"),
        ({"set": {"candidate": "UB"}}, "Did you mean candidates"),
        ({"set": {"mx_knm": 5}}, "not a members column"),
        ({"set": {"ley": 5}}, "no unit"),
        ({"set": {"ends": "ZZ"}}, "--set, column ends: ZZ"),
        ({"set": {"candidates": "UQ"}}, "--set, column candidates"),
        *(({"limit": value}, "--limit") for value in (0, 90, float("nan"))),
        ({"threads": 0}, "--threads"),
        ({"analysis": "pdelta"}, "Did you mean p-delta"),
        ({"axial": "up"}, "--axial"),
    ],
)
def test_a_bad_option(options, hint):
    (fault,) = faults(beam(), cases("Dead", "Live"), **{"case": GRAVITY} | options)
    assert hint in str(fault)


@pytest.mark.parametrize(
    ("tables", "hint"),
    [
        (["combination,Dead,Live / a,1.2,1.5 / a,1.35,"], "named twice"),
        (["combination,Dead,Live / a,1.2,1.5", "combination,Dead / a,1.35"], "two different combinations"),
        (["combination,Dead,Live / ,1.2,1.5"], "no name"),
        (["combination,Dead,Live / a,1.2,x"], "not a number"),
        (["combination,Dead,Live / a,1.2,1e200"], "too large"),
        (["combination,Dead,Live / a,1.2,1.5 / b,,"], "b has no factors"),
        (["combination,Dead,Live / a,1.35,0"], "Live is in no combination"),
        (["combination,Dead,Live,Wind / a,1.2,1.5,1"], "no case named Wind"),
        (["combination,limit_state,Dead,Live / a,ulss,1.2,1.5"], "Did you mean uls"),
        (["combination,limit_state,Dead,Live / a,sls,1,1"], "no ultimate combination"),
        (["combo,Dead,Live / a,1.2,1.5"], "no `member` or `combination`"),
    ],
)
def test_bad_combinations(tables, hint):
    (fault,) = faults(beam(), cases("Dead", "Live"), *map(table, tables))
    assert hint in str(fault)


@pytest.mark.parametrize(
    ("tables", "hint"),
    [
        ([], "no forces"),
        ([beam()], "no forces"),
        ([udl()], "no table has a length_m"),
        ([beam(), udl().clear()], "no forces"),
        ([beam().clear(), udl()], "no members"),
        ([pl.DataFrame(), udl()], "empty"),
        ([beam(), udl(), udl()], "earlier table also has forces"),
        ([beam().vstack(beam(length_m=7.0)), udl()], "contradicts an earlier row"),
        ([beam().vstack(beam(" ")), udl()], "no name"),
        ([beam(), {"member": "B1"}], "not a table"),
        (["absent.csv", udl()], "no such file"),
        ([beam(), cases("Dead"), "absent.csv"], "no such file"),
        ([beam(), beam("b1").drop("length_m"), udl()], "Did you mean B1"),
    ],
)
def test_bad_tables(tables, hint):
    (fault,) = faults(*tables)
    assert hint in str(fault)


@pytest.mark.parametrize(
    ("column", "cells", "rows"),
    [
        ("candidates", ["UB", "UC"], [1, 2]),
        ("grade", ["300", "350"], [1, 2]),
        ("candidates", ["UB", "UQ"], [2]),
        ("grade", ["S275", "300"], [1]),
    ],
)
def test_a_conflict_in_a_group_is_shown_at_its_cells(column, cells, rows):
    found = faults(beam(["B1", "B2"], group="g", **{column: cells}), udl())
    assert [(fault.row, fault.column) for fault in found] == [(row, column) for row in rows]


def test_check_needs_a_section():
    (fault,) = faults(beam(section=None), udl(), command="check")
    assert "use `size`" in fault.remedy


def test_many_faults_of_one_kind_are_counted():
    found = faults(beam([f"B{n}" for n in range(50)], section=[f"X{n}" for n in range(50)]), udl())
    assert len(found) == 21 and found[-1].problem.startswith("30 more")


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("310UB40,,3,1", "section"),
        (",,3,1", "section"),
        ("310UB40.4,C450,3,1", "grade"),
        ("310UB40.4,,-3,1", "leb_m"),
        ("310UB40.4,,,1", "leb_m"),
        ("310UB40.4,,3,9", "alpha_m"),
    ],
)
def test_a_bad_capacities_row(row, column):
    (fault,) = faults(table(f"section,grade,leb_m,alpha_m / 200UC46.2,,3,1 / {row}"), command="capacities")
    assert (fault.row, fault.column) == (2, column)


JUNK = [
    None,
    "",
    "0",
    "-1",
    "1",
    "3",
    "6",
    "1e308",
    "1e-300",
    "nan",
    "#N/A",
    "x",
    "B1",
    "B2",
    "UB",
    "FU",
    "none",
]
JUNK += [
    "continuous",
    "every 1",
    "Max",
    "Dead",
    "sls",
    "{value}",
    "^.*$",
    "é\n\x00",
    ",",
    "99999999999999999999",
]
TYPES = [pl.Int64, pl.Float32, pl.Categorical, pl.Binary]


def spoil(frame, pick):
    column = pick(frame.columns)
    cells = [
        pick(JUNK) if pick([True, False, False]) else cell
        for cell in frame[column].cast(pl.String, strict=False)
    ]
    return pick(
        [
            lambda: frame.with_columns(pl.Series(column, cells, pl.String)),
            lambda: frame.with_columns(pl.Series(column, cells, pl.String)),
            lambda: frame.with_columns(pl.lit(pick(JUNK)).alias(pick(BAD_CELLS)[0])),
            lambda: frame.with_columns(pl.lit(pick([None, True, 2, 0.5, [1, 2]])).alias(column)),
            lambda: frame.with_columns(frame[column].cast(pl.String).cast(pick(TYPES), strict=False)),
            lambda: frame.with_columns(
                frame[column].alias(pick(["step", "tension_kn", "my_knm", "*", "^.*$", "index"]))
            ),
            lambda: frame.drop(column),
            lambda: frame.head(pick([0, 1, 2])),
        ]
    )()


@pytest.mark.parametrize("seed", range(60))
def test_spoilt_tables_give_a_result_or_faults(seed):
    pick = random.Random(seed).choice
    members = beam(["B1", "B2"], group="g", top_restraints_m="every 2", deflection_limit="300")
    forces = cases("Dead", "Live").vstack(udl(name="B2", case="Dead"))
    tables = [members, forces, table("combination,limit_state,Dead,Live / u,uls,1.2,1.5 / s,sls,1,0.7")]
    for which in {pick(range(3)), pick(range(3))}:
        tables[which] = spoil(tables[which], pick)
    try:
        results = quietly(pick(["size", "check"]), *tables)
    except InputError as error:
        assert all(fault.problem and fault.remedy for fault in error.faults)
    else:
        assert (results.filter(status="pass")["utilisation"] <= 1).all(ignore_nulls=False)


def test_an_unknown_section_does_not_hide_an_unknown_grade():
    names = pl.DataFrame({"section": ["310UB40"], "grade": ["999"]})
    members = names.with_columns(member=pl.lit("B"), length_m=6.0, mx_knm=10.0)
    for command, given in ((steelsieve.check, members), (steelsieve.capacities, names)):
        with pytest.raises(steelsieve.InputError) as raised:
            command(given)
        assert [fault.column for fault in raised.value.faults] == ["section", "grade"]


@pytest.mark.parametrize(("count", "refused"), [(20_000, False), (20_001, True)])
def test_the_limit_on_stations(count, refused):
    x = pl.linear_space(0, 6, count, eager=True)
    forces = pl.DataFrame({"member": "B1", "x_m": x, "mx_knm": x})
    if refused:
        assert "the limit is 20,000" in faults(beam(), forces)[0].problem
    else:
        assert load(beam(), forces).most_rows == count


def test_the_limit_on_restraints():
    cell = " ".join(f"{place / 1000:.3f}" for place in range(1, 2500))
    assert "too many restraints" in faults(beam(top_restraints_m=cell), udl())[0].problem
