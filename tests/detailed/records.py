"""The records that clause functions take, for calling them directly. Units are N, mm and MPa."""

import math
from functools import cache
from types import SimpleNamespace as Fields

import numpy as np
from detailed.braces import OWN
from detailed.webs import GIRDERS

from steelsieve.catalog import load_catalogue
from steelsieve.checks.detailed.screening import pack_sections
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.adapt import adapt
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


def adapted(of, within=None, **cells):
    """The lane of a section in a member."""
    lane = filled(r.LANE)
    adapt(lane, of, member() if within is None else within, detail(**cells))
    return lane
