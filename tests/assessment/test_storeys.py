"""C6.7 and C6.8.4."""

import math

import pytest
from assessment.existing import BEAM, BRACE, CLIP, COLUMN, table
from pytest import approx

import steelsieve
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.frames import demand_factor

STRONG = CLIP | {"plate_mm": 60.0, "fasteners": 20, "tension_fasteners": 20, "plate_width_mm": 400.0}
STRONG |= {"stiffener_mm": 30.0, "doubler_mm": 40.0}
PRINTED = 0.006
MB, MC, CLIPPED = 158.25, 307.5, 15.45  # kNm: the beam, the column and the clip angle


def moment_frame(joint=STRONG, beam=None, column=None, storeys=({}, {})):
    """One bay of two storeys."""
    members = [BEAM | {"member": f"B{n}", "storey": n} | (beam or {}) for n in (1, 2)]
    members += [
        COLUMN | {"member": f"{line}{n}", "storey": n, "base": "fixed"} | (column or {})
        for n in (1, 2)
        for line in "CD"
    ]
    tables = [table(members), table([{"storey": n, **cells} for n, cells in enumerate(storeys, start=1)])]
    if joint:
        tables.append(table([joint | {"joint": f"J{n}", "beam": f"B{n}", "column": f"C{n}"} for n in (1, 2)]))
    return steelsieve.assess(*tables).filter(kind="storey").to_dicts()


def test_beam_sidesway():
    lower, upper = moment_frame(storeys=({"shear_kn": 210.0}, {"shear_kn": 145.0}))
    h_eq = (3.5**2 + 7**2) / (3.5 + 7)  # erratum 7
    assert (lower["sway_index"], upper["sway_index"]) == approx((MB / (2 * MC), MB / MC), rel=PRINTED)
    assert lower["base_shear_kn"] == approx((2 * MC + 4 * MB) / h_eq, rel=PRINTED)
    assert upper["v_probable_kn"] == approx(lower["base_shear_kn"] * 2 / 3)
    assert (lower["mechanism"], lower["likely_sway"]) == ("Beam sidesway", "beam")
    assert (lower["status"], upper["status"]) == ("pass", "fail")


def test_joints_bases_weights_and_centres():
    shaped = (
        {"weight_kn": 300.0, "displacement_mm": 20.0, "bay_m": 6.2},
        {"weight_kn": 100.0, "displacement_mm": 30.0, "bay_m": 9.0},
    )
    lower, _ = moment_frame(CLIP, column={"base": None}, storeys=shaped)
    h_eq = (6000 * 3.5 + 3000 * 7) / 9000
    assert lower["base_shear_kn"] == approx(
        2 * CLIPPED * (6.2 + 6.26) / 6 / h_eq
    )  # by at most the column's depth


def test_a_fixed_base_is_not_carried_to_a_joint_s_centre():
    lower, _ = moment_frame(storeys=({"height_m": 3.8}, {"height_m": 3.8}))
    assert lower["base_shear_kn"] == approx((2 * MC + 4 * MB) / (5 / 3 * 3.8), rel=PRINTED)


def test_column_sidesway():
    lower, upper = moment_frame(beam={"section": "610UB125"}, column={"base": "pinned"})
    assert lower["base_shear_kn"] == upper["base_shear_kn"] == approx(2 * MC / 3.5, rel=PRINTED)
    assert (upper["mechanism"], lower["likely_sway"]) == ("Column sidesway, storey 1", "column")


def test_the_outer_columns_axial_limit_lowers_the_base_shear():
    heavy = {"gravity_compression_kn": 1375.0}
    (outer, _), (inner, _) = moment_frame(column=heavy), moment_frame(column=heavy | {"interior": "yes"})
    squash = steelsieve.sections("250UC89.5")["ag_mm2"][0] * 0.25
    assert outer["base_shear_kn"] / inner["base_shear_kn"] == approx(
        (0.5 * squash - 1375) / (4 * MB / 6), rel=PRINTED
    )
    assert outer["clause"] == "Eq. C6.35"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"joint": None}, "joints are not given"),
        ({"joint": STRONG | {"end": "start"}}, "joints are not given"),
        ({"beam": {"slab": None}}, "no ductility"),
        ({"beam": {"origin": None}}, "toughness is not known"),
        ({"column": {"gravity_compression_kn": None}}, "no gravity_compression_kn"),
    ],
)
def test_a_frame_in_doubt_is_not_covered(changes, reason):
    lower, _ = moment_frame(**changes, storeys=({"shear_kn": 1.0}, {"shear_kn": 1.0}))
    assert lower["status"] == "not_covered" and reason in lower["notes"]


def braced(system, members=(), **cells):
    """A 3-4-5 bay. With ley = 3.85 m, a brace has λn = 100."""
    brace = BRACE | {"storey": 1, "ley_m": 3.85, "end_capacity_kn": 5000.0}
    rows = [brace | {"member": name} for name in "XY"] + [COLUMN | {"storey": 1, "length_m": 3.0}, *members]
    found = steelsieve.assess(table(rows), table([{"storey": 1, "system": system, **cells}]))
    return found.row(-1, named=True)


def test_braced_frames():
    Nc, Nt = 0.541 * 1182.5, 1182.5
    ductile, nominal = braced("cbf-x", ductility=3.0, drift_mm=200.0), braced("cbf-v", ductility=1.25)
    assert (ductile["base_shear_kn"], nominal["base_shear_kn"]) == approx(
        [2 * each * Nc * 0.8 for each in (0.266, 0.486)], rel=0.01
    )
    shortening = (8 + 40 / 60) * 0.541 * 250 * 5000 / 205e3
    assert ductile["drift_capacity_mm"] == approx(
        ((5000 + shortening) ** 2 - 3000**2) ** 0.5 - 4000, rel=PRINTED
    )
    assert (ductile["cs"], nominal["cs"], ductile["check"], ductile["status"]) == (1.45, 1.0, "Drift", "fail")
    assert braced("cbf-tension")["base_shear_kn"] == approx(0.8 * Nt, rel=PRINTED)


def test_what_a_braced_frame_needs_for_a_pass():
    """Each frame is a 3-4-5 bay with one thing changed."""
    post = {"section": "100UC14.8", "gravity_compression_kn": 150.0}
    collector = {"section": "150UB14", "leb_m": 0.0, "ley_m": 0.0}
    changes = {
        "sound": {},
        "no collector": {"beam": {"storey": None}},
        "bare": {"frame": {"system": "cbf"}, "beam": {"gravity_moment_knm": None}},
        "channels": {"brace": {"section": "200PFC"}},
        "weak ends": {"brace": {"end_capacity_kn": 1500.0}},
        "one end": {"brace": {"end_capacity_kn": None}, "frame": {"ductility": 1.0}},
        "crushed": {"column": {"interior": "yes", "gravity_compression_kn": 9000.0}},
        **{name: {"frame": {"system": name}, "column": post} for name in ("cbf", "cbf-x", "cbf-v")},
        "slack": {"frame": {"system": "cbf"}, "brace": {"tension_only": "yes"}},
        "loaded": {"beam": collector | {"gravity_moment_knm": 20.0}},
        "pinned": {},
    }
    parts = [("X", "brace", BRACE | {"end_capacity_kn": 5000.0, "ley_m": 2.0})]
    parts += [("Y", *parts[0][1:]), ("C", "column", COLUMN | {"length_m": 3.0})]
    parts += [("B", "beam", BEAM | {"length_m": 4.0})]
    members = [
        cells | {"member": name + mark, "frame": name, "storey": 1} | change.get(role, {})
        for name, change in changes.items()
        for mark, role, cells in parts
    ]
    frame = {"storey": 1, "system": "cbf-x", "ductility": 3.0, "shear_kn": 1.0}
    storeys = [frame | {"frame": name} | change.get("frame", {}) for name, change in changes.items()]
    lap = CLIP | {"type": "riveted", "column": None, "fasteners": 1}
    joints = [
        lap | {"joint": name, "beam": name, "end": "start"} for name in ("one endX", "one endY", "pinnedB")
    ]
    found = steelsieve.assess(*map(table, (members, storeys, joints)))
    rows = {row["storey"][:-2]: row for row in found.filter(kind="storey").to_dicts()}
    doubtful = ["no collector", "bare", "channels", "weak ends", "one end", "crushed"]
    assert {name: row["status"] for name, row in rows.items()} == {
        name: "not_covered" if name in doubtful else "pass" for name in changes
    }
    shear = {name: row["base_shear_kn"] for name, row in rows.items()}
    assert shear["cbf"] == shear["cbf-x"] == approx(shear["cbf-v"] / 2)
    assert "X or V is not said" in rows["cbf"]["notes"] and rows["slack"]["system"] == "cbf-tension"
    assert (rows["cbf"]["clause"], rows["loaded"]["check"]) == ("Eq. C6.35", "Collector beam in compression")
    assert shear["pinned"] == approx(0.9 * 0.75 * 0.4 * 283.5, rel=PRINTED)  # one rivet
    # A 150UB14 has Sx = 102e3 and Ix = 6.66e6.
    N, Nc = shear["loaded"], found.filter(member="loadedB")["nc_probable_kn"].item()
    amplified = 20 / (1 - N / (math.pi**2 * 205 * 6.66 / 16))
    assert amplified == approx(25.5 * (1 - N / Nc), rel=PRINTED)


def test_an_eccentrically_braced_frame_gets_a_figure_but_no_pass():
    link = BEAM | {"role": "link", "length_m": 0.6, "storey": 1, "gravity_moment_knm": None}
    row = braced("ebf", [link], bay_m=8.0, shear_kn=10.0)
    assert (row["base_shear_kn"], row["status"]) == (approx(278.16 * 8 / 3), "not_covered")


def test_cs_is_that_of_the_tables():
    cases = {
        (k.CBF_X, 4.0, 1, 30.0): 1.0,
        (k.CBF_X, 4.0, 3, 30.1): 1.45,
        (k.CBF_X, 4.0, 4, 80.1): 1.9,
        (k.CBF_X, 4.0, 20, 120.0): 2.1,
        (k.CBF_V, 3.0, 5, 80.0): 1.4,
        (k.CBF_X, 1.25, 1, 120.0): 1.0,
        (k.CBF_X, 1.25, 2, 120.0): 1.15,
        (k.CBF_X, 1.0, 17, 100.0): 1.1,
        (k.CBF_X, 3.0, 2, 120.1): 1.65,
        (k.CBF_TENSION, 1.25, 3, 50.0): 1.2,
        (k.ROOF, 1.25, 1, 300.0): 1.0,
        (k.ROOF, 3.0, 1, 300.0): 1.35,
    }
    assert {case: demand_factor(*case) for case in cases} == cases
