"""The gravity and earthquake actions that section 12 reads from each load case's own rows."""

import math

import numpy as np
import pytest
from pytest import approx
from seismic.direct import member, profile, records

from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic import survey
from steelsieve.kernels.records import COMBINATION, FRAGMENT, TERM, Forces, Loading

QUAKE = r.SHAKEN | r.NAMED


def surveyed(cases, combinations=((QUAKE, (1,)),), *, apart=False, role=r.COLUMN, rows=1):
    """A case is its columns of forces, and the last is the earthquake. A combination is marks and factors."""
    cases = [{"x": (0, 4)} | each for each in cases]
    columns = [[each.get(name, [0] * len(each["x"])) for each in cases] for name in Forces._fields]
    owners = [number for number, each in enumerate(cases) for _ in each["x"]]
    fragments = [{"start": row, "count": 1, "case": number} for row, number in enumerate(owners)]
    terms = [{"case": number, "factor": each} for _, row in combinations for number, each in enumerate(row)]
    ranges = [
        {"first_term": first, "end_term": first + len(cases)} for first in range(0, len(terms), len(cases))
    ]
    forces = Forces(*(np.concatenate(each, dtype=float) for each in columns))
    loading = Loading(
        forces,
        records(FRAGMENT, *fragments),
        records(COMBINATION, *ranges),
        records(TERM, *terms),
        None,
        (1, 1),
    )
    parts = survey.Parts([marks for marks, _ in combinations], np.arange(len(cases)) == len(cases) - 1, apart)
    found, peaks = profile(role=role, N_e=0, V_e=0), np.zeros((rows, len(cases)), r.CASE_PEAKS)
    getattr(survey.survey, "py_func", survey.survey)(
        loading, [member(end_fragment=len(owners))], parts, [found], peaks
    )
    return found, peaks[0, 0]


@pytest.mark.parametrize("order", [slice(None), slice(None, None, -1)])
def test_each_end_keeps_its_larger_moment_whatever_the_order_of_rows(order):
    rows = {
        "x": (0, 0, 2, 4, 4),
        "Mx": (-9, 5, 20, 3, 7),
        "compression": (1, 8, -6, 2, 3),
        "Vy": (1, -30, 2, 1, 1),
    }
    _, peaks = surveyed([{name: values[order] for name, values in rows.items()}])
    assert (*peaks.M[0], peaks.span, peaks.most_N, peaks.least_N) == (-9, 7, 4, 8, -6)
    assert (peaks.transverse[0], peaks.V) == (20 + 1, 30 + 4)  # each from the chord


@pytest.mark.parametrize(
    ("rows", "signed"),
    [
        ({"Mx": (1, 2)}, False),
        ({"Mx": (-1, 2)}, True),
        ({"My": (1, -2)}, True),
        ({"compression": (1, -2)}, True),
    ],
)
def test_any_negative_action_shows_that_results_have_signs(rows, signed):
    assert surveyed([rows])[1].negative == signed


@pytest.mark.parametrize(
    ("rows", "V", "transverse"),
    [
        ({"Vy": (10, -6), "Vx": (-1, 2)}, 10, (16, 3)),  # as one load at midspan: P L / 4
        ({"x": (0, 2, 4), "Mx": (0, 12, 4)}, 11, (10, 0)),  # no shears: 4 / 4 + 4 × 10 / 4
        ({"Vy": (9, -1), "Mx": (0, 16)}, 9, (10, 0)),
        ({"Vy": (5, -5), "Mx": (0, -8)}, 7, (10, 0)),
        ({"x": (1,), "Vy": (5,)}, 5, (0, 0)),
    ],
)
def test_shear_and_transverse_load_from_few_rows(rows, V, transverse):
    found, _ = surveyed([rows])
    assert (found.V_g, *found.transverse) == approx((V, *transverse))


GRAVITY = {"compression": (100, -10), "Vy": (8, -8), "Vx": (2, -2)}
EARTHQUAKE = {"compression": (20, -30), "Vy": (5, 5), "Mx": (0, 20)}


def test_the_greatest_of_each_part_of_the_earthquake_combinations():
    factors = [(QUAKE, (1, 1)), (QUAKE, (1.2, -2)), (QUAKE, (0.9, 1)), (0, (1.5, 0))]
    found, _ = surveyed([GRAVITY, EARTHQUAKE], factors, apart=True)
    assert (found.N_g, found.V_g, found.N_e, found.V_e) == approx((120, 9.6, 60, 10))
    assert found.transverse == approx((1.2 * 16, 1.2 * 4))
    found, _ = surveyed([GRAVITY, {"compression": (40, -30)}], [(QUAKE, (-1, 1))], apart=True)
    assert (found.N_g, found.N_e) == (10, 40)


@pytest.mark.parametrize(("calm", "factor"), [(0, 1.5), (QUAKE, 2)])
def test_other_combinations_stand_in_for_gravity_or_else_all_do(calm, factor):
    found, _ = surveyed([GRAVITY], [(calm, (1,)), (calm, (1.5,)), (QUAKE, (2,)), (calm, (1.2,))])
    assert (found.N_g, found.V_g) == approx((100 * factor, 8 * factor)) and math.isnan(found.N_e)


def test_the_moments_of_every_jointed_member_are_read():
    assert surveyed([EARTHQUAKE], role=r.LINK, rows=2)[1].M[0].tolist() == [0, 20]
