"""The eccentricity of beams' reactions on columns (4.3.4), against arithmetic shown here."""

import polars as pl
import pytest
from detailed.frame_members import IX, IY, PHI_MSX, PHI_MSY, TW, B, D, column, forces, ratios, reaction
from hypothesis import given, settings
from hypothesis import strategies as st
from loads.support import check, faults, load, only, size, table
from loads.synthetic_etabs import Model

from steelsieve.loads import example_files

E_X, E_Y = (D / 2 + 100) / 1000, (TW / 2 + 100) / 1000  # m


def moments(*tables, **options):
    found = ratios(*tables, **options)
    return found.get("section moment x", 0) * PHI_MSX, found.get("section moment y", 0) * PHI_MSY


def near(*values):
    return pytest.approx(values, rel=0.005)  # published capacities have three figures


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({}, (100 * E_X, 0)),
        ({"face": "web-"}, (0, 100 * E_Y)),
        ({"offset_mm": 99}, (100 * E_X, 0)),
        ({"offset_mm": 150}, (100 * (E_X + 0.05), 0)),
        ({"cap": "yes"}, (D / 20, 0)),
        ({"cap": "yes", "offset_mm": 20}, (D / 20 + 2, 0)),
        ({"cap": "yes", "face": "web+"}, (0, B / 20)),
    ],
)
def test_where_a_reaction_acts(cells, expected):
    assert moments(column(), forces(), reaction(**cells)) == near(*expected)


def test_opposite_beams_offset_each_other_case_by_case():
    cases = [forces(case=case) for case in ("G", "QL", "QR")]
    beams = table(
        "member,case,face,reaction_kn / C1,G,flange+,60 / C1,G,flange-,50 / "
        "C1,QL,flange+,40 / C1,QR,flange-,40"
    )
    both = table("combination,G,QL,QR / all,1.2,1.5,1.5")
    patterned = table("combination,G,QL,QR / all,1.2,1.5,1.5 / left,1.2,1.5,0")
    assert moments(column(), pl.concat(cases), beams, both) == near(1.2 * 10 * E_X, 0)
    assert moments(column(), pl.concat(cases), beams, patterned) == near((12 + 60) * E_X, 0)


def stack(upper="250UC72.9", **cells):
    members = pl.concat([column(**cells), column("C2", 2.0, **cells | {"section": upper})])
    return members, pl.concat([forces(), forces("C2", 2.0)])


def test_known_lengths_share_by_stiffness():
    beams = pl.concat([reaction(above="C2"), reaction(face="web+", above="C2")])
    # A 200UC46.2 has Ix = 45.9e6 and Iy = 15.3e6.
    shares = [(own / 4) / (own / 4 + other / 2) for own, other in ((IX, 45.9e6), (IY, 15.3e6))]
    assert moments(*stack("200UC46.2"), beams) == near(100 * E_X * shares[0], 100 * E_Y * shares[1])
    assert moments(*stack(), beams, member="C2") == near(100 * E_X * 2 / 3, 100 * E_Y * 2 / 3)


def test_sizing_knows_the_share_only_within_a_group():
    apart, together = (size(*stack(**cells), reaction(above="C2")) for cells in ({}, {"group": "line"}))
    assert apart["notes"].str.contains("takes all of that floor's moment").all()
    assert not together["notes"].str.contains("takes all").any()


def test_an_unknown_share_earns_no_relief():
    bent = forces(mx=(0, -40))
    assert moments(column(), bent, reaction()) == near(40, 0)
    assert moments(column(), bent, reaction(cap="yes")) == near(40 - D / 20, 0)
    assert moments(column(), bent, reaction(face="flange-")) == near(40 + 100 * E_X, 0)
    unsigned = pl.DataFrame({"member": "C1", "case": "U", "compression_kn": 500, "mx_knm": -40})
    assert moments(column(), unsigned, reaction(cap="yes"), analysis="second-order") == near(40 + D / 20, 0)


def test_the_moment_dies_away_and_is_not_amplified():
    # So slender that δb would be over its limit, and swaying too.
    slender = column(length=12.0, delta_s=1.2)
    found = ratios(slender, forces(length=12.0, N=380), reaction(20, "web+", cap="yes"))
    typed = ratios(slender, forces(length=12.0, N=380, my=(0, 20 * B / 2000)), analysis="second-order")
    assert found == pytest.approx(typed, rel=1e-3)
    assert "amplification limit" in ratios(slender, forces(length=12.0, N=380, my=(0, 20 * B / 2000)))


def test_a_cantilever_carries_the_moment_to_its_root():
    found = ratios(column(ends="FU"), forces(N=100), reaction())
    typed = ratios(column(ends="FU"), forces(N=100, mx=(100 * E_X,) * 2), analysis="second-order")
    assert found == pytest.approx(typed, rel=1e-3)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(0.2, 3.8), st.floats(-50, 50), st.floats(-50, 50), st.floats(10, 200))
def test_a_bracket_adds_its_whole_moment_on_the_worse_side(x, start, end, kn):
    there = start + (end - start) * x / 4
    expected = max(abs(start), abs(end), abs(there) + kn * E_X)
    found = moments(column(), forces(N=0, mx=(start, end)), reaction(kn, x_m=x))
    assert found == near(expected, 0)


_FACE, _MOMENT = st.sampled_from(["flange+", "flange-", "web+", "web-"]), st.integers(-30, 30)


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.lists(st.tuples(_FACE, st.integers(20, 300)), min_size=4, max_size=4), _MOMENT, _MOMENT)
def test_an_unknown_share_is_never_better_than_a_known_one(beams, start, end):
    members = pl.concat([column("C0"), column(), column("C2", 2.0)])
    loads = pl.concat([forces("C0"), forces(N=1200, mx=(start, end)), forces("C2", 2.0)])
    places = [("C0", "C1", 0.0), ("C1", "C2", 4.0)] * 2
    known, unknown = [], []
    for (face, kn), (name, above, x) in zip(beams, places, strict=True):
        known.append(reaction(kn, face, name, above=above))
        unknown.append(reaction(kn, face, x_m=x))
    shared, alone = (max(ratios(members, loads, pl.concat(each)).values()) for each in (known, unknown))
    assert alone >= shared - 1e-9


def test_only_columns_with_reactions_change():
    assert load(*example_files.paths()).members["first_floor"].is_null().all()
    assert moments(column(eccentric_reactions="no"), forces(), reaction()) == (0, 0)
    assert "no beam reactions given" in only(check(column(), forces()))["notes"]
    assert "4.3.4" not in only(check(column(eccentric_reactions="no"), forces()))["notes"]


def test_a_cold_formed_column_is_not_covered():
    assert only(check(column(section="C20024"), forces(N=5), reaction(1.0)))["status"] == "not_covered"


@pytest.mark.parametrize(
    ("cells", "header", "words"),
    [
        ({"face": "north"}, "face", "not a face"),
        ({"name": "C9"}, "member", "no member"),
        ({"case": "V"}, "case", "no case named"),
        ({"x_m": 4.1}, "x_m", "off the column"),
        ({"kn": None}, "reaction_kn", "blank"),
        ({"offset_mm": -1}, "offset_mm", "not a distance"),
        ({"above": "C1"}, "above", "not above itself"),
        ({"above": "C2", "x_m": 2}, "above", "not at the column's top"),
        ({"above": "C2", "cap": "yes"}, "cap", "goes on above"),
        ({"cap": "maybe"}, "cap", "not yes or no"),
        ({"eccentricity_mm": 200}, "eccentricity_mm", "not a column of a reactions table"),
    ],
)
def test_bad_reactions(cells, header, words):
    (fault,) = faults(*stack(), reaction(**cells))
    assert fault.column == header and words in fault.problem


def building(tmp_path, far=(6, 0), angle=0.0, end_moment=0.0, downward=False, gap=0.0, sideways=0.0, **write):
    """Storeys of 4 and 2 m, with one beam at the first floor whose reaction is 60 kN."""
    model, (x, y) = Model(), far
    model.support((0, 0, 0), (0, 0, 6), (x, y, 4))
    for name, low, high in (("C1", 0, 4), ("C2", 4, 6)):
        ends = ((0, 0, low), (0, 0, high))[:: -1 if downward and name == "C1" else 1]
        frame = model.add(name, *ends, kind="Column", section="250UC72.9", angle=angle)
        # Without some shear in the run, its moment's step at the floor would have no known sides.
        start, end = (sideways, sideways) if name == "C1" else (0.0, sideways / 10)
        V = (start - end) / (high - low)
        frame.rows = [
            ["ULS", "Combination", "", at, -300, V, V, 0, M, M] for at, M in ((0, start), (high - low, end))
        ]
    beam = model.add("B", (x, y, 4), (0, 0, 4))
    beam.rows = [
        ["ULS", "Combination", "", at, 0, 20 * (at - 3), 0, 0, 0, 10 * at * (6 - at) - end_moment]
        for at in (0, 3, 6 - gap)
    ]
    return model.write(tmp_path / "model.xlsx", **write)


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ({}, (20 * E_X, 0)),
        ({"downward": True, "shuffled": True}, (20 * E_X, 0)),
        ({"angle": 90}, (0, 20 * E_Y)),
        ({"far": (0, -6)}, (0, 20 * E_Y)),
        ({"gap": 0.15}, (19 * E_X, 0)),
        ({"end_moment": 30}, (0, 0)),
    ],
)
def test_an_exports_pinned_beams_are_found(tmp_path, model, expected):
    path = building(tmp_path, **model)
    assert moments(path) == near(*expected)
    assert moments(path, member="C2") == near(*(2 * each for each in expected))
    assert moments(path, set={"eccentric_reactions": "no"}) == (0, 0)


@pytest.mark.parametrize(
    ("far", "downward", "axis", "sign"),
    [
        ((6, 0), False, 0, 1),
        ((-6, 0), False, 0, -1),
        ((6, 0), True, 0, 1),
        ((0, 6), False, 1, 1),
        ((0, 6), True, 1, -1),
    ],
)
def test_an_exports_reaction_compresses_the_face_that_it_meets(tmp_path, far, downward, axis, sign):
    # Local 2 is along X, and local 3 along Y unless the column is drawn downward.
    path = building(tmp_path, far, downward=downward, sideways=10.0)
    found = moments(path, analysis="second-order")[axis]
    assert found == pytest.approx(10 + max(sign * 20 * (E_X, E_Y)[axis], 0), rel=0.005)


def test_an_export_says_what_was_done(tmp_path):
    def notes(**write):
        return check(building(tmp_path, **write)).filter(member="C1")["notes"].item()

    assert "pinned beams act 100 mm from its faces" in notes()
    assert "(4.3.4) is left out" in notes(without=["Forces - Beams"])
    assert "(4.3.4) is left out" in notes(without=["Connectivity"])
    assert "4.3.4" not in notes(end_moment=30)


def test_the_real_frame_has_no_beam_pinned_to_a_column(shared):
    path = shared / "inputs/etabs/etabs22_steel_frame_3storey.xlsx"
    members = load(path, case={"Dead": "G", "Live": "Q"}).members
    assert members["first_floor"].is_null().all() and not members["beam_lacks_forces"].any()
