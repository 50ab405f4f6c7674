"""Clause functions against published figures, the standards' own values, and statics."""

import csv
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from steelsieve.catalog import load_catalogue, stock
from steelsieve.kernels.asnzs4600.connections import fasteners as sheet
from steelsieve.kernels.asnzs4600.connections import welds as sheet_welds
from steelsieve.kernels.joints import angle_cleat, published
from steelsieve.kernels.nzs3404.connections import bolts, groups, pins, welds
from steelsieve.kernels.nzs3404.connections.bolts import BOLTS
from steelsieve.kernels.nzs3404.connections.groups import Actions, Grid, Outline

forces = st.floats(-1e6, 1e6)


@pytest.mark.parametrize(  # Blacks Fasteners, Table 27 (4.6); ASI TN001 (8.8)
    ("d", "f_uf", "tension", "threaded", "plain"),
    [
        (16, 400, 50.2, 28.6, 39.9),
        (20, 400, 78.4, 44.6, 62.3),
        (30, 400, 180, 103, 140),
        (20, 830, 163, 92.6, 129.3),
    ],
)
def test_bolts(d, f_uf, tension, threaded, plain):
    size = BOLTS[d]
    assert bolts.bolt_tension(size.As, f_uf) == approx(1e3 * tension, rel=0.004)
    shears = [bolts.bolt_shear(f_uf, 1, 1, 1, area) / 1e3 for area in (size.Ac, size.Ao)]
    assert shears == approx([threaded, plain], rel=0.004)


def test_bolt_areas_follow_from_the_threads():
    for d, pitch in zip(bolts.DIAMETERS, (1.75, 2, 2.5, 2.5, 3, 3, 3.5, 3.5, 4), strict=True):
        areas = [math.pi / 4 * (d - k * pitch) ** 2 for k in (1.2269, 0.9382, 0)]
        assert [BOLTS[d].Ac, BOLTS[d].As, BOLTS[d].Ao] == approx(areas, rel=0.013 if d == 22 else 0.003)
        assert BOLTS[d].Nti in (0, approx(600 * BOLTS[d].As, rel=0.02))


def test_the_standards_own_values():
    assert bolts.slip_capacity(0.35, 1, BOLTS[20].Nti) == approx(35_500, rel=1e-3)
    assert [bolts.long_joint_factor(L) for L in (299, 300, 700, 1300, 2000)] == approx(
        [1, 1, 0.9, 0.75, 0.75]
    )
    assert [welds.long_lap_factor(L) for L in (1700, 1701, 8000, 9000)] == approx(
        [1, 0.998, 0.62, 0.62], abs=1e-3
    )
    assert [bolts.filler_factor(t) for t in (6, 6.1, 19.9, 20)] == [1, 0.85, 0.85, 0]
    assert [welds.least_fillet(t, 20) for t in (3, 5, 8)] == [3, 5, 6]
    assert [welds.least_fillet(t, 7) for t in (7, 7.1, 10, 10.1, 15, 15.1)] == [3, 4, 4, 5, 5, 6]
    assert [welds.greatest_edge_fillet(t) for t in (5.9, 6)] == [5.9, 5]
    assert welds.weld_capacity(0.8, 480, welds.fillet_throat(6), 1) == approx(978, rel=1e-3)
    assert pins.pin_bearing(300, 250, 40, 20, 0.5) == approx(0.8 * 1.4 * 250 * 40 * 20 * 0.5)
    assert pins.pin_moment(300, 40) == approx(0.8 * 300 * 64_000 / 6)


def _outline(given):
    if given["shape"] == "C":
        depth, width = (given.get(f"{n}_mm") or given[f"{n}_in"] for n in ("web", "returns"))
        return Outline(depth, width, 1, 0, 1, 1)
    return Outline(given["length_in"], given["spacing_in"], 1, 1, 0, 0)


def _ours(topic, quantity, g):
    """Our value for a row of the published table; None if its model is not ours, or a whole type tests it."""
    if topic == "bolt":
        size = BOLTS[int(g["bolt"][1:])]
        area = size.Ao if g.get("threads") == "excluded" else size.Ac
        tension = bolts.bolt_tension(size.As, g["fuf_MPa"])
        return (tension if quantity == "phiNtf" else bolts.bolt_shear(g["fuf_MPa"], 1, 1, 1, area)) / 1e3
    if topic == "ply_bearing":
        capacity = bolts.ply_bearing if "df_mm" in g else bolts.ply_tear_out
        return capacity(g.get("df_mm") or g["ae_mm"], g["tp_mm"], g["fup_MPa"]) / 900
    if topic == "block_shear":
        areas = (g[f"{name}_mm2"] for name in ("Agv", "Anv", "Ant"))
        return published.block_shear(1, g["fy_MPa"], g["fu_MPa"], *areas, g["kbs"]) / 750 * g.get("phi", 1)
    if topic == "fillet_weld":
        return welds.weld_capacity(0.8, g["fuw_MPa"], welds.fillet_throat(g["leg_mm"]), 1) / 1e3
    if quantity == "max_bolt_force":
        grid = Grid(0, 0, g["rows"], g["columns"], g["pitch_in"], g.get("gauge_in", 0))
        return groups.corner_force(grid, g["Vy_kip"], g["Vx_kip"], g["Mz_kipin"]).resultant
    if topic == "bolt_group" and "e_mm" in g:
        force = groups.corner_force(Grid(0, 0, 4, 2, g["pitch_mm"], g["gauge_mm"]), 1, 0, g["e_mm"]).resultant
        return 92.6 / force if quantity == "phiV_group" else force
    if topic == "end_plate_bolts":
        grid = Grid(0, 0, 4, 2, g["pitch_mm"], 0)
        V, N = groups.corner_force(grid, 250, 0, 0).resultant, groups.fastener_tension(grid, 0, 250 * 250, 0)
        both = bolts.bolt_interaction(V, 129.3, g.get("bolt_tension_kN", N), 162.7)
        return {"bolt_shear": V, "bolt_tension": N, "interaction": both}[quantity]
    if topic == "weld_group" and g["shape"] != "rectangle":
        lines = groups.line_properties(_outline(g))
        turning = g.get("Mz_kNmm") or g.get("Mz_kipin", 0)
        actions = Actions(0, g.get("Fy_kN") or g["Vy_kip"], 0, g.get("Mx_kipin", 0), 0, turning)
        worst = groups.worst_line_force(_outline(g), actions).resultant
        return {"centroid_from_web": lines.x, "Iwp": lines.Ix + lines.Iy, "v_res": worst}[quantity]
    return None


def test_the_published_table(shared, agree):
    compared = 0
    with (shared / "reference/connections_published.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            pairs = (pair.split("=") for pair in row["inputs"].split(";"))
            inputs = {k: float(v) if v.lstrip("-").replace(".", "").isdigit() else v for k, v in pairs}
            if (ours := _ours(row["topic"], row["quantity"], inputs)) is not None:
                action = row["topic"].endswith(("_group", "_bolts")) and not row["quantity"].startswith("phi")
                quantity = (
                    "forces in groups of bolts and welds" if action else "bolts, plies, welds and block shear"
                )
                found = ours, float(row["value"]), float(row["tol_pct"]) / 100
                agree("Published connection examples", quantity, *found, case=row["case"], action=action)
                compared += 1
    assert compared == 35


def _each_bolt(grid, V, H, M):
    xs, ys = (
        (np.arange(count) - (count - 1) / 2) * spacing
        for count, spacing in ((grid.columns, grid.gauge), (grid.rows, grid.pitch))
    )
    return np.array([(x, y, *groups.fastener_force(grid, x, y, V, H, M)) for x in xs for y in ys]).T


@given(st.integers(1, 7), st.integers(1, 4), forces, forces, forces)
def test_bolt_forces_balance_the_load_and_the_corner_is_the_worst(rows, columns, V, H, e):
    grid, M = Grid(20, 22, rows, columns, 70, 95), 100 * e * (rows * columns > 1)
    x, y, along, across, resultant = _each_bolt(grid, V, H, M)
    assert [along.sum(), across.sum(), (x * along - y * across).sum()] == approx([V, H, M], abs=1e-4)
    assert groups.corner_force(grid, V, H, M).resultant == approx(resultant.max(), abs=1e-9)


def test_bolt_forces_against_ezbolt(agree):
    ezbolt, rng = pytest.importorskip("ezbolt"), np.random.default_rng(0)
    for _ in range(25):
        rows, columns, (pitch, gauge) = rng.integers(2, 7), rng.integers(1, 4), rng.uniform(50, 140, 2)
        theirs = ezbolt.BoltGroup()
        theirs.add_bolts(0, 0, gauge * (columns - 1), pitch * (rows - 1), columns, rows)
        V, H, M = rng.uniform(-1, 1, 3) * (200, 100, 40_000)
        grid = Grid(20, 22, rows, columns, pitch, gauge)
        for bolt in theirs.bolts:
            bolt.update_forces_elastic(H, V, theirs.N_bolt, M, theirs.Iz)  # its forces are reactions
            ours = groups.fastener_force(grid, bolt.dx, bolt.dy, V, H, M)
            assert ours == approx((-bolt.vy_total, -bolt.vx_total, bolt.v_resultant), abs=1e-9)
            agree("ezbolt 0.3.0", "elastic bolt forces", ours.resultant, bolt.v_resultant, 1e-9, action=True)


@given(
    st.sampled_from([(1, 1, 0, 0), (0, 0, 1, 1), (1, 0, 1, 0), (1, 0, 1, 1), (1, 1, 1, 1)]),
    st.tuples(*[forces] * 6),
)
def test_weld_forces_balance_the_load(sides, actions):
    """The angle is unsymmetric, and balances only with its product of inertia."""
    outline, a = Outline(300, 125, *sides), Actions(*actions[:3], *(100 * each for each in actions[3:]))
    lines, total = groups.line_properties(outline), np.zeros(6)
    ends = [((0, 0), (0, 300)), ((125, 0), (125, 300)), ((0, 0), (125, 0)), ((0, 300), (125, 300))]
    for start, end in (np.array(pair) for pair, welded in zip(ends, sides, strict=True) if welded):
        for share, weight in ((0, 1), (0.5, 4), (1, 1)):  # Simpson's rule is exact here
            x, y = start + share * (end - start) - (lines.x, lines.y)
            v = groups.line_force(lines, x, y, a)
            assert v.resultant <= groups.worst_line_force(outline, a).resultant + 1e-6
            total += (
                weight
                / 6
                * np.abs(end - start).sum()
                * np.array([*v[:3], v.z * y, v.z * x, x * v.y - y * v.x])
            )
    assert total == approx(np.array(a), abs=1e-3)


def test_t_stubs_against_sci_p398_example_c1(agree):
    """Its figures have no φ on the plate, so fy is raised by 1/0.9."""
    extension = published.extension_pattern(30.4, 50, 75, 100)
    flange = published.plain_pattern(33.4, 79.4, 0, math.inf)
    row = "SCI P398, example C.1", "T-stubs' lengths and capacities"
    agree(*row, [*extension, *flange], [191, 125, 210, 233], 0.003)
    agree(*row, published.t_stub_prying(extension.other, 25, 265 / 0.9, 30.4, 38, 406e3), 377e3, 0.002)
    agree(*row, published.t_stub_prying(flange.other, 20.5, 265 / 0.9, 33.4, 41.75, 406e3), 398e3, 0.002)


def test_sheet_clauses_join_up_and_match_arithmetic():
    assert [sheet.bolt_bearing_factor(d, 1) for d in (9, 10, 16, 22, 30)] == approx([3, 3, 2.4, 1.8, 1.8])
    assert [sheet.screw_bearing_factor(d, 0.5) for d in (2, 3, 5, 6.5, 7)] == approx([2.7, 2.7, 2.3, 2, 2])
    assert [sheet.tilting_and_bearing(2, 5, 1, t) for t in (0.5, 1, 1.75, 2.5, 4)] == approx(
        [2, 2, 3.5, 5, 5]
    )
    assert [sheet.tear_out_phi(*steel) for steel in ((450, 480), (500, 520), (550, 550))] == [0.7, 0.6, 0.6]
    assert sheet.hardened_strength(52) == approx(1669, rel=1e-3)  # 455 e^1.3
    assert sheet.driven_pull_out(4, 6, 300) == approx(0.6 * 12.126 * 1.431 * 22_894 / 30, rel=1e-3)
    root = math.sqrt(200_000 / 320)
    factors = [
        sheet_welds.spot_sheet_shear(1, k * root, 320) / (k * root * 320) for k in (0.815, 0.816, 1.396, 1.4)
    ]
    assert factors == approx([0.6 * 2.2, 0.5 * 2.2, 0.5 * 1.4, 0.5 * 1.4], rel=0.002)


def test_the_cleats_offered_are_current_angles():
    angles = load_catalogue().frame.filter(family="EA", status="current").select("section", "tw").unique()
    rolled = {tuple(map(float, name.removesuffix("EA").split("x")[1:])): t for name, t in angles.rows()}
    for leg in stock.ANGLE_LEGS:
        for nominal in stock.ANGLE_THICKNESSES:
            assert angle_cleat.is_rolled(leg, nominal) == ((leg, nominal) in rolled)
            assert rolled.get((leg, nominal)) in (None, angle_cleat.actual_thickness(nominal))
