"""Against published figures, and those worked out in the errata to the standard's text."""

import csv
from math import inf, nan, sqrt
from types import SimpleNamespace

import polars as pl
import pytest

from steelsieve.catalog import load_catalogue
from steelsieve.kernels.asnzs4600 import bearing, shear, strength
from steelsieve.kernels.asnzs4600 import direct_strength as dsm
from steelsieve.kernels.asnzs4600 import global_buckling as buckling
from steelsieve.kernels.asnzs4600.constants import PHI_TENSION, E, G
from steelsieve.kernels.asnzs4600.member import Lengths, column
from steelsieve.kernels.asnzs4600.section_record import CEE

CURVES = {
    "Nce": lambda c: strength.critical_stress(c["Ny_kN"], c["Noc_kN"]),
    "Ncl": lambda c: dsm.local_strength(c["Nce_kN"], c["Nol_kN"]),
    "Ncd": lambda c: dsm.distortional_compression(c["Ny_kN"], c["Nod_kN"]),
    "Mbe": lambda c: dsm.lateral_strength(c["My_kNm"], c["Mo_kNm"]),
    "Mbl": lambda c: dsm.local_strength(c["Mbe_kNm"], c["Mol_kNm"]),
    "Mbd": lambda c: dsm.distortional_moment(c["My_kNm"], c["Mod_kNm"]),
}
CASES = ["one_flange_end", "one_flange_interior", "two_flange_end", "two_flange_interior"]
SHAPES = {"lipped_channel": "lipped-cee", "plain_channel": "plain-cee", "lipped_zed": "lipped-zed"}
MEMBER_QUANTITIES = {*CURVES, *"Vv_dsm Rb fox foy foz foc fn fo_ltb phiNt_yield phiNt_fracture".split()}
KINDS = {"Vv_dsm": "shear", "Rb": "bearing", "phiNt_yield": "φNt", "phiNt_fracture": "φNt"}


def cee_web(d1, t, ri, fy):
    return SimpleNamespace(
        form=CEE, d1=d1, t=t, ri=ri, fy=fy, lipped=True, webs=1, large_holes=False, holes_allowed=True
    )


def strut(Ag, Ix, Iy, J, Iw, x0, fy, e=1.0):
    """`e` scales Young's modulus."""
    r2 = (Ix + Iy) / Ag + x0**2
    Ix, Iy, Iw = e * Ix, e * Iy, e * Iw
    overall = {"Ix_avg": Ix, "I1_avg": Ix, "I2_avg": Iy, "J_avg": J, "net_Iw": Iw, "ro_squared": r2}
    plain = {"theta": 0.0, "thin_g550": False, "form": CEE, "fol_axial": 1e9, "y_share": 0.0}
    return SimpleNamespace(Ag=Ag, net_Ag=Ag, fy=fy, x_share=x0**2 / r2, **overall, **plain)


def square_cornered(s):
    """Iw of a channel's centreline with no bends, and its shear centre from the true centroid."""
    t, a, c = s.t, s.d - s.t, s.lip - s.t / 2 if s.lip else 0.0
    b = s.b1 - (t if c else t / 2)
    below = 6 * a**2 * b + (a + 2 * c) ** 3 - 24 * a * c**2
    above = 2 * a**3 * b + 3 * a**2 * b**2 + 48 * c**4 + 112 * b * c**3 + 8 * a * c**3 + 48 * a * b * c**2
    above += 12 * a**2 * c**2 + 12 * a**2 * b * c + 6 * a**3 * c
    m = b * (6 * c * a**2 + 3 * b * a**2 - 8 * c**3) / below
    return t * a**2 * b**2 / 12 * above / below, m + abs(s.x0) - s.m


def overall_buckling(row, given, number):
    """Scaling each stiffness gives the source's E and G."""
    sizes = {"d_mm": "D_mm", "b1_mm": "B_top_mm", "lip_mm": "lip_mm", "lip_angle_deg": "lip_angle_deg"}
    sizes |= {"t_mm": "t_mm", "ri_mm": "ri_mm", "fy_mpa": "fy_MPa"}
    cells = {ours: number[theirs] for ours, theirs in sizes.items() if theirs in number}
    own = pl.DataFrame([{"section": "S", "shape": SHAPES[row["shape"]], **cells}])
    s = SimpleNamespace(**load_catalogue([own]).frame.row(by_predicate=pl.col("section") == "S", named=True))
    if row["use"] == "square_corner":
        s.Iw, s.x0 = square_cornered(s)
    e, g = number["E_MPa"] / E, given.get("G_MPa", G) / G
    lengths = Lengths(*(number.get(f"Le{axis}_mm", 0.0) for axis in "xyz"))
    found = column(strut(s.Ag, s.Ix, s.Iy, g * s.J, s.Iw, s.x0, s.fy, e), lengths, None)
    if row["quantity"] != "fo_ltb":
        return (found._asdict() | {"Nce": found.fn * s.Ag / 1e3})[row["quantity"]]
    flexibility = buckling.flexural_flexibility(e * s.Iy, lengths.ley)
    twist = buckling.twist_stiffness(g * s.J, e * s.Iw, lengths.lez)
    return buckling.elastic_moment(given["Cb"], flexibility, twist, 0.0) / s.Zx


def ours(row):
    words = dict(pair.split("=") for pair in row["conditions"].split(";"))
    given = {name: float(value) for name, value in words.items() if value[0].isdigit()}
    number = {
        name: float(value) for name, value in row.items() if name.endswith(("_mm", "_MPa", "_deg")) and value
    }
    quantity, t, fy = row["quantity"], number.get("t_mm"), number.get("fy_MPa")
    if quantity in CURVES and "Lex_mm" not in number:
        return CURVES[quantity](given)
    if quantity.startswith("phiNt"):
        Ag, An = (given["Ag_mm2"], inf) if quantity.endswith("yield") else (inf, given["An_mm2"])
        return PHI_TENSION * strength.tension_capacity(Ag, An, fy, given["fu_MPa"], given["kt"]) / 1e3
    d1 = number["D_mm"] - 2 * (number["ri_mm"] + t)
    if quantity == "Vv_dsm":
        return shear.direct_shear(d1, t, fy, given["kv"] * number["E_MPa"] / E, False) / 1e3
    if quantity == "Rb":
        web, case = cee_web(d1, t, number["ri_mm"], fy), CASES.index(words["case"])
        return bearing.web_bearing(web, given["lb_mm"], case, words["fastened"] == "yes").Rb / 1e3
    return overall_buckling(row, given, number)


def test_reference_rows(shared, agree):
    with (shared / "reference/cold_formed_published.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["quantity"] in MEMBER_QUANTITIES]
    assert len(rows) == 95
    for row in rows:
        quantity = KINDS.get(row["quantity"], "overall buckling and Direct Strength curves")
        why = "given the source's square corners, which ours are not" if row["use"] == "square_corner" else ""
        source = "STAAD.Pro example to AS/NZS 4600" if row["source"] == "STAAD" else "SFIA and AISI"
        found = ours(row), float(row["value"]) * float(row["to_nominal"]), float(row["tol_pct"]) / 100
        agree(source, quantity, *found, case=row["id"], why=why)


@pytest.mark.parametrize(
    ("quantity", "given", "published"),
    [  # 9CS2.5x059 in the AISI Direct Strength Method Design Guide (2006) and Design Manual (2017)
        ("Nce", {"Ny_kN": 215.383, "Noc_kN": 231.53}, 145.902),
        ("Ncl", {"Nce_kN": 145.902, "Nol_kN": 25.8459}, 67.524),
        ("Ncd", {"Ny_kN": 215.383, "Nod_kN": 58.1534}, 87.1851),
        ("Mbe", {"My_kNm": 14.2361, "Mo_kNm": 10.6081}, 9.90877),
        ("Mbl", {"Mbe_kNm": 9.90877, "Mol_kNm": 9.53592}, 8.31568),
        ("Mbd", {"My_kNm": 14.2361, "Mod_kNm": 14.914}, 11.2872),
    ],
)
def test_direct_strength_examples(quantity, given, published):
    assert CURVES[quantity](given) == pytest.approx(published, rel=0.01)


def test_web_of_the_design_manuals_channel():
    d1, t, ri, fy = 216.078, 1.4986, 4.7625, 379.212
    assert shear.direct_shear(d1, t, fy, 5.34 * 203_395 / E, False) == pytest.approx(15_302, rel=0.01)
    found = bearing.web_bearing(cee_web(d1, t, ri, fy), 127.0, bearing.ONE_FLANGE_INTERIOR, True)
    assert found.Rb == pytest.approx(13_167, rel=0.01)


def test_square_cornered_channel_over_six_metres():
    """201.5 × 74.5 × 14.75 × 1.5 on the centreline, worked apart from this project."""
    Ix, Iy, J, Iw = 3.67793e6, 4.22126e5, 427.5, 3.30438e9
    channel = strut(570.0, Ix, Iy, J, Iw, -52.4, 450.0)
    found = column(channel, Lengths(6000.0, 6000.0, 6000.0), None)
    assert found[:4] == pytest.approx((353.8, 40.61, 38.02, 36.84), rel=3e-4)
    twist = buckling.twist_stiffness(J, Iw, 6000.0)
    major = buckling.elastic_moment(1.0, buckling.flexural_flexibility(Iy, 6000.0), twist, 0.0)
    lips_compressed = buckling.elastic_moment(
        1.0, buckling.flexural_flexibility(Ix, 6000.0), twist, -221.04 / 2
    )
    assert (major, lips_compressed) == pytest.approx((2.233e6, 0.954e6), rel=5e-4)


def test_readings_of_damaged_equations():
    assert strength.distortional_stress_limit(450.0, 225.0) == pytest.approx(
        0.5 * 450, rel=1e-3
    )  # fy is lost
    assert strength.distortional_stress_limit(450.0, 450 / 30) < strength.distortional_stress_limit(
        450.0, 450 / 13
    )
    # C t², where the text has Ct².
    expected = 4 * 2.0**2 * 450 * (1 - 0.14 * sqrt(2)) * (1 + 0.35 * 5) * (1 - 0.02 * 10)
    web = cee_web(200.0, 2.0, 4.0, 450.0)
    assert bearing.web_bearing(web, 50.0, bearing.ONE_FLANGE_END, True).Rb == pytest.approx(expected)
    # This row turns negative from ri/t = 3.7.
    web = cee_web(190.0, 1.5, 5.0, 450.0)
    assert bearing.web_bearing(web, 50.0, bearing.TWO_FLANGE_INTERIOR, False).Rb == pytest.approx(
        nan, nan_ok=True
    )
