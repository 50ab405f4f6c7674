"""What is read from a diagram's points, by direct calls. Two places within 0.01 mm are one station."""

from types import SimpleNamespace

import numpy as np
import pytest

from steelsieve.kernels.diagrams import end_points
from steelsieve.kernels.diagrams.adapting import adapt_diagram
from steelsieve.kernels.diagrams.combine import complete_case
from steelsieve.kernels.diagrams.concentrated import concentrated_at, station_end
from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.diagrams.shape import DIVISIONS, bending_between, deflection
from steelsieve.kernels.diagrams.spans import own_points
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION, _write_member_actions, _write_stations
from steelsieve.kernels.nzs3404.segments import SEGMENT, _read_shape
from steelsieve.kernels.records import EXTENDED, MAJOR, MEMBER
from steelsieve.kernels.verdicts import SUMMARY


def one(dtype, **fields):
    record = np.zeros(1, dtype)[0]
    for name, value in fields.items():
        record[name] = value
    return record


def diagram(x, **fields):
    """Each of a pair gets the same value."""
    points = np.zeros(len(x), POINT)
    for name, values in (fields | {"x": x}).items():
        points[name].T[:] = values
    return points


def adapted(least, most, **member):
    points = diagram([0], compression=(most + least) / 2, compression_spread=(most - least) / 2)
    adapt_diagram(points, 1, one(MEMBER, turn=np.eye(2), **member))
    return points[0]


@pytest.mark.parametrize(
    ("compressions", "tensions"),
    [((10, 10), (0, 2 * 10)), ((-15, 10), (0, 2 * 10)), ((-30, 10), (0, 30)), ((-30, -10), (10, 30))],
)
def test_a_slack_brace_takes_twice_its_compression_as_tension(compressions, tensions):
    point = adapted(*compressions, tension_only=True, eccentricity=5)
    assert (-point.compression - point.compression_spread, point.compression_spread - point.compression) == (
        tensions
    )
    assert not point.M.any() and not point.M_spread.any()


@pytest.mark.parametrize(
    ("compressions", "eccentric"), [((4, 10), (4, 10)), ((-4, 10), (0, 10)), ((-10, -4), (0, 0))]
)
def test_only_compression_acts_at_the_eccentricity(compressions, eccentric):
    point, (least, most) = adapted(*compressions, eccentricity=(3, -2)), eccentric
    assert list(point.M - point.M_spread) == [3 * least, -2 * most]
    assert list(point.M + point.M_spread) == [3 * most, -2 * least]


def test_a_station_ends_at_its_last_point():
    points = diagram([0, 0.0095, 0.0105, 9, 9])
    assert [station_end(points, 5, first) for first in (0, 3)] == [1, 4]


@pytest.mark.parametrize(
    ("before", "after", "moments"),
    [((-9, 1), (1, 2), (-7, 5)), ((1, 2), (2, -9), (5, -7))],
)
def test_a_concentrated_load_takes_the_worse_side(before, after, moments):
    fields = {"V_before": (0, *before, 0), "V_after": (0, *after, 0), "M": (0, *moments, 0)}
    found = concentrated_at(diagram([0, 5, 5, 9], V_spread=1, **fields), 4, 1, MAJOR)
    assert (found.last, found.force, found.shear, found.moment) == (2, after[1] - before[0], 9 + 1, -7)


def test_a_reaction_is_the_whole_of_the_end_shear():
    points = diagram([0, 9], V_before=(4, -6), V_after=(4, -6))
    assert [concentrated_at(points, 2, first, MAJOR).force for first in (0, 1)] == [4, 6]


@pytest.mark.parametrize(
    ("x", "at_start", "at_end"),
    [
        ([0, 100, 100, 150, 200, 200, 300], [1, 2], [4, 5]),
        ([0, 110, 170, 300], [1, 1], [2, 2]),
        ([99.9905, 100, 200, 200.0095], [0, 1], [2, 3]),
        ([99.9895, 100, 200, 200.0105], [1, 1], [2, 2]),
    ],
)
def test_an_end_takes_both_sides_of_the_nearest_station(monkeypatch, x, at_start, at_end):
    monkeypatch.setattr(end_points, "index_cases", lambda *_: None)
    monkeypatch.setattr(end_points, "combine", lambda *_: (len(x), 0))
    pad = SimpleNamespace(total=diagram(x, compression=range(len(x))), case_start=None)
    found, find = np.zeros((1, 2, 2), POINT), end_points.find_end_points
    members = [one(MEMBER, start=100, end=200)]
    getattr(find, "py_func", find)(SimpleNamespace(combinations=[None]), pad, members, 0, found)
    assert found["compression"][0].tolist() == [at_start, at_end]


@pytest.mark.parametrize(
    ("x", "piece", "own"),
    [
        ([0, 0, 300, 300], (0, 300), (0, 4)),
        ([0, 100, 100, 200, 200, 300], (100, 200), (2, 4)),
        ([0, 90, 150, 210, 300], (100, 200), (1, 4)),
        ([100, 100.0095, 100.0105, 199.9895, 199.9905, 200], (100, 200), (1, 5)),
        ([0, 50], (100, 300), (1, 2)),
        ([250, 300], (0, 200), (0, 1)),
    ],
)
def test_a_piece_has_the_points_that_span_it(x, piece, own):
    assert own_points(diagram(x), len(x), one(MEMBER, start=piece[0], end=piece[1], run_length=300)) == own


@pytest.mark.parametrize(
    ("My", "toes_unknown", "sides"),
    [(7, False, (7, 0)), (-7, False, (0, 7)), (7, True, (7, 7)), (-7, True, (7, 7))],
)
def test_a_moment_of_unknown_sense_acts_on_both_sides_of_a_channel(My, toes_unknown, sides):
    member = one(MEMBER, end=9, bay_end=9, run_length=9, toes_unknown=toes_unknown)
    points, stations, demand = diagram([0, 9], M=My), np.zeros(3, STATION), one(DEMAND)
    _write_stations(points, 2, member, stations, one(SUMMARY))
    _write_member_actions(points, 2, member, demand)
    assert [(each.My_toes, each.My_web) for each in (*stations, demand)] == [sides] * 4


@pytest.mark.parametrize(
    ("gap", "clear_length", "moment", "noted"),
    [
        (0.0095, False, 100, False),
        (0.0105, False, 100.0105, False),
        (29, False, 129, False),
        (31, False, 131, True),  # past 0.5% of the length
        (31, True, 100, False),
    ],
)
def test_a_diagram_is_carried_to_the_end_unless_the_length_is_clear(gap, clear_length, moment, noted):
    points = diagram([gap, 6000, 0, 0], M=[100, 100 - (6000 - gap), 0, 0])  # falling by 1 a mm
    member = one(MEMBER, run_length=6000, clear_length=clear_length)
    _, traits = complete_case(points, 2, 0, member, np.ones(2))
    assert (points[0].M[MAJOR], bool(traits & EXTENDED)) == (pytest.approx(moment), noted)


@pytest.mark.parametrize(
    ("asked", "taken"), [((0, 600), (100, 500)), ((0, 50), (100, 100)), ((550, 600), (500, 500))]
)
def test_a_clear_length_is_read_between_its_faces(asked, taken):
    shape = bending_between(diagram([100, 500], M=[100, 500]), 2, MAJOR, *asked, np.zeros(DIVISIONS + 1))
    assert (shape.start, shape.end) == (shape.start_moment, shape.end_moment) == taken
    assert not shape.loaded


@pytest.mark.parametrize("faces", [(100, 600), (0, 500)])
def test_the_quarter_points_are_those_of_the_whole_segment(faces):
    segment = one(SEGMENT, end=600, M=faces[1], x=faces[1])
    _read_shape(diagram(faces, M=faces), 2, segment, False, np.zeros(DIVISIONS + 1))
    assert segment.quarter_moments == pytest.approx([150, 300, 450])


def test_a_bay_deflects_under_its_own_moments_alone():
    found = deflection(diagram([0, 50, 400, 600], M=3), 4, MAJOR, (100, 300), (False, False))
    assert found.largest == pytest.approx(3 * 200**2 / 8, rel=5e-4)  # as DEFLECTION_STEPS allows
