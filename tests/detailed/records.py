"""The records that clause functions take, for calling them directly. Units are N, mm and MPa."""

import math
from functools import cache
from types import SimpleNamespace as Fields

import numpy as np
from detailed.braces import OWN
from detailed.webs import GIRDERS

from steelsieve.catalog import load_catalogue
from steelsieve.checks.detailed.screening import pack_sections
from steelsieve.kernels.diagrams.curve import POINT
from steelsieve.kernels.nzs3404.demands import DEMAND, STATION
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.adapt import adapt
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.segments import SEGMENT
from steelsieve.kernels.nzs3404.tile import TILE
from steelsieve.kernels.records import MEMBER


@cache
def _catalogue():
    return load_catalogue([OWN, GIRDERS])


@cache
def _properties(name):
    packed = pack_sections(_catalogue().frame, np.array([_catalogue().named(name, None)]))
    return dict(zip(r.SECTION.names, packed[0].item(), strict=True))


def section(name, **changes):
    return Fields(**_properties(name) | changes)


def filled(kind, **values):
    record = np.zeros(1, kind)[0]
    for name, value in values.items():
        record[name] = value
    return record


def detail(**cells):
    return filled(r.DETAIL, **dict.fromkeys(r.NUMBERS, math.nan) | {"fixity": 1.0} | cells)


def member(L=3000.0, **changes):
    whole = {"run_length": L, "end": L, "bay_end": L, "le": L, "lez": math.nan, "leb": math.nan}
    return filled(MEMBER, **whole | changes)


def bench(*stations, nodes=(), lane=None, segments=(), demand=None, **changes):
    """A 6 m member under one demand, and its case. Moments are amplified by 1.1, and φMsx is 1000 kNm.

    Each station is x, M, and the shears before and after. Each node is x and its kind.
    """
    points, found = np.zeros(len(stations) + 8, POINT), np.zeros(len(stations) + 1, STATION)
    for index, (x, M, V, then) in enumerate(stations):
        points[index] = filled(POINT, x=x, M=(M, 0), V_before=(V, 0), V_after=(then, 0))
        found[index + 1] = filled(STATION, x=x, Mx=abs(M), Vy=max(abs(V), abs(then)))
    found[0] = filled(STATION, Mx=found["Mx"].max(), Vy=found["Vy"].max())
    held = [Fields(x=x, when_top=kind, when_bottom=kind, top_continuous=False) for x, kind in nodes]
    whole = {"Mx": found[0].Mx, "end_station": len(found), "end_segment": len(segments)}
    one = Fields(
        members=[member(6e3, end_node=len(held), **changes)],
        demands=[filled(DEMAND, **whole | (demand or {}))],
        stations=found,
        segments=[filled(SEGMENT, **{"kl": 1, "kr": 1, "alpha_m": 1} | each) for each in segments],
    )
    return Fields(
        pad=Fields(total=points, samples=np.zeros(9)),
        one=one,
        loading=Fields(nodes=held),
        found=[filled(r.FOUND)],
        tiles=[filled(TILE, delta_x=1.1, delta_y=1.0, per_Msx=1e-9)],
        lanes=[lane],
    ), Case(0, 0, len(stations))


def adapted(of, within=None, **cells):
    """The lane of a section in a member."""
    lane = filled(r.LANE)
    adapt(lane, of, member() if within is None else within, detail(**cells))
    return lane
