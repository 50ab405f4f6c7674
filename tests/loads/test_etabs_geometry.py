"""Runs and ends, on synthetic workbooks."""

import pytest
from loads.support import check, faults, load, record, remarked, restraints, size, table
from loads.synthetic_etabs import Model, at, girder
from polars.testing import assert_frame_equal


@pytest.fixture
def book(tmp_path):
    return tmp_path / "synthetic.xlsx"


def lengths(load_set, member):
    return tuple(round(length / 1000, 3) for length in record(load_set, member)["le"])


def column(*levels):
    model = Model()
    model.support(at(0, 0), at(0, levels[-1]))
    for number in range(1, len(levels)):
        model.add(f"C{number}", at(0, levels[number - 1]), at(0, levels[number]), "Column")
    return model


def test_pieces_at_bare_nodes_check_as_one_member(book, tmp_path):
    whole = check(girder((0, 8)).write(tmp_path / "whole.xlsx"))
    pieces = check(girder().write(book))
    assert pieces["utilisation"].max() == pytest.approx(whole["utilisation"][0])
    assert pieces["group"].to_list() == ["run G1"] * 3
    assert lengths(load(book), "G2") == (8, 8)


@pytest.mark.parametrize("backwards", [["G1"], ["G2"], ["G1", "G3"], ["G1", "G2", "G3"]])
def test_a_piece_drawn_backwards_changes_nothing(book, backwards):
    def results(backwards):
        model = girder(backwards=backwards, sideways=0.4)
        model.side_beam(at(2))
        return check(model.write(book), detail=True).drop("x_m")

    assert_frame_equal(results(backwards), results([]))


def test_restraints_of_a_backward_piece_are_measured_from_its_own_start(book):
    loads = load(girder(backwards=["G2"]).write(book), table("member,top_restraints_m / G2,1"))
    assert (4, "L", "U") in restraints(loads, "G1")


def test_a_member_from_the_side_ends_only_the_minor_axis_length(book):
    model = girder()
    model.side_beam(at(2))
    loads = load(model.write(book))
    assert [lengths(loads, name) for name in ("G1", "G2", "G3")] == [(8, 2), (8, 6), (8, 6)]
    assert restraints(loads, "G1") == [(0, "P", "P"), (2, "P", "P"), (5, "U", "U"), (8, "P", "P")]


@pytest.mark.parametrize(("released", "lex"), [("M3I", 2), ("M2I", 2), ("TI", 8), ("M3J", 5)])
def test_any_release_but_twist_ends_a_run(book, released, lex):
    model = girder(released=released)
    for x in (2, 5):
        model.side_beam(at(x))
    assert lengths(load(model.write(book)), "G1")[0] == lex


@pytest.mark.parametrize(
    ("fixed", "expected"), [("XYZ", (2, 2)), ("Z", (2, 2)), ("Y", (8, 2)), ("X", (8, 8))]
)
def test_a_support_holds_only_the_directions_that_it_fixes(book, fixed, expected):
    model = girder()
    model.support(at(2), fixed=fixed)
    assert lengths(load(model.write(book)), "G1") == expected


def test_a_spring_holds_a_joint_but_does_not_end_the_span(book):
    model = girder()
    model.springs.append(at(2))
    assert lengths(load(model.write(book)), "G1") == (8, 2)


@pytest.mark.parametrize(("bottom", "top"), [(0, 3), (0, 6)])
def test_a_column_underneath_ends_a_run(book, bottom, top):
    model = girder()
    model.add("C", at(2, bottom), at(2, top), "Column")
    model.support(at(2, bottom))
    loads = load(model.write(book))
    assert [lengths(loads, name) for name in ("G1", "G2")] == [(2, 2), (6, 6)]
    assert remarked(loads, "G1, G2: nothing meets an end from the side")


def test_a_column_standing_on_a_girder_does_not_shorten_it(book):
    model = girder()
    model.add("C", at(2, 3), at(2, 6), "Column")
    model.side_beam(at(2, 6))
    assert lengths(load(model.write(book)), "G1") == (8, 8)


def test_an_outrigger_does_not_hold_its_girder(book):
    model = girder()
    model.add("S1", at(2), (2, 1, 3))
    model.add("S2", (2, 1, 3), (2, 2, 3))
    loads = load(model.write(book))
    assert lengths(loads, "G1") == (8, 8)
    assert restraints(loads, "S1") == [(0, "P", "P"), (1, "U", "U"), (2, "U", "U")]


def test_a_null_line_holds_nothing(book):
    model = girder()
    model.side_beam(at(2), section="None")
    loads = load(model.write(book))
    assert lengths(loads, "G1") == (8, 8)
    assert loads.members["member"].to_list() == ["G1", "G2", "G3"]


@pytest.mark.parametrize("tip_fixed", ["", "Y"])
def test_a_cantilever_has_a_free_end(book, tip_fixed):
    model = girder((0, 1, 3))
    model.support(at(3), fixed=tip_fixed)
    loads = load(model.write(book))
    assert restraints(loads, "G1") == [(0, "P", "P"), (1, "U", "U"), (3, "U", "U")]
    assert lengths(loads, "G1") == (6.6, 6.6)


def test_a_post_is_not_held_by_its_own_arm(book):
    model = Model()
    model.support(at(0, 0))
    model.add("post", at(0, 0), at(0, 3), "Column")
    model.add("arm", at(0, 3), at(2, 3))
    loads = load(model.write(book))
    assert (lengths(loads, "post"), lengths(loads, "arm")) == ((6.6, 6.6), (4.4, 4.4))


def test_a_beam_ending_part_way_along_a_girder_is_held_but_does_not_hold(book):
    model = girder((0, 8))
    model.side_beam(at(3))
    loads = load(model.write(book))
    assert restraints(loads, "side3") == [(0, "P", "P"), (5, "P", "P")]
    assert restraints(loads, "G1") == [(0, "P", "P"), (8, "P", "P")]


def test_a_beam_that_meets_nothing_is_not_covered(book):
    model = girder((0, 8))
    model.supports = {at(20): "XYZ"}
    assert check(model.write(book))["status"].to_list() == ["not_covered"]


@pytest.mark.parametrize(
    ("beams", "expected"),
    [([], (6, 6)), ([(0, 5, 3)], (6, 3)), ([(5, 0, 3)], (3, 3)), ([(5, 0, 3), (0, 5, 3)], (3, 3))],
)
def test_a_split_column_is_divided_only_by_what_holds_its_major_axis(book, beams, expected):
    model = column(0, 3, 6)
    for far in beams:
        model.add(f"B{far}", at(0, 3), far)
        model.support(far)
    assert lengths(load(model.write(book)), "C1") == expected


def test_a_column_held_only_in_the_plane_of_its_web_says_so(book):
    model = column(0, 3, 6)
    model.add("B", at(0, 3), at(5, 3))
    model.support(at(5, 3))
    assert "one direction only" in check(model.write(book)).filter(member="C1")["notes"].item()


def test_corbels_do_not_divide_a_column(book):
    model = column(0, 3, 6)
    model.add("Kx", at(0, 3), (0.5, 0, 3))
    model.add("Ky", at(0, 3), (0, 0.5, 3))
    assert lengths(load(model.write(book)), "C1") == (6, 6)


def test_a_turned_column_swaps_what_holds_each_axis(book):
    model = column(0, 3, 6)
    for frame in model.frames.values():
        frame.angle = 90
    model.side_beam(at(0, 3))
    assert lengths(load(model.write(book)), "C1") == (3, 3)


def test_a_piece_turned_over_is_not_joined_and_says_so(book):
    model = girder(angle=180)
    for x in (2, 5):
        model.side_beam(at(x))
    loads = load(model.write(book), set={"top_restraints_m": "continuous"})
    assert loads.members["run"].n_unique() == 5
    assert remarked(loads, "G2: it is upside down")
    assert remarked(loads, "G1, G2, G3: it goes on into another member at a kink or twist")


def test_a_kink_taken_as_a_support_is_said(book):
    model = Model()
    model.support(at(0), at(8))
    model.add("R1", at(0), at(4, 3.2))
    model.add("R2", at(4, 3.2), at(8))
    assert remarked(load(model.write(book)), "R1, R2: it goes on into another member at a kink")


def test_a_deflection_span_over_a_support_is_said(book):
    model = girder((0, 8))
    model.add("C", at(4, 0), at(4, 3), "Column")
    model.support(at(4, 0))
    assert remarked(load(model.write(book), set={"deflection_limit": 300}), "G1: it passes over a support")
    assert not remarked(load(book), "passes over a support")


def test_concrete_is_skipped_but_still_holds_steel(book):
    loads = load(girder(section="C500").write(book))
    assert loads.members["member"].to_list() == ["G1", "G3"]
    assert remarked(loads, "not steel, and were skipped: G2")
    assert [lengths(loads, name) for name in ("G1", "G3")] == [(2, 2), (3, 3)]


def test_set_ends_does_not_hold_a_bare_node_or_a_tip(book):
    model = girder()
    model.side_beam(at(2))
    del model.supports[at(8)]
    loads = load(model.write(book), set={"ends": "FF"})
    assert restraints(loads, "G1") == [(0, "F", "F"), (2, "F", "F"), (5, "U", "U"), (8, "U", "U")]
    assert remarked(loads, "G2, G3: --set ends was not applied")


def test_ends_typed_for_a_piece_overrule_the_model(book):
    loads = load(girder().write(book), table("member,ends / G1,FF"))
    assert restraints(loads, "G3")[:3] == [(0, "F", "F"), (2, "F", "F"), (5, "U", "U")]


@pytest.mark.parametrize(("typed", "others"), [(12, 12), (3, 8)])
def test_a_length_typed_for_one_piece_can_only_lengthen_the_rest(book, typed, others):
    loads = load(girder().write(book), table(f"member,lex_m,ley_m / G1,{typed},{typed}"))
    assert (lengths(loads, "G1"), lengths(loads, "G3")) == ((typed, typed), (others, others))


def test_a_piece_speaks_for_its_run(book):
    sized = size(girder().write(book), table("member,group,candidates / G2,main,UC"))
    assert sized["group"].to_list() == ["main"] * 3
    assert sized["section"].n_unique() == 1 and "UC" in sized["section"][0]


def test_pieces_cannot_be_in_two_groups(book):
    (fault,) = faults(girder().write(book), table("member,group / G1,a / G3,b"))
    assert (fault.row, fault.column) == (2, "group")


def test_deflection_is_over_the_whole_run(book):
    given = (
        table("member,deflection_limit / G1,300"),
        table("combination,limit_state,ULS / u,uls,1 / s,sls,1"),
    )
    detail = check(girder().write(book), *given, detail=True).filter(check="deflection")
    # 5wL⁴/384EI, with the published Ix of 86.4e6 mm⁴, which has three figures.
    expected = 5 * 4 * 8000**4 / (384 * 205e3 * 86.4e6) / (8000 / 300)
    assert detail["utilisation"].max() == pytest.approx(expected, rel=3e-3)
    assert remarked(load(book, *given), "carries on through a joint that nothing holds")


def test_an_overhang_meets_its_deflection_limit_as_a_cantilever(book):
    """A tip load of 10 kN on 2 m, beyond a 6 m span whose load is too light to lift the tip."""
    model = girder((0, 6, 8))
    del model.supports[at(8)]
    model.side_beam(at(6))
    w = 25 / 9
    reaction = w * 3 - 20 / 6
    for name, stations, moment, slope in (
        ("G1", range(7), lambda x: reaction * x - w * x * x / 2, lambda x: reaction - w * x),
        ("G2", range(3), lambda x: -10 * (2 - x), lambda x: 10),
    ):
        model.frames[name].rows = [
            ["ULS", "Combination", "", x, 0, -slope(x), 0, 0, 0, moment(x)] for x in stations
        ]
    service = table("combination,limit_state,ULS / u,uls,1 / s,sls,1")
    detail = check(model.write(book), service, set={"deflection_limit": 300}, detail=True)
    # PL³/3EI. Rotation of the root adds to it.
    expected = 10e3 * 2000**3 / (3 * 205e3 * 86.4e6) / (2000 / 300)
    assert detail.filter(member="G2", check="deflection")["utilisation"].item() >= 0.99 * expected
