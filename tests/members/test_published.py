"""Member capacities against published tables and another program. Most are to AS 4100, whose E is 200 GPa."""

import math

import polars as pl
import pytest
from members.one_member import HELD, PHI, design, ratios, section, span
from outside import Agreement

import steelsieve
from steelsieve.kernels.nzs3404.bending import lateral_buckling, member_moment_factor
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.shear import shear_moment_factor

PRINTED = 0.01  # three figures, from rounded dimensions
FAMILIES = ("UB", "UC", "WB", "WC", "PFC", "CHS", "RHS", "SHS")
AS_4100_STIFFNESS = 200 / 205
GREATEST_GAIN_FROM_E = 1.018
ASI, STEELAS = "ASI tables and worked examples", "steelas 0.2.0"


def capacities(cases):
    """For (section, grade, effective length in mm, alpha_m)."""
    rows = [
        {"section": name, "grade": grade, "lex_mm": Le, "ley_mm": Le, "leb_mm": Le, "alpha_m": alpha_m or 1.0}
        for name, grade, Le, alpha_m in cases
    ]
    return steelsieve.capacities(pl.DataFrame(rows, infer_schema_length=None)).to_dicts()


def phi_Mbx(s, Le, alpha_m, stiffness=1.0):
    """E enters Mo only as E·Iy and E·Iw, so scaling those two changes E."""
    alpha_s = lateral_buckling(s["Msx"], stiffness * s["Iy"], s["J"], stiffness * s["Iw"], Le).alpha_s
    return PHI * s["Msx"] * member_moment_factor(alpha_m, alpha_s) / 1e6


def assert_published_moment(agree, source, ours, Le, alpha_m, printed, tolerance):
    s = section(ours["section"], ours["grade"])
    as_4100 = phi_Mbx(s, Le, alpha_m, AS_4100_STIFFNESS)
    agree(source, "φMbx, with E = 200 GPa", as_4100, printed, tolerance, case=ours)
    bounds, why = (1 - tolerance, (1 + tolerance) * GREATEST_GAIN_FROM_E), "NZS 3404 has E = 205 GPa"
    agree(source, "φMbx", ours["phi_mbx_knm"], printed, bounds, case=ours, why=why)
    assert 1 - 1e-12 <= ours["phi_mbx_knm"] / as_4100 <= GREATEST_GAIN_FROM_E, ours


# ASI, Design Capacity Tables for Structural Steel (1999), Grade 300.
@pytest.mark.parametrize(
    ("name", "Le", "column", "printed"),
    [
        ("610UB125", 1500, "phi_ncy_kn", 3590),
        ("610UB125", 6000, "phi_ncy_kn", 1520),
        ("310UC158", 10000, "phi_ncx_kn", 3590),
        ("310UC158", 8000, "phi_ncy_kn", 2510),
        ("1200WB455", 24000, "phi_ncx_kn", 10200),
        ("1200WB342", 8000, "phi_ncy_kn", 5000),
    ],
)
def test_printed_compression(name, Le, column, printed):
    assert capacities([(name, "300", Le, 1.0)])[0][column] == pytest.approx(printed, rel=PRINTED)


@pytest.mark.parametrize(
    ("name", "Le", "printed"),
    [
        ("610UB125", 2000, 872),
        ("610UB125", 12000, 232),
        ("310UC158", 8000, 498),
        ("1200WB455", 20000, 2560),
        ("380PFC", 3000, 156),
    ],
)
def test_printed_member_moment(name, Le, printed):
    ours = capacities([(name, "300", Le, 1.0)])[0]
    assert_published_moment(Agreement(), ASI, ours, Le, 1.0, printed, PRINTED)  # the full table has these too


@pytest.mark.parametrize(("sign", "printed"), [(1, 33.8), (-1, 28.9)])
def test_a_channel_s_minor_moment_follows_its_sign(sign, printed):
    found = ratios({"my_knm": sign * 10.0}, {"section": "380PFC"})
    assert 10 / found["section moment y"] == pytest.approx(printed, rel=PRINTED)


def test_a_top_loaded_cantilever_has_twice_its_length():
    """Bentley's STAAD.Pro verification example to NZS 3404: Le is 8 m for 4 m."""
    member = {"section": "250UC89.5", "length_m": 4.0, "ends": "FU", "load_height": "top"}
    found = ratios(span(start=-100.0, length=4.0), member | {"alpha_m": 1.0})
    assert 100 / found["lateral buckling"] == pytest.approx(phi_Mbx(section("250UC89.5"), 8000, 1.0))


def test_shear_with_moment(agree):
    """A published example: M* = 232 kNm on a 360UB50.7, whose φMs is 242, leaves φVvm = 299.1 kN."""
    assert PHI * 498.97 * shear_moment_factor(232 / 242) == pytest.approx(299.1, rel=1e-3)
    found = ratios(span(end=232.0, length=2.0), HELD | {"section": "360UB50.7", "length_m": 2.0})
    agree(ASI, "shear with moment", 116 / found["shear y with moment"], 299.1)


@pytest.fixture(scope="module")
def published(shared):
    table = pl.read_csv(shared / "reference/hot_rolled_published.csv", infer_schema_length=None)
    return [row for row in table.to_dicts() if row["section"].rstrip("0123456789.").endswith(FAMILIES)]


def test_every_published_member_capacity(published, agree):
    cases = [case for case in published if case["quantity"].startswith(("phiNc", "phiMbx", "alpha_c"))]
    assert len(cases) == 166
    queries = [(case["section"], case["grade"], case["Le_mm"], case["alpha_m"]) for case in cases]
    for case, ours in zip(cases, capacities(queries), strict=True):
        quantity, tolerance = case["quantity"], case["tol_pct"] / 100
        if quantity == "phiMbx":
            assert case["nzs_relation"] == "E"
            assert_published_moment(
                agree, ASI, ours, case["Le_mm"], case["alpha_m"], case["value"], tolerance
            )
            continue
        value = ours["phi_ncx_kn" if quantity.endswith("x") else "phi_ncy_kn"]
        value /= ours["phi_ns_kn"] if quantity.startswith("alpha") else 1
        if (case["case"], quantity) == ("SDH-6.2", "phiNc"):
            why = "Gorenc's example 6.2 rounds down twice: its own αc, kf and fy give 1061 kN, not 1050"
            agree(ASI, "φNc of a 200x200x5.0SHS", value, case["value"], (1.0, 1.02), why=why)
            case = case | {"value": PHI * 0.876 * 0.785 * 3810 * 450 / 1e3}
            assert value == pytest.approx(case["value"], rel=tolerance), case
        else:
            agree(ASI, "φNc and αc", value, case["value"], tolerance, case=case)


def test_every_published_channel_direction(published, agree):
    cases = [case for case in published if case["quantity"] == "phiMsy" and "PFC" in case["section"]]
    assert len(cases) == 12
    for case in cases:
        moment = {"compression=toes": 1.0, "compression=web": -1.0}[case["inputs"]]
        found = ratios({"my_knm": moment}, {"section": case["section"], "grade": case["grade"]})
        agree(
            ASI,
            "φMsy of channels, each way",
            1 / found["section moment y"],
            case["value"],
            case["tol_pct"] / 100,
        )


def test_capacities_gives_a_channel_s_weaker_direction():
    ours = capacities([("380PFC", "300", 1000, 1.0)])[0]
    assert ours["phi_msy_knm"] == pytest.approx(design("Msy_web", "380PFC"))


@pytest.fixture(scope="module")
def steelas(shared):
    table = pl.read_csv(shared / "reference/hot_rolled_steelas.csv", infer_schema_length=None)
    cases = table.filter(pl.col("type").is_in(FAMILIES)).with_columns(pl.col("nzs_differs").fill_null(""))
    assert cases.height == 212 * 8
    return cases.to_dicts()


def test_steelas_from_its_own_properties(steelas, agree):
    for case in steelas:
        for axis in "xy":
            radius, fy = math.sqrt(case["I" + axis] / case["Ag"]), min(case["fy"], case["fyw"] or case["fy"])
            lambda_n = modified_slenderness(case["Le"], radius, case["kf"], fy)
            ours = case["phiNs"] * column_curve(lambda_n, case["alpha_b"]).alpha_c
            # Table 6.3.3(2) has 1 for stocky members, where the equation that steelas uses dips below it.
            expected = case["phiNs" if lambda_n <= 13.5 else "phiNc" + axis]
            agree(STEELAS, "φNc, from its properties and αb", ours, expected, 1e-6, case=case)
        s = case | {"Msx": case["phiMsx"] * 1e6 / PHI, "Iw": case["Iw"] or 0.0}
        as_4100 = phi_Mbx(s, case["Le"], case["alpha_m"], AS_4100_STIFFNESS)
        agree(STEELAS, "φMbx, from its properties and E", as_4100, case["phiMbx"], 1e-6, case=case)
        assert 1 - 1e-6 <= phi_Mbx(s, case["Le"], case["alpha_m"]) / case["phiMbx"] <= GREATEST_GAIN_FROM_E


def test_steelas_from_our_properties(steelas, agree):
    queries = [(case["section"].split()[0], case["grade"], case["Le"], case["alpha_m"]) for case in steelas]
    for case, ours in zip(steelas, capacities(queries), strict=True):
        struts = [ours[f"phi_nc{axis}_kn"] for axis in "xy"], [case["phiNc" + axis] for axis in "xy"]
        if "N" in case["nzs_differs"]:
            why = "steelas gives them the curve of stress-relieved sections"
            agree(
                STEELAS, "φNc of hollow sections with kf = 1", *struts, (0.9, 1 + PRINTED), case=case, why=why
            )
        else:
            agree(STEELAS, "φNc, from our properties", *struts, case=case)
        if "X" not in case["nzs_differs"]:
            tolerance = 0.02 if case["type"] == "PFC" else PRINTED  # two sets of J are in print
            assert_published_moment(
                agree, STEELAS, ours, case["Le"], case["alpha_m"], case["phiMbx"], tolerance
            )
