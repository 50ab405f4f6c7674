"""Gross properties of cold-formed sections, against print, closed forms and a cloud of points."""

import math

import numpy as np
import polars as pl
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from steelsieve.catalog.holes import net_properties
from steelsieve.catalog.shapes import SHEET_DIMENSIONS
from steelsieve.catalog.sheet_geometry import with_gross_properties, with_vertices
from steelsieve.catalog.user_polylines import find_defects
from steelsieve.kernels.thin_walled.defects import SOUND
from steelsieve.kernels.thin_walled.outline import BOTTOM, DIRECTIONS, TOES, TOP, WEB, toward_compression

SCHEMA = {"shape": pl.String, **dict.fromkeys(SHEET_DIMENSIONS, pl.Float64), "vertices": pl.List(pl.Float64)}
# A centreline of 201.5 x 74.5 x 14.75; this ri makes its corners square.
SQUARE = {"d": 203, "b1": 76, "b2": 76, "lip": 15.5, "lip_angle": 90, "t": 1.5, "ri": -0.75}
NO_LIPS = {"b1": 75.25, "b2": 75.25, "lip": None, "lip_angle": None}


def drawn(shape, **dimensions):
    return with_vertices(pl.DataFrame([{"shape": shape, **dimensions}], schema=SCHEMA))


def gross(shape, **dimensions):
    return with_gross_properties(drawn(shape, **dimensions)).row(0, named=True)


def assert_close(row, rel, **expected):
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=rel)


def lipped_iw(a, b, c, t, hat=False):
    """The classical closed form for a square-cornered lipped channel or hat."""
    s, q = (-1, 0) if hat else (1, 24 * a * c**2)
    top = 2 * a**3 * b + 3 * a**2 * b**2 + 48 * c**4 + 112 * b * c**3 + 8 * a * c**3
    top += s * (48 * a * b * c**2 + 12 * a**2 * c**2) + 12 * a**2 * b * c + 6 * a**3 * c
    return t * a**2 * b**2 / 12 * top / (6 * a**2 * b + (a + 2 * c) ** 3 - q)


def test_a_square_cornered_cee():
    cee = gross("lipped-cee", **SQUARE)
    assert_close(cee, 2e-5, Ag=570, Ix=3.67793e6, Iy=4.22126e5, J=427.5, m=32.010, x0=-52.400, Iw=3.30438e9)
    assert cee["Iw"] == pytest.approx(lipped_iw(201.5, 74.5, 14.75, 1.5), rel=1e-9)
    assert cee["Ixy"] == cee["theta"] == cee["y0"] == cee["beta"][TOP] == cee["beta"][BOTTOM] == 0
    # Compression at the lips is on the far side from the shear centre: Cs = -1.
    assert (cee["beta"][TOES], cee["beta"][WEB]) == pytest.approx((-221.04, 221.04), rel=3e-5)
    assert cee["Zc"][WEB] == cee["Zt"][TOES] == pytest.approx(4.22126e5 / (20.390 + 0.75), rel=3e-5)
    assert cee["Sx"] == pytest.approx(1.5 * (201.5**2 / 4 + 74.5 * 201.5 + 14.75 * (201.5 - 14.75)))
    assert cee["flange_share"] == pytest.approx(2 * 74.5 * 1.5 * 100.75**2 / cee["Ix"])
    assert cee["omega"] == pytest.approx(100.75 * (74.5 - cee["m"]) + 14.75 * (74.5 + cee["m"]))


def test_other_square_cornered_shapes():
    plain = gross("plain-cee", **SQUARE | NO_LIPS)
    assert (plain["Iw"], plain["beta"][WEB]) == pytest.approx((2.02740e9, 225.12), rel=3e-5)
    hat = gross("top-hat", **SQUARE | {"d": 76, "b1": 203, "b2": 15.5, "lip": None, "lip_angle": None})
    assert (hat["Iw"], hat["beta"][TOP]) == pytest.approx((2.70453e9, 235.69), rel=3e-5)
    assert hat["Iw"] == pytest.approx(lipped_iw(201.5, 74.5, 14.75, 1.5, hat=True), rel=1e-9)
    assert hat["y0"] > 0 and hat["x0"] == hat["theta"] == hat["m"] == 0 and hat["I1"] < hat["I2"]
    zed = gross("lipped-zed", **SQUARE)
    assert_close(zed, 2e-5, Iy=6.59092e5, Ixy=1.14660e6, I2=2.72978e5, Iw=4.56667e9, b=150.5)
    assert_close(zed, 2e-5, Iy_channel=4.22126e5, Iw_channel=3.30438e9)
    assert zed["theta"] < 0 and zed["x0"] == zed["y0"] == 0 and not any(zed["beta"])


def test_cees_back_to_back_twist_about_the_face_that_they_share():
    pair = gross("back-to-back-cee", **SQUARE)
    Iy, Iw = 4.22126e5 + 570 * (20.390 + 0.75) ** 2, 3.30438e9 + 3.67793e6 * (32.010 - 0.75) ** 2
    assert_close(pair, 5e-5, Ag=1140, Ix=2 * 3.67793e6, Iy=2 * Iy, J=855, Iw=2 * Iw, m=32.010, b=152)
    assert pair["r_single"] == pytest.approx(math.sqrt(4.22126e5 / 570), rel=1e-5)
    assert pair["x0"] == pair["y0"] == 0 and not any(pair["beta"])


def test_an_i_of_unequal_channels_is_stronger_with_its_wide_flange_compressed():
    pair = gross("back-to-back-cee", d=200.01, b1=80.005, b2=40.005, t=0.01, ri=-0.005)
    top, bottom = (0.01 * (2 * b) ** 3 / 12 for b in (80, 40))
    centroid = (2 * 200 * 100 + 160 * 200) / (400 + 240)
    assert_close(
        pair, 1e-3, y0=200 * top / (top + bottom) - centroid, Iw=200**2 * top * bottom / (top + bottom)
    )
    assert pair["beta"][TOP] > 0


def test_an_equal_angle_has_its_shear_centre_at_the_heel():
    angle = gross("polyline", vertices=[50, 0, 0, 0, 0, 50], t=2, ri=-1)
    assert_close(angle, 1e-9, theta=math.pi / 4, I1=2 * 50**3 / 3, I2=2 * 50**3 / 12, x0=-25 / math.sqrt(2))
    assert angle["y0"] == 0 and angle["Iw"] == pytest.approx(0, abs=1e-3)


def test_sloping_lips():
    # 8ZS2.25x059 (AISI Design Manual), in inches: A = 0.822, Ix = 7.76.
    inches = {"d": 8, "b1": 2.25, "b2": 2.25, "lip": 0.91, "t": 0.059, "ri": 0.1875, "lip_angle": 50}
    assert_close(gross("lipped-zed", **inches), 2e-3, Ag=0.822, Ix=7.76)

    zed = gross("lipped-zed", **SQUARE | {"lip_angle": 50})
    cos, sin, inset = (
        math.cos(math.radians(50)),
        math.sin(math.radians(50)),
        0.75 * math.tan(math.radians(25)),
    )
    b, c = 75.25 - inset, 15.5 - inset
    lip = c * (b + c * cos / 2) * (100.75 - c * sin / 2) - c**3 * sin * cos / 12
    assert zed["Ixy"] == pytest.approx(2 * 1.5 * (b**2 / 2 * 100.75 + lip), rel=1e-9)


def test_a_tube():
    tube = gross("tube", d=100, t=2)
    I1, S = math.pi * (100**4 - 96**4) / 64, (100**3 - 96**3) / 6
    assert_close(tube, 1e-9, Ag=math.pi * 98 * 2, I1=I1, I2=I1, J=2 * I1, Iw=0, b=100)
    assert tube["Zc"] + tube["S"] == pytest.approx([I1 / 50] * DIRECTIONS + [S] * DIRECTIONS)


def test_lysaght_s_c20015_and_z20015(section):
    assert_close(
        section("C20015"), 5e-3, Ag=555, Ix=3.53e6, Iy=0.396e6, Zx=34.7e3, x0=-51.6, J=416, Iw=3060e6
    )
    assert section("C20015")["beta"][WEB] == pytest.approx(223, rel=5e-3)
    zed = section("Z20015")
    assert_close(zed, 5e-3, Ixy=1.09e6, I1=3.89e6, I2=0.255e6, theta=-math.radians(18.5), Iw=4260e6)
    assert zed["Zc"][TOP] > zed["Zc"][BOTTOM] == pytest.approx(34.3e3, rel=5e-3)


def test_every_published_gross_property(reference, agree):
    cases = pl.DataFrame(reference("reference/cold_formed_published.csv"), infer_schema_length=None).filter(
        pl.col("quantity").is_in(["Ag", "Ix", "Iy", "Ixy", "J", "Iw", "xo"]), use="direct"
    )
    shape = pl.col("shape").str.replace("_channel", "-cee").str.replace("_", "-")
    names = {"d": "D_mm", "b1": "B_top_mm", "b2": "B_bottom_mm", "lip": "lip_mm", "t": "t_mm", "ri": "ri_mm"}
    sections = cases.select(shape, **names, lip_angle="lip_angle_deg", vertices=None).cast(SCHEMA)
    found = with_gross_properties(with_vertices(sections)).with_columns(xo=pl.col("x0").abs())
    assert cases.height > 200
    for case, row in zip(cases.to_dicts(), found.to_dicts(), strict=True):
        pair = row[case["quantity"]], case["value"]
        agree("Lysaght, SFIA and AISI", "gross properties", *pair, case["tol_pct"] / 100, case=case["id"])


CEE = {
    "Ix_1e6mm4": "Ix",
    "Iy_1e6mm4": "Iy",
    "Zx_1e3mm3": "Zx",
    "Zy_1e3mm3": "Zy",
    "rx_mm": "rx",
    "ry_mm": "ry",
}
CEE |= {"x0_mm": "x0", "beta_y_mm": "beta_y", "xbar_mm": "xbar"}
ZED = {"Ix1_1e6mm4": "Ix", "Iy1_1e6mm4": "Iy", "Ix1y1_1e6mm4": "Ixy", "Zx1_1e3mm3": "Zx", "Zy1_1e3mm3": "Zy"}
ZED |= {"rx1_mm": "rx", "ry1_mm": "ry", "Ix_1e6mm4": "I1", "Iy_1e6mm4": "I2", "alpha_deg": "alpha"}


@pytest.mark.parametrize(("table", "names"), [("cee", CEE), ("zed", ZED)])
def test_lysaght_s_tables(section, reference, agree, table, names):
    for case in reference(f"data/published_{table}.csv"):
        row = section(case["designation"])
        row |= {
            "beta_y": row["beta"][WEB],
            "xbar": -row["x0"] - row["m"],
            "alpha": math.degrees(row["theta"]),
        }
        for theirs, ours in (names | {"Ag_mm2": "Ag", "J_mm4": "J", "Iw_1e6mm6": "Iw"}).items():
            if case[theirs] is not None:
                scale = 1e6 if "1e6" in theirs else 1e3 if "1e3" in theirs else 1
                # Three figures, and a radius that the table does not give.
                pair, place = (abs(row[ours]), case[theirs] * scale), (row["section"], ours)
                agree("Lysaght", "gross properties of the catalogue's Cees and Zeds", *pair, case=place)


def cloud(vertices, radius, step=0.02):
    """Points along the rounded mid-line, as complex numbers, each bend drawn from its centre."""
    points = [complex(*vertex) for vertex in np.reshape(vertices, (-1, 2))]
    path, start = [], points[0]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        back, on = (before - corner) / abs(before - corner), (after - corner) / abs(after - corner)
        half = abs(np.angle(on / back)) / 2
        centre = corner + (back + on) / abs(back + on) * radius / math.sin(half)
        first, last = (corner + way * radius / math.tan(half) for way in (back, on))
        path.append(np.linspace(start, first, int(abs(first - start) / step) + 2)[:-1])
        sweep = np.linspace(0, np.angle((last - centre) / (first - centre)), 400)[:-1]
        path.append(centre + (first - centre) * np.exp(1j * sweep))
        start = last
    return np.concatenate([*path, np.linspace(start, points[-1], int(abs(points[-1] - start) / step) + 2)])


def by_cloud(path, t, solid=lambda middles: 1.0):
    """The shear centre is the pole whose sectorial coordinate has the least mean square."""
    z, dz = (path[1:] + path[:-1]) / 2, np.diff(path)
    dA = abs(dz) * t * solid(z)
    z = z - np.average(z, weights=dA)
    swept = (z.conjugate() * dz).imag
    omega, basis = np.cumsum(swept) - swept / 2, np.column_stack([np.ones(len(z)), z.imag, -z.real])
    fit = np.linalg.lstsq(basis * np.sqrt(dA)[:, None], omega * np.sqrt(dA), rcond=None)[0]
    omega = omega - basis @ fit
    return z, dz, dA, complex(*fit[1:]), omega


LEGS = st.lists(st.tuples(st.floats(15, 120), st.floats(15, 130), st.booleans()), min_size=3, max_size=7)


@settings(max_examples=40, deadline=None)
@given(legs=LEGS, t=st.floats(0.5, 3), ri=st.floats(0, 4))
def test_random_polylines_against_a_cloud_of_points(legs, t, ri):
    headings = np.cumsum([math.radians(turn if left else -turn) for _, turn, left in legs])
    corners = np.cumsum([3 - 7j, *(np.array([leg[0] for leg in legs]) * np.exp(1j * headings))])
    outline = drawn("polyline", vertices=corners.view(float).tolist(), t=t, ri=ri)
    assume(find_defects(outline)["kind"][0] == SOUND)
    row = with_gross_properties(outline).row(0, named=True)

    z, dz, dA, centre, omega = by_cloud(cloud(row["vertices"], ri + t / 2), t)
    size, to_principal = math.sqrt(abs(z) ** 2 @ dA / dA.sum()), np.exp(-1j * row["theta"])
    w = z * to_principal
    assert_close(
        row, 2e-4, Ag=dA.sum(), Ix=z.imag**2 @ dA, Iy=z.real**2 @ dA, I1=w.imag**2 @ dA, I2=w.real**2 @ dA
    )
    assert abs(row["theta"]) <= math.pi / 4 and abs(w.real * w.imag @ dA) < 1e-4 * size**2 * dA.sum()
    assert row["Ixy"] == pytest.approx(z.real * z.imag @ dA, abs=1e-4 * size**2 * dA.sum())
    assert complex(row["x0"], row["y0"]) == pytest.approx(centre * to_principal, abs=1e-3 * size)
    assert_close(row, 5e-3, Iw=omega**2 @ dA, omega=abs(omega).max())
    for direction in range(DIRECTIONS):
        toward = complex(*toward_compression(direction, row["theta"]))
        u, to_face = (z / toward).real, t / 2 * abs((dz / toward).imag / abs(dz))
        order = np.argsort(u)
        median = u[order][np.searchsorted(np.cumsum(dA[order]), dA.sum() / 2)]
        moduli = u**2 @ dA / max(u + to_face), u**2 @ dA / max(to_face - u), abs(u - median) @ dA
        assert [row[name][direction] for name in ("Zc", "Zt", "S")] == pytest.approx(moduli, rel=3e-3)
        toward = complex(*toward_compression(direction % 4 + 4, row["theta"]))
        u = (z / toward).real
        beta = 2 * (centre / toward).real - (u * abs(z) ** 2) @ dA / (u**2 @ dA)
        assert row["beta"][direction] == pytest.approx(beta, rel=1e-3, abs=3e-3 * size)


def test_net_properties_at_a_hole(catalogue):
    names = ("C20015", "Z20015", "2C20015", "C20015", "C20015", "C20015", "310UB40.4")
    rows = catalogue.frame[[catalogue.named(name) for name in names]]
    flat = 203 - 2 * 6.5
    net = net_properties(rows, np.array([60, 60, 60, 0, flat, flat + 0.01, 60]))
    assert net["Ag"].is_nan().to_list() == [False] * 5 + [True] * 2 and np.isnan(net["Z"][5].to_numpy()).all()
    assert (rows["Ag"] - net["Ag"])[:5].to_list() == pytest.approx([90, 90, 180, 0, 1.5 * flat])
    assert net["Ix"][0] == pytest.approx(rows["Ix"][0] - 1.5 * 60**3 / 12)
    assert net["J"][2] == pytest.approx(rows["J"][2] - 2 * 60 * 1.5**3 / 3)
    assert net["Z"][0][TOP] == pytest.approx(net["Ix"][0] / 101.5) and net["Iw"][3] == rows["Iw"][3]
    for place in (0, 1):
        path = cloud(rows["vertices"][place].to_list(), 5.75)
        _, _, dA, centre, omega = by_cloud(
            path, 1.5, lambda z: (abs(z.real) > 1e-9) | (abs(z.imag - 100.75) > 30)
        )
        assert net["Iw"][place] == pytest.approx(omega**2 @ dA, rel=1e-3)
        assert math.hypot(net["x0"][place], net["y0"][place]) == pytest.approx(abs(centre), rel=2e-3)
    assert net["Iw_channel"][1] < rows["Iw_channel"][1] < net["Iw"][1]
    assert net_properties(rows[-1:], np.array([10.0]))["Ag"].is_nan().all()
