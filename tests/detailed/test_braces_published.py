"""Tees, angles and full restraint against print, and `capacities` against `check`."""

import polars as pl
import pytest
from detailed.brace_twin import Mb
from detailed.braces import EA, OWN, TEE, UA, ratios, section
from members.one_member import PHI

import steelsieve
from steelsieve.tables import InputError

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as zero")


def tee_moment(name, Le, side):
    found = ratios(name, Le / 1000, {"mx_knm": 1.0 if side == "flange" else -1.0}, grade="300")
    return 1 / found["lateral buckling"]


def tee_compression(name, Le, axis):
    found = ratios(name, Le / 1000, {"compression_kn": 1.0}, grade="300", end_connection="concentric")
    return 1 / found[f"member compression {axis}"]


def test_a_printed_tee():
    """ASI, Design Capacity Tables for Structural Steel (1999). Its βx is approximate, hence 2.5%."""
    assert tee_moment(TEE, 8000, "flange") == pytest.approx(38.3, rel=0.025)
    assert tee_moment(TEE, 4000, "stem") == pytest.approx(26.8, rel=0.025)
    assert tee_compression(TEE, 4000, "x") == pytest.approx(742, rel=0.01)
    assert tee_compression(TEE, 4000, "y") == pytest.approx(492, rel=0.01)


@pytest.mark.parametrize(
    ("name", "diameter", "printed"),
    [("100x100x10EA", 18, 469), (EA, 22, 195.95 * 440 / 410)],  # the second was worked for fu = 410 MPa
)
def test_a_printed_angle_tie(agree, name, diameter, printed):
    found = ratios(name, 2.0, {"tension_kn": 1.0}, bolt_hole_count=1, bolt_hole_diameter_mm=diameter)
    agree("ASI tables and worked examples", "φNt of angles with holes", 1 / found["tension"], printed)


def test_a_printed_angle_cantilever():
    """Bentley's STAAD.Pro verification example, scaled from its Zex of 155,980 mm³ to ours."""
    name = "150x150x12EA"
    found = ratios(name, 5.0, {"mx_knm": [-1.0, 0.0]}, ends="FU", load_height="centre")
    s = section(name)
    assert 1.25 * PHI * Mb(300 * 155_980, s["Iy"], s["J"], 0, 5000) / 1e6 == pytest.approx(34.74, rel=0.01)
    assert 1e6 / found["lateral buckling"] == pytest.approx(
        1.25 * PHI * Mb(s["Msx"], s["Iy"], s["J"], 0, 5000)
    )


@pytest.fixture(scope="module")
def published(shared):
    return pl.read_csv(shared / "reference/hot_rolled_published.csv", infer_schema_length=None)


def test_every_published_tee(published, agree):
    tees = published.filter(pl.col("section").str.contains("BT"), pl.col("Le_mm").is_not_null()).to_dicts()
    assert len(tees) == 18
    for case in tees:
        if case["quantity"] == "phiMbx":
            ours = tee_moment(case["section"], case["Le_mm"], case["inputs"].rpartition("=")[2])
        else:
            ours = tee_compression(case["section"], case["Le_mm"], case["quantity"][-1])
        why = "the table's βx is approximate" if case["quantity"] == "phiMbx" else ""
        quantity, tolerance = f"{'φMbx' if why else 'φNc'} of tees", case["tol_pct"] / 100
        agree("ASI tables and worked examples", quantity, ours, case["value"], tolerance, case=case, why=why)


def test_restraint_is_full_up_to_each_published_spacing(published):
    rows = published.filter(quantity="FLR").select("section", "grade", "value")
    assert rows.height == 24
    for share, full in ((0.99, True), (1.01, False)):
        members = rows.with_row_index("member").select(
            pl.col("member").cast(pl.String),
            "section",
            "grade",
            length_m=share * pl.col("value"),
            ends=pl.lit("FF"),
            load_height=pl.lit("top"),
        )
        forces = members.select("member", x_m=pl.concat_list(0.0, "length_m"), mx_knm=1.0).explode("x_m")
        buckling = steelsieve.check(members, forces, detail=True).filter(check="lateral buckling")
        assert buckling.height == (0 if full else 24)  # with kl of 1.4, αs is under 1 at these lengths


def capacities(name, **cells):
    lengths = {"lex_m": 2.5, "ley_m": 2.5, "leb_m": 2.5, "alpha_m": 1.0}
    return steelsieve.capacities(pl.DataFrame([{"section": name} | lengths | cells]), catalog=[OWN]).row(
        0, named=True
    )


@pytest.mark.parametrize(
    "name", [EA, UA, TEE, "155CT48.4", "2x75x75x6EA", "2x150PFC", "Mono 500", "Battened 200"]
)
def test_capacities_are_those_that_check_uses(name):
    ours = capacities(name)
    pushed = ratios(name, 2.5, {"compression_kn": 1.0}, end_connection="concentric")
    assert min(ours["phi_ncx_kn"], ours["phi_ncy_kn"]) == pytest.approx(
        1 / max(ratio for check, ratio in pushed.items() if "compression" in check or "torsional" in check)
    )
    bent = [ratios(name, 2.5, {"mx_knm": sign}, leb_m=2.5) for sign in (1.0, -1.0)]
    assert ours["phi_mbx_knm"] == pytest.approx(1 / max(max(filter(None, each.values())) for each in bent))


def test_capacities_say_where_twist_governs():
    ours = capacities(TEE, lex_m=4.0, ley_m=4.0)
    assert ours["phi_ncx_kn"] == pytest.approx(742, rel=0.01)
    assert ours["phi_ncy_kn"] < 0.95 * 492
    assert "for concentric load" in ours["notes"]
    assert float(ours["notes"].partition("flexure alone gives ")[2].split()[0]) == pytest.approx(
        492, rel=0.01
    )
    assert "twist governs φNcx" in capacities(EA)["notes"]


def test_capacities_take_holes_and_kte():
    ours = capacities("100x100x10EA", kte=0.85, bolt_hole_count=1, bolt_hole_diameter_mm=18)
    assert ours["phi_nt_kn"] == pytest.approx(469, rel=0.01)
    with pytest.raises(InputError, match="the bolt holes have no size"):
        capacities(EA, bolt_hole_count=1)
    with pytest.raises(InputError, match="only for hot-rolled"):
        capacities("C20015", kt=0.85)


def test_components_too_far_apart_have_no_capacity_as_one():
    ours = capacities("2x75x75x6EA", connector_spacing_mm=1500)
    assert ours["phi_ncy_kn"] is None
    assert "too far apart" in ours["notes"]
