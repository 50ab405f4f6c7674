"""Overstrength actions, against the statics of small frames."""

import math

import polars as pl
import pytest
from seismic.frames import KINDS, by_check, diagram, joints, run, section, subassembly, table

from steelsieve.cli import main

BEAM, COLUMN = section("460UB74.6"), section("310UC118")


def checked(tables, **options):
    return run("check", *tables, **({"case": KINDS} | options))


def row(table, member):
    return table.filter(member=member).row(0, named=True)


def column_moment(tables, member="below"):
    return by_check(checked(tables, detail=True), member)["section moment x"] * 0.9 * COLUMN["Msx"]


def at_centre(face):
    return face * (1 + COLUMN["d"] / (7000 - COLUMN["d"]))


@pytest.mark.parametrize(
    ("slab", "factor"),
    [
        ({"slab_mm": 0}, 1.15),
        ({"slab_mm": 120}, 1.15 * (1 + 1.08 * 120 / 457.4)),
        ({"slab_mm": 120, "rib_mm": 65}, 1.15 * (1 + 1.08 * 65 / 457.4)),
        ({}, 1.15 * (1 + 1.08 * 0.4)),
    ],
)
def test_the_column_takes_the_beams_overstrength(slab, factor):
    assert column_moment(subassembly(moment=350, **slab)) == pytest.approx(
        at_centre(factor * BEAM["Msx"]), rel=1e-3
    )


def test_the_commentarys_joint():
    """C12.10.2.4 has Mo = 1451 kN·m at the joint. The far ends, with one beam each, add to the shear."""
    alone = 1.18 * (1 - 1916 / 2856) * 1.15 * 498 + 1916 * 0.2885
    expected = 1451 / 2 + (1451 / 2 + alone) / (7 - 0.315) * 0.315 / 2
    assert column_moment(subassembly(moment=350, slab_mm=120, fc_mpa=30)) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(("cells", "cap"), [({}, 3), ({"actual_ductility": 2}, 2.4), ({"ductility": 4}, 3.2)])
def test_the_cap(cells, cap):
    assert column_moment(subassembly(moment=100, cells=cells, slab_mm=0)) == pytest.approx(100 * cap)


def test_beam_shears_load_the_column_and_cancel_where_they_oppose():
    found = checked(subassembly(moment=350, slab_mm=0), detail=True)
    shear = 2 * 1.15 * BEAM["Msx"] / (7 - COLUMN["d"] / 1000)
    assert by_check(found, "L")["shear at overstrength"] == pytest.approx(shear / (0.72 * BEAM["Vvy"]))
    assert by_check(found, "Rcol")["seismic axial force"] == pytest.approx(
        (100 + shear) / (0.63 * COLUMN["Ns"])
    )
    assert by_check(found, "below")["seismic axial force"] == pytest.approx(100 / (0.63 * COLUMN["Ns"]))
    moment, column = at_centre(1.15 * BEAM["Msx"]), by_check(found, "above")
    capacity = 0.9 * COLUMN["Vvy"] * 0.6  # at its full moment, 5.12.2
    assert column["magnified column shear"] == pytest.approx(1.2 * 2 * moment / 3.6 / capacity)


def test_the_doubler_is_the_thinnest_that_carries_the_panel_shear():
    found = row(checked(subassembly(moment=350, slab_mm=0)), "below")
    moments = 2 * 1.1 * BEAM["Msx"]
    shear = moments / (BEAM["d"] - BEAM["tf"]) * 1e3 - moments / 3.6

    def capacity(plate):
        web = COLUMN["tw"] + plate
        flanges = 3 * COLUMN["b"] * COLUMN["tf"] ** 2 / (BEAM["d"] * COLUMN["d"] * web)
        return 0.54 * (COLUMN["tw"] * COLUMN["fyw"] + plate * 250) * COLUMN["d"] * (1 + flanges) / 1e3

    assert capacity(25) < shear and found["panel_doubler_mm"] is None and found["status"] == "fail"
    edge = row(checked(subassembly(moment=350, sides="L", slab_mm=0)), "below")
    assert capacity(8) < shear / 2 <= capacity(10) and edge["panel_doubler_mm"] == 10


def test_gravity_that_would_move_a_hinge_into_the_span_fails():
    members, forces, ends = subassembly(moment=50, slab_mm=0)
    limit = 2 * BEAM["Msx"] / (7 - COLUMN["d"] / 1000) / 3.5
    for w, rules in ((0.99 * limit, []), (1.01 * limit, ["hinges that reverse"])):
        loaded = [each for each in forces if (each["member"], each["case"]) != ("L", "G")]
        found = checked((members, loaded + diagram("L", "G", 7, w=w, M=(-150, -150)), ends), detail=True)
        assert [name for name, ratio in by_check(found, "L").items() if ratio is None] == rules


def _two_way(ductility_y, directions="XY"):
    """A column with a beam on each axis, each on to a column of its own."""
    ends = {"col": ("base", "J")}
    common = {"system": "mrf", "local_steel": "yes", "ends": "FF"}
    members = [{"member": "col", "role": "column", "length_m": 3.6, "section": "310UC118"} | common]
    forces, rows, levels = diagram("col", "G", 3.6, N=100), [], {"base": 0, "J": 3.6}
    for way, mu in zip("XY", (3, ductility_y), strict=True):
        beam, post = (
            {"role": "beam", "length_m": 7, "section": "250UB37.3", "leb_m": 0, "ductility": mu},
            f"post{way}",
        )
        members += [{"member": way} | beam | common, members[0] | {"member": post}]
        levels |= {f"{way}J": 3.6, f"{way}base": 0}
        ends[post] = (f"{way}base", f"{way}J")
        rows += joints({way: ("J", f"{way}J")}, levels, axis=way.lower(), slab_mm=0)
        bent = {"M" if way == "X" else "My": (-140, 140)}
        forces += diagram(way, way, 7, M=(140, -140)) + diagram(post, "G", 3.6, N=100)
        forces += diagram("col", way, 3.6, N=-40, **bent) + diagram(post, way, 3.6, N=40, **bent)
    options = {"case": {"G": "G"} | dict.fromkeys(directions, "E"), "ignore_case": [*{*"XY"} - {*directions}]}
    return (members, forces, rows + joints(ends, levels)), options


def test_a_two_way_column_takes_both_frames_at_once():
    def shear(factor, half):
        return 2 * factor * section("250UB37.3")["Msx"] / (7 - half / 1000)

    about_x, about_y = shear(1.15, COLUMN["d"]), shear(1.15, COLUMN["b"])
    tables, options = _two_way(3)
    found = (
        checked(tables, detail=True, **options)
        .filter(member="col", check="seismic axial force")
        .row(0, named=True)
    )
    assert found["utilisation"] == pytest.approx((100 + about_x + about_y) / (0.63 * COLUMN["Ns"]))
    assert "concurrent" in found["case"]
    tables, options = _two_way(1.25)  # 12.8.4(b)
    found = by_check(checked(tables, detail=True, **options), "col")
    assert found["seismic axial force"] == pytest.approx((100 + about_x + 0.3 * 40) / (0.63 * COLUMN["Ns"]))


def test_frames_that_share_a_column_are_within_a_category():
    tables, options = _two_way(1)
    assert "categories of systems that act together" in by_check(
        checked(tables, detail=True, **options), "col"
    )


def test_a_two_way_column_needs_both_directions():
    tables, options = _two_way(3, "X")
    assert "both directions" in row(checked(tables, **options), "col")["notes"]


def _d_braced(shear=300.0):
    """A link of 0.6 m on the right-hand column, 4 m up, with a brace from the left-hand base 3 m along."""
    common = {"system": "ebf-d", "ductility": 5, "local_steel": "yes", "composite_link": "no", "ends": "FF"}
    shape = {"link": (0.6, "360UB50.7"), "collector": (3, "360UB50.7"), "brace": (5, "250UC89.5")}
    members = [
        {"member": name, "role": name, "length_m": L, "section": s} | common for name, (L, s) in shape.items()
    ]
    members += [
        {"member": side, "role": "column", "length_m": 4, "section": "310UC118"} | common for side in "AB"
    ]
    M = shear * 0.3
    actions = {"link": {"M": (M, -M)}, "collector": {"M": (0, M)}, "brace": {"N": -(shear + M / 3) / 0.8}}
    actions |= {"A": {"N": M / 3}, "B": {"N": shear, "M": (-M / 2, M)}}
    forces = [
        each
        for member in members
        for case in "GE"
        for each in diagram(
            member["member"], case, member["length_m"], **(actions[member["member"]] if case == "E" else {})
        )
    ]
    ends = {"link": "KB", "collector": "AK", "brace": "aK", "A": "aA", "B": "bB"}
    return members, forces, joints(ends, dict.fromkeys("AKB", 4) | dict.fromkeys("ab", 0))


def test_the_members_of_an_ebf_follow_its_link():
    link, found = section("360UB50.7"), checked(_d_braced(), detail=True)
    factor = 1.4 * link["Vvy"] / 300
    brace = by_check(found, "brace")["section compression"] * 0.9 * section("250UC89.5")["Ns"]
    assert brace == pytest.approx(factor * 330 / 0.8)
    assert by_check(found, "collector")["section moment x"] == pytest.approx(
        0.8 * factor * 90 / (0.9 * link["Msx"])
    )
    column = by_check(found, "B")
    assert column["EBF column axial force"] == pytest.approx(1.3 * factor * 300 / (0.72 * COLUMN["Ns"]))
    assert column["section moment x"] == pytest.approx(1.3 * factor * 90 / (0.9 * COLUMN["Msx"]))


def _chevron(force, gravity=20.0):
    """Braces of 5 m that rise 4 m to the middle of a 6 m beam."""
    common = {"system": "cbf-v", "ductility": 3, "local_steel": "yes", "ends": "FF"}
    shape = {"brace": (5, "200UC59.5"), "collector": (3, "610UB125"), "column": (4, "310UC118")}
    members, forces, ends = [], [], {}
    for side, sign in (("A", -1), ("B", 1)):
        for role, (length, name) in shape.items():
            members.append(
                {"member": role + side, "role": role, "length_m": length, "section": name} | common
            )
            E = {"brace": sign * force, "collector": -sign * 0.6 * force, "column": 0}[role]
            forces += diagram(role + side, "G", length, N=gravity * (role != "collector")) + diagram(
                role + side, "E", length, N=E
            )
        ends |= {f"brace{side}": (side.lower(), "K"), f"column{side}": (side.lower(), side)}
    ends |= {"collectorA": "AK", "collectorB": "KB"}
    return members, forces, joints(ends, dict.fromkeys("AKB", 4) | dict.fromkeys("ab", 0))


def test_a_chevrons_beam_spans_under_the_braces_imbalance():
    brace, beam, found = section("200UC59.5"), section("610UB125"), checked(_chevron(900), detail=True)
    N_c = (20 + 1.45 * 900) / by_check(found, "braceA")["member compression y"] / 0.9
    tension = 1.15 * brace["Ag"] * brace["fy_axial"] / 1e3
    assert tension < 3 * 1.1 * 900  # so the cap does not apply
    load = 0.8 * (tension - 0.3 * N_c + 2 * 20)
    collector = by_check(found, "collectorA")
    assert collector["section moment x"] == pytest.approx(load * 6 / 4 / (0.9 * beam["Msx"]))
    assert collector["section compression"] * 0.9 * beam["Ns"] >= 0.6 * (tension + 1.15 * N_c) - 1e-6


def test_the_column_of_a_tension_braced_bay_takes_the_whole_tie():
    """The analysis shares the shear between both braces, so it shows half of the column's force."""
    common = {"system": "cbf-tension", "ductility": 3, "local_steel": "yes", "ends": "FF"}
    tie = {"role": "brace", "length_m": 5, "section": "100UC14.8", "tension_only": "yes"}
    post, strut = (
        {"role": "column", "length_m": 4, "section": "310UC118"},
        {"role": "collector", "length_m": 3},
    )
    cells = {"up": tie, "down": tie, "A": post, "B": post, "strut": post | strut}
    members, pushes = (
        [{"member": name} | each | common for name, each in cells.items()],
        (-150, 150, -120, 120, 0),
    )
    forces = [
        each
        for member, N in zip(members, pushes, strict=True)
        for each in diagram(member["member"], "G", member["length_m"])
        + diagram(member["member"], "E", member["length_m"], N=N)
    ]
    ends = joints(
        {"up": "aB", "down": "bA", "A": "aA", "B": "bB", "strut": "AB"}, {"a": 0, "b": 0, "A": 4, "B": 4}
    )
    found, pull = checked((members, forces, ends), detail=True), 1.15 * section("100UC14.8")["Nt"]
    assert 3 * 1.1 * 150 < pull < 3 * 1.1 * 300
    for member, share in (("A", 0.8), ("B", 0.8), ("strut", 0.6)):
        assert by_check(found, member)["section compression"] == pytest.approx(
            share * pull / (0.9 * COLUMN["Ns"])
        )
    assert by_check(found, "up")["brace as a tie"] == pytest.approx(
        1.5 * 300 / (0.9 * section("100UC14.8")["Nt"])
    )


def test_results_without_signs_add_every_beams_shear():
    members, forces, ends = subassembly(moment=350, slab_mm=0)
    sizes = [
        each | {name: abs(each[name]) for name in ("compression_kn", "mx_knm", "vy_kn")} for each in forces
    ]
    sizes = [
        each | {"compression_kn": 150.0} if (each["member"], each["case"]) == ("below", "E") else each
        for each in sizes
    ]
    found = checked((members, sizes, ends), detail=True)
    shear = 2 * 1.15 * BEAM["Msx"] / (7 - COLUMN["d"] / 1000)
    assert by_check(found, "below")["seismic axial force"] == pytest.approx(
        (100 + 2 * shear) / (0.63 * COLUMN["Ns"])
    )


def test_combined_cases_cannot_be_raised():
    members, forces, ends = subassembly(moment=100, slab_mm=0)
    found = run(
        "check", members, [each | {"case": "1.0G+EQ"} for each in forces if each["case"] == "E"], ends
    )
    columns = found.filter(pl.col("member").str.len_chars() > 1)
    assert set(columns["status"]) == {"not_covered"} and "apart from gravity" in columns["notes"][0]


def _with(tables, member, **cells):
    return [each | cells if each["member"] == member else each for each in tables[0]], *tables[1:]


def test_a_links_clear_length_stops_at_its_column():
    """The link is 356 mm deep, and its column 315 mm."""

    def too_short(length):
        members, forces, ends = _with(_d_braced(), "link", length_m=length)
        forces = [
            each | {"x_m": min(each["x_m"], length)} if each["member"] == "link" else each for each in forces
        ]
        return "link no shorter than its depth" in by_check(
            checked((members, forces, ends), detail=True), "link"
        )

    assert too_short(0.51) and not too_short(0.52)


@pytest.mark.parametrize(("given", "limit"), [("web", 0.03), ("beam", 0.08)])
def test_the_stricter_of_a_links_joints_and_its_given_support_holds(given, limit):
    found = checked(_with(_d_braced(), "link", link_support=given, rotation_rad=0.06), detail=True)
    assert by_check(found, "link")["link rotation"] == pytest.approx(0.06 / limit)


def test_a_column_keeps_the_rules_of_a_frame_that_it_does_not_name():
    assert "EBF column axial force" in by_check(
        checked(_with(_d_braced(), "B", system="mrf"), detail=True), "B"
    )
    # Table 12.12.5.1 has category 2 beside a chevron, and 3 beside crossed braces.
    found = checked(_with(_chevron(100), "columnA", system="cbf-x"))
    assert found.filter(member="columnA")["member_category"].item() == 2


def test_a_deeper_column_than_was_designed_for_is_not_covered(tmp_path, capsys):
    paths = [str(tmp_path / f"{number}.csv") for number in range(3)]
    for rows, path in zip(subassembly(moment=100, slab_mm=0), paths, strict=True):
        table(rows).write_csv(path)
    flags = ["--case", "G=G", "--case", "E=E", "--member", "below", "--section", "500WC440"]
    assert main(["explain", *paths, *flags]) == 1
    assert "NOT_COVERED" in capsys.readouterr().out


def test_a_grade_with_no_overstrength_factor_is_not_covered():
    found = checked(
        subassembly(column="310UC158", moment=50, cells={"ductility": 4, "grade": "350"}, slab_mm=0)
    )
    assert "pass" not in found["status"] and math.isfinite(found["utilisation"].max())
    assert found["notes"].str.contains("no overstrength factor").all()
