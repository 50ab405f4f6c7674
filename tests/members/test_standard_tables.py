"""The figures that NZS 3404 and its commentary tabulate."""

import math

import pytest
from members.one_member import PHI, STOCKY, design, ratios, section, span

from steelsieve.kernels.nzs3404.bending import lateral_buckling
from steelsieve.kernels.nzs3404.compression import column_curve

THREE_PLACES = 0.00051
ALPHA_B = (-1.0, -0.5, 0.0, 0.5, 1.0)


@pytest.fixture(scope="module")
def table_rows(shared):
    """The rows of numbers between two lines of the standard. A blank cell is None."""
    lines = (shared / "standards/nzs3404.txt").read_text(encoding="utf-8").split("\n")

    def between(first, last):
        rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[first - 1 : last]]
        numeric = [row for row in rows if "".join(row).replace(".", "").isdigit()]
        return [[float(cell) if cell else None for cell in row] for row in numeric]

    return between


def alpha_s(moment_ratio):
    """At this Ms/Mo."""
    stiffness_and_length = (1e7, 1e5, 1e11, 4000.0)
    Mo = lateral_buckling(1.0, *stiffness_and_length).Mo
    return lateral_buckling(moment_ratio * Mo, *stiffness_and_length).alpha_s


@pytest.mark.parametrize(
    ("lambda_n", "alpha_b", "printed"),
    [(0, -1, 1.0), (10, -1, 1.0), (15, 1, 0.990), (50, -0.5, 0.905), (100, 0, 0.541), (600, 0.5, 0.021)],
)
def test_some_of_table_6_3_3_2(lambda_n, alpha_b, printed):
    assert column_curve(lambda_n, alpha_b).alpha_c == pytest.approx(printed, abs=THREE_PLACES)


def test_all_of_table_6_3_3_2(table_rows, agree):
    cells = {
        (lambda_n, alpha_b): value
        for lambda_n, *values in table_rows(4617, 4694)
        for alpha_b, value in zip(ALPHA_B, values, strict=True)
        if value
    }
    assert len(cells) == 332
    ours = [column_curve(*key).alpha_c for key in cells]
    agree("NZS 3404", "αc, Table 6.3.3(2)", ours, [*cells.values()], absolute=THREE_PLACES)


@pytest.mark.parametrize(
    ("ratio", "printed"), [(0.067, 1.0), (0.5, 0.782), (1, 0.6), (3, 0.278), (100, 0.009)]
)
def test_some_of_table_c5_6_1_1(ratio, printed):
    assert alpha_s(ratio) == pytest.approx(printed, abs=THREE_PLACES)


def test_all_of_table_c5_6_1_1(table_rows, agree):
    cells = {row[i]: row[i + 1] for row in table_rows(16334, 16359) for i in (0, 2) if row[i]}
    assert len(cells) == 42
    errors = sorted(alpha_s(ratio) - printed for ratio, printed in cells.items())
    assert errors[:-3] == pytest.approx([0] * 39, abs=THREE_PLACES)
    # Three cells are rounded down.
    agree("NZS 3404", "αs, Table C5.6.1.1", [*map(alpha_s, cells)], [*cells.values()], absolute=0.001)


def alpha_m(forces, **member):
    member = {"load_height": "centre", "length_m": 12.0} | member
    derived, unity = ratios(forces, member), ratios(forces, member | {"alpha_m": 1.0})
    return unity["lateral buckling"] / derived["lateral buckling"]


@pytest.mark.parametrize(
    ("loads", "quarter_points", "table_5_6_1"),
    [
        ({"uniform": 1.0}, (0.75, 1, 0.75), 1.13),
        ({"central": 10.0}, (0.5, 1, 0.5), 1.35),
        ({"start": 10.0}, (0.75, 0.5, 0.25), 1.75),
    ],
)
def test_alpha_m(agree, loads, quarter_points, table_5_6_1):
    ours = alpha_m(span(**loads, length=12.0))
    assert ours == pytest.approx(1.7 / math.hypot(*quarter_points))
    why = "ours is from Eq. 5.6.1.1(2), and the standard allows either"
    agree("NZS 3404", "αm, Table 5.6.1", ours, table_5_6_1, (1.0, 1.04), why=why)


def test_alpha_m_is_at_least_1():
    assert alpha_m(span(10.0, 10.0, length=12.0)) == pytest.approx(1.0)  # 1.7 / √3 = 0.98


@pytest.mark.parametrize(
    ("end", "expected"),
    [(-4.0, 1.7 / math.hypot(0.65, 0.3, 0.05)), (-6.0, 2.5)],  # 2.37; and 1.7 / |0.6, 0.2, 0.2| = 2.56
)
def test_alpha_m_is_at_most_2_5(end, expected):
    assert alpha_m(span(10.0, end, length=12.0)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("loads", "printed"),
    [({"start": -9.0, "end": -9.0}, 0.25), ({"start": -9.0}, 1.25), ({"start": -72.0, "uniform": 1.0}, 2.25)],
)
def test_table_5_6_2(loads, printed):
    assert alpha_m(span(**loads, length=12.0), ends="FU") == pytest.approx(printed)


# Figure 4.4.3.2, cases 1 to 12: the two hogging end moments, the midspan moment, and βt to one place.
@pytest.mark.parametrize(
    ("load", "moments", "printed"),
    [
        (load, moments, beta_t)
        for load, values in (
            ("uniform", (-1.0, 0.2, 0.6, -0.5, -0.2, 0.2)),
            ("central", (-1.0, 0.5, 1.0, -0.4, 0.0, 0.5)),
        )
        for moments, beta_t in zip(
            ((0, 0, 1), (1, 0, 0.5), (1, 1, 0.5), (0.5, 0, 1), (1, 0, 1), (1, 1, 1)), values, strict=True
        )
    ],
)
def test_beta_t(agree, load, moments, printed):
    start, end, middle = moments
    length, name = 12.0, "200UC46.2"
    per_free_moment = 8 / length**2 if load == "uniform" else 4 / length
    forces = span(-start, -end, length=length, **{load: (middle + (start + end) / 2) * per_free_moment})
    member = {"section": name, "length_m": length, "ley_m": 0.0, "leb_m": 0.0}
    found = ratios(forces | {"compression_kn": 300.0}, member, analysis="second-order")

    # βt is read back from 8.4.2.2.2, which is linear in ((1 + βt) / 2)³.
    reserve = 1 - found["member compression x"]
    Mi = found["section moment x"] / found["combined in-plane x"]
    cube = (Mi - reserve) / (1.18 * math.sqrt(reserve) - reserve)
    beta_t = 2 * max(cube, 0) ** (1 / 3) - 1
    agree("NZS 3404", "βt, Figure 4.4.3.2, which has one place", beta_t, printed, absolute=0.06)


def test_delta_b_reaches_1_4_at_0_286_of_the_buckling_load():
    Nomb = math.pi**2 * 205e3 * section("310UB40.4")["Iy"] / 6000**2 / 1e3
    found = ratios({"my_knm": 1.0, "compression_kn": 0.286 * Nomb})
    assert found["section moment y"] * design("Msy_toes") == pytest.approx(1.4, abs=0.001)


@pytest.mark.parametrize(
    ("axis", "n", "reduction"),
    [("x", 0.15, 1.0), ("x", 0.16, 1.18 * 0.84), ("y", 0.39, 1.0), ("y", 0.41, 1.19 * (1 - 0.41**2))],
)
def test_axial_force_starts_to_reduce_a_compact_section(axis, n, reduction):
    forces = {f"m{axis}_knm": 10.0, "compression_kn": n * PHI * section("200UC59.5")["Ns"] / 1e3}
    found = ratios(forces, STOCKY | {"section": "200UC59.5"})
    assert found[f"section moment {axis}"] / found[f"combined section {axis}"] == pytest.approx(reduction)
