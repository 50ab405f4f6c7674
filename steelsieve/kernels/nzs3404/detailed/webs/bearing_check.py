"""Checks each reaction and concentrated load, and finds the stock flats that would serve where they act."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.case import Case, note
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.nzs3404.detailed.webs import bearing as b
from steelsieve.kernels.nzs3404.detailed.webs import panels
from steelsieve.kernels.nzs3404.detailed.webs import stiffeners as st
from steelsieve.kernels.nzs3404.detailed.webs.along import panel_actions
from steelsieve.kernels.nzs3404.detailed.webs.forces import Bearing, crowding
from steelsieve.kernels.nzs3404.detailed.webs.plate import Web
from steelsieve.kernels.nzs3404.detailed.webs.stock import STOCK_COUNT
from steelsieve.kernels.records import MAJOR

NARROWEST_PAIR = 50.0  # mm: a narrower flat is mostly snipe, so is offered only for a narrow flange


class BareWeb(NamedTuple):
    """The last five are ratios."""

    capacity: b.BearingCapacity
    R: float  # with its neighbours' share
    Ms: float
    actions: panels.PanelActions
    yielding: float
    buckling: float
    with_moment: float
    panel_yield: float
    panel_buckling: float


@routine
def bare_web(bench: Bench, case: Case, section: Record, web: Web, detail: Record, at: Bearing) -> BareWeb:
    """5.13, and Appendix J for a force between transverse stiffeners."""
    lane, capacity = bench.lanes[case.lane], b.bearing_capacity(section, web, detail, at.seat)
    R, major = at.R + crowding(bench, case, at, capacity.bb), at.axis == MAJOR
    yielding, buckling = R / (PHI * capacity.Rby), R / (PHI * capacity.Rbb)
    Ms = min(lane.Msx[0], lane.Msx[1]) if major else min(lane.Msy_toes, lane.Msy_web)
    with_moment = panel_yield = panel_buckling = 0.0
    if section.form == r.RHS and at.M > 0.0:
        wide = b.is_wide_and_stocky(at.seat.bs, section.b if major else section.d, capacity.kv)
        with_moment = b.bearing_with_moment(max(yielding, buckling), at.M / (PHI * Ms), wide)
    near = panel_actions(bench, case, detail, at.first, at.x)
    actions = panels.PanelActions(
        at.x, near.N_least, near.N_most, at.M, at.V, near.Vv, near.s, R, capacity.bbf
    )
    if major and lane.traits & n.WEB_STIFFENED and max(yielding, buckling) > panels.NEGLIGIBLE:
        together = panels.combined_actions(section, web, actions)
        panel_yield, panel_buckling = together.yielding, together.buckling
    return BareWeb(capacity, R, Ms, actions, yielding, buckling, with_moment, panel_yield, panel_buckling)


class Duty(NamedTuple):
    """What a pair of load-bearing stiffeners must do."""

    at: Bearing
    R: float  # with its neighbours' share
    Rby: float
    Aep: float
    Is_panel: float  # as they bound a panel, 5.15.5


@routine
def duty_at(bench: Bench, case: Case, web: Web, detail: Record, at: Bearing, bare: BareWeb) -> Duty:
    lane, Is_panel, Aep = bench.lanes[case.lane], 0.0, 0.0
    R = at.R + crowding(bench, case, at, max(2.0 * st.web_reach(web), bare.capacity.bbf))
    if lane.traits & n.WEB_STIFFENED:
        Is_panel = st.least_stiffness(web.d1, web.tw, panels.end_panel_width(detail))
        if at.support and detail.end_post > 0.0:
            Aep = st.end_plate_area(
                web, lane.Vcr_end, lane.end_shear, detail.end_post, st.yield_stress(detail)
            )
    return Duty(at, R, bare.capacity.Rby, Aep, Is_panel)


class Pair(NamedTuple):
    strut: st.Strut
    As: float
    Rsy: float
    alpha_t: float
    Is_least: float
    yielding: float  # these three are ratios
    buckling: float
    end_post: float
    rules: int


@routine
def stiffened_web(section: Record, web: Web, detail: Record, duty: Duty, flat: st.Flat) -> Pair:
    """5.14, and 5.15.9 with an end plate as large as the pair."""
    at, seat = duty.at, duty.at.seat
    Le = (0.7 if seat.restraint == b.FIXED else 1.0) * web.d1
    strut = st.strut(web, flat, panels.end_panel_width(detail), seat.bd + 0.5 * seat.bs, Le)
    As, alpha_t = st.contact_area(web, flat, section.r), st.twist_coefficient(Le / strut.r)
    Rsy = duty.Rby + As * flat.fy
    Is_least = st.twist_stiffness(alpha_t, section.d, max(section.tf, section.tf2), at.twist)
    rules = st.outstand_rule(flat) | (0 if strut.Is >= Is_least else n.END_FREE_TO_TWIST)
    rules |= 0 if strut.Is >= duty.Is_panel else n.STIFFENER_TOO_FLEXIBLE
    yielding, buckling = duty.R / (PHI * Rsy), duty.R / (PHI * strut.Rsb)
    return Pair(strut, As, Rsy, alpha_t, Is_least, yielding, buckling, duty.Aep / strut.As, rules)


@clause
def worst_ratio(pair: Pair) -> float:
    return max(pair.yielding, pair.buckling, pair.end_post)


@routine
def _serving(section: Record, web: Web, detail: Record, duty: Duty, flats: int) -> int:
    """Those of a set of stock flats that fit between the flanges and do the duty."""
    narrowest, limit = min(0.5 * web.outstand, NARROWEST_PAIR), 1.0 + min(detail.allowance, 0.0)
    for place in range(STOCK_COUNT):
        if flats >> place & 1:
            flat = st.stock_flat(detail, place, True)
            pair = stiffened_web(section, web, detail, duty, flat)
            if not (narrowest <= flat.b <= web.outstand and pair.rules == 0 and worst_ratio(pair) <= limit):
                flats -= 1 << place
    return flats


@routine
def check_bearing(bench: Bench, case: Case, section: Record, web: Web, detail: Record, at: Bearing) -> None:
    keep_apart()
    lane, found = bench.lanes[case.lane], bench.found[0]
    if not b.can_bear(section, web) or (at.stiffened and web.outstand == 0.0):
        found.rules |= n.NO_WEB_RULE
        return
    lane.traits |= n.END_CONTINUES if at.seat.bd == math.inf else 0 if at.support else n.LOAD_BEARS
    bare, worst = bare_web(bench, case, section, web, detail, at), 0.0
    duty = duty_at(bench, case, web, detail, at, bare)
    if not at.stiffened:
        if bare.buckling > max(found.ratio[n.BEARING_BUCKLING], lane.worst[n.BEARING_BUCKLING]):
            sways = n.ONE_FLANGE_HELD if bare.capacity.factor == b.SWAY_FACTOR else 0
            lane.traits = lane.traits & ~n.ONE_FLANGE_HELD | sways
        ratios = (
            bare.yielding,
            bare.buckling,
            bare.with_moment,
            0.0,
            0.0,
            0.0,
            bare.panel_yield,
            bare.panel_buckling,
        )
        for place in range(len(ratios)):
            note(found, n.BEARING_YIELD + place, ratios[place], at.x)
            worst = max(worst, ratios[place])
    elif detail.bearing_stiffener_width > 0.0:
        flat = st.flat_of(detail, detail.bearing_stiffener_width, detail.bearing_stiffener_thickness, True)
        pair = stiffened_web(section, web, detail, duty, flat)
        note(found, n.STIFFENER_YIELD, pair.yielding, at.x)
        note(found, n.STIFFENER_BUCKLING, pair.buckling, at.x)
        note(found, n.END_POST, pair.end_post, at.x)
        found.rules, worst = found.rules | pair.rules, worst_ratio(pair)
    else:
        lane.bearing_flats = _serving(section, web, detail, duty, lane.bearing_flats)
        found.rules |= 0 if lane.bearing_flats else n.NO_FLAT_SERVES
        lane.traits |= n.PAIR_NEEDED
    if worst > 1.0 + detail.allowance:
        lane.traits |= n.SUPPORT_FAILS if at.support else n.LOAD_FAILS
        lane.rescue_flats = _serving(section, web, detail, duty, lane.rescue_flats)
