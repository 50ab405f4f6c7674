"""Properties of open and solid shapes against the finite elements of the sectionproperties package."""

import math

import pytest
from catalog.own import own

library = pytest.importorskip("sectionproperties.pre.library")
analysis = pytest.importorskip("sectionproperties.analysis")

OUTLINE = 0.004  # its arcs have five chords
THIN_WALLED = 0.03  # of the depth, for the shear centre and βx, which we place by mid-lines
ARC = {"n_r": 6}
PEER = "sectionproperties"


@pytest.fixture(autouse=True)
def uncompiled(monkeypatch):
    """Compiling its element routines takes far longer than these coarse meshes do."""
    for name, routine in vars(analysis.fea).items():
        if hasattr(routine, "py_func"):
            monkeypatch.setattr(analysis.fea, name, routine.py_func)


def solved(geometry, warping=True):
    geometry.create_mesh(mesh_sizes=geometry.calculate_area() / 40)
    section = analysis.Section(geometry)
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    if warping:
        section.calculate_warping_properties()
    return section


def assert_same_outline(agree, row, section):
    Ix, Iy, _ = section.get_ic()
    top, bottom, right, left = section.get_z()
    theirs = (section.get_area(), Ix, Iy, min(top, bottom), min(right, left), *section.get_s(), Ix / top)
    ours = [row[name] for name in ("Ag", "Ix", "Iy", "Zx", "Zy", "Sx", "Sy", "yT")]
    agree(PEER, "A, I, Z and S of open, solid and built-up shapes", ours, theirs, OUTLINE)


def assert_same_twist(agree, row, section, J=(0.97, 1.03)):
    x, y = (centre - centroid for centre, centroid in zip(section.get_sc_t(), section.get_c(), strict=True))
    theirs = (-x, y, section.get_beta()[0])
    assert [row["x0"], row["y0"], row["beta_x"]] == pytest.approx(theirs, abs=THIN_WALLED * row["d"])
    why = "ours ignores a TFB's taper" if J[1] <= 1 else ""
    agree(PEER, "J of open and solid shapes", row["J"], section.get_j(), J, why=why)


def angle_of(row, width="b"):
    return library.angle_section(row["d"], row[width], row["tw"], row["r"], row["r2"], **ARC)


@pytest.mark.parametrize("name", ["150x150x12EA", "150x90x10UA", "75x50x6UA"])
def test_angles(agree, section, name):
    row = section(name)
    upright = solved(angle_of(row), warping=False)
    theirs = (*upright.get_ic()[:2], *upright.get_c())
    assert [row[key] for key in ("In", "Ip", "c_long", "c_short")] == pytest.approx(theirs, rel=OUTLINE)
    principal = solved(angle_of(row).rotate_section(-math.degrees(row["theta"])))
    assert abs(principal.get_ic()[2]) < 1e-3 * row["Ix"]
    assert_same_outline(agree, row, principal)
    assert_same_twist(agree, row, principal)


@pytest.mark.parametrize("name", ["305BT62.5", "75CT15.0"])
def test_tees(agree, section, name):
    row = section(name)
    tee = solved(library.tee_section(row["d"], row["b"], row["tf"], row["tw"], row["r"], **ARC))
    assert_same_outline(agree, row, tee)
    assert_same_twist(agree, row, tee)


def test_taper_flange_beam(agree, section):
    row = section("125TFB")
    beam = solved(library.tapered_flange_i_section(125, 65, 8.5, 5, r_r=8, r_f=4, alpha=8, **ARC))
    assert_same_outline(agree, row, beam)
    assert_same_twist(agree, row, beam, J=(0.85, 1.0))
    agree(PEER, "Iw of a TFB", row["Iw"], beam.get_gamma(), 0.08, why="ours is Iy df² / 4, as in print")


@pytest.mark.parametrize(("b", "tf", "b2", "tf2"), [(300, 20, 180, 12), (150, 25, 320, 16)])
def test_unequal_flanges(agree, b, tf, b2, tf2):
    row = own("mono-i", d=600, b=b, tf=tf, b2=b2, tf2=tf2, tw=10)
    girder = solved(library.mono_i_section(600, b, b2, tf, tf2, 10, r=0, n_r=1))
    assert_same_outline(agree, row, girder)
    assert_same_twist(agree, row, girder)
    agree(PEER, "Iw with unequal flanges", row["Iw"], girder.get_gamma())


def test_bars(agree, section):
    for name, geometry in (
        ("100x10FL", library.rectangular_section(d=100, b=10)),
        ("25SQ", library.rectangular_section(d=25, b=25)),
        ("24RD", library.circular_section(d=24, n=96)),
    ):
        bar = solved(geometry)
        assert_same_outline(agree, section(name), bar)
        assert_same_twist(agree, section(name), bar, J=(0.99, 1.01))


def side_by_side(right, offset):
    right = right.shift_section(x_offset=offset)
    return solved(right + right.mirror_section(axis="y", mirror_point=(0, 0)), warping=False)


def test_double_angles(agree, section):
    for row in (section("2x150x90x10UA"), own("double-angle", component="75x50x6UA", legs="short", gap=12)):
        hanging = angle_of(row, "b1").mirror_section(axis="x", mirror_point=(0, 0))
        assert_same_outline(agree, row, side_by_side(hanging, row["gap"] / 2))


def test_pairs_of_channels_and_i_sections(agree, section):
    channel = library.channel_section(200, 75, 12, 6, 12, **ARC)
    assert_same_outline(agree, section("2x200PFC"), side_by_side(channel, 5))
    battened = own("battened", component="200PFC", spacing=300)
    assert_same_outline(agree, battened, side_by_side(channel, 150 - section("200PFC")["xL"]))
    beam = library.i_section(304, 165, 10.2, 6.1, 11.4, **ARC)
    assert_same_outline(
        agree, own("laced", component="310UB40.4", spacing=400), side_by_side(beam, 200 - 82.5)
    )
