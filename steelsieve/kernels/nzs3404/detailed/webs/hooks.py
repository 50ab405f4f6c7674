"""What the detailed scan calls."""

from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.case import Case
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.nzs3404.detailed.varying.profile import varies
from steelsieve.kernels.nzs3404.detailed.webs import plate
from steelsieve.kernels.nzs3404.detailed.webs import stiffeners as st
from steelsieve.kernels.nzs3404.detailed.webs.along import check_panels
from steelsieve.kernels.nzs3404.detailed.webs.bearing_check import check_bearing
from steelsieve.kernels.nzs3404.detailed.webs.forces import axes_that_bear, bearing_at
from steelsieve.kernels.nzs3404.detailed.webs.panels import Panel, end_panel_width, panel
from steelsieve.kernels.nzs3404.detailed.webs.stock import ALL_STOCK, STOCK_COUNT
from steelsieve.kernels.records import MAJOR


@clause
def bears(detail: Record) -> bool:
    return bool(detail.bearing > 0.0 or detail.load_bearing > 0.0)


@routine
def _stiffen(lane: Record, section: Record, web: plate.Web, detail: Record) -> None:
    s, count, limit = detail.stiffener_spacing, plate.longitudinal_count(detail), plate.UNSTIFFENED_LIMIT
    if section.needs_stiffeners:
        lane.out_of_scope, lane.traits = False, lane.traits | n.THICKNESS_CHECKED
    if plate.is_stiffened(web, detail):
        limit, lane.traits = plate.slenderness_limit(s / web.d1, count), lane.traits | n.WEB_STIFFENED
        end = panel(section, web, detail, end_panel_width(detail), lane.Vv_unstiffened)
        lane.Vv_end_panel, lane.Vv_end_post = web.webs * end.Vb_unanchored, web.webs * end.Vb
        lane.Vcr_end = end.alpha_v * end.Vw
        inner = panel(section, web, detail, s, lane.Vv_unstiffened)
        lane.Vvy, lane.tension_field = web.webs * inner.Vb, inner.Vb > inner.Vb_unanchored
        if count > 0 and detail.longitudinal_width > 0.0:
            flat = st.flat_of(detail, detail.longitudinal_width, detail.longitudinal_thickness, False)
            lane.rules |= st.longitudinal(web, flat).rules
        elif count > 0:
            for place in range(STOCK_COUNT):
                serves = st.longitudinal(web, st.stock_flat(detail, place, False)).rules == 0
                lane.longitudinal_flats |= 1 << place if serves else 0
            lane.rules |= 0 if lane.longitudinal_flats else n.NO_FLAT_SERVES
    lane.rules |= 0 if web.slenderness <= limit else n.WEB_TOO_THIN


@routine
def adapt_web(lane: Record, section: Record, member: Record, detail: Record) -> None:
    keep_apart()
    lane.greatest_shear = lane.panel_without_bearing = lane.end_shear = lane.Vcr_end = 0.0
    lane.bearing_flats = lane.rescue_flats = lane.intermediate_flats = ALL_STOCK
    lane.longitudinal_flats, lane.Vv_end_panel, lane.Vv_end_post = 0, lane.Vvy, lane.Vvy
    lane.tension_field = False
    holed, spaced = detail.web_hole_depth > 0.0, detail.stiffener_spacing > 0.0
    if not (holed or spaced or bears(detail)):
        return
    wrong_shape = (holed and not plate.has_flanged_web(section.form)) or (
        spaced and not plate.can_be_stiffened(section.form)
    )
    if wrong_shape or varies(detail):
        lane.rules |= n.NO_WEB_RULE
        return
    web = plate.web_of(section, MAJOR)
    if holed:
        hole = plate.opening(section, web, detail)
        lane.rules |= 0 if hole.allowed else n.LARGE_OPENING
        lane.Vvy *= hole.shear_factor
        lane.Msx[0], lane.Msx[1] = hole.major_factor * lane.Msx[0], hole.major_factor * lane.Msx[1]
        lane.Msy_toes, lane.Msy_web = hole.minor_factor * lane.Msy_toes, hole.minor_factor * lane.Msy_web
    lane.Vv_unstiffened = lane.Vvy
    if spaced:
        _stiffen(lane, section, web, detail)


@routine
def _check_intermediate(bench: Bench, case: Case, web: plate.Web, detail: Record, inner: Panel) -> None:
    """All take the member's greatest shear."""
    lane, found, demand = bench.lanes[case.lane], bench.found[0], bench.one.demands[case.demand]
    V, closest = bench.one.stations[demand.envelope].Vy / web.webs, end_panel_width(detail)
    if detail.stiffener_width > 0.0:
        flat = st.flat_of(detail, detail.stiffener_width, detail.stiffener_thickness, False)
        given, x = st.intermediate(web, inner, flat, closest, V), 0.0
        for index in range(demand.end_station - 1, demand.envelope, -1):
            x = bench.one.stations[index].x if bench.one.stations[index].Vy / web.webs == V else x
        found.ratio[n.INTERMEDIATE_AREA], found.ratio[n.INTERMEDIATE_BUCKLING] = given.area, given.buckling
        found.place[n.INTERMEDIATE_AREA] = found.place[n.INTERMEDIATE_BUCKLING] = x
        found.rules |= given.rules
    elif lane.greatest_shear <= V:
        lane.greatest_shear, limit = V, 1.0 + min(detail.allowance, 0.0)
        for place in range(STOCK_COUNT):
            tried = st.intermediate(web, inner, st.stock_flat(detail, place, False), closest, V)
            if not (tried.rules == 0 and max(tried.area, tried.buckling) <= limit):
                lane.intermediate_flats &= ~(1 << place)
        found.rules |= 0 if lane.intermediate_flats else n.NO_FLAT_SERVES


@routine
def check_web(bench: Bench, case: Case, section: Record, detail: Record) -> None:
    keep_apart()
    lane = bench.lanes[case.lane]
    if lane.traits & n.WEB_STIFFENED:
        web = plate.web_of(section, MAJOR)
        lane.end_shear = check_panels(bench, case, section, web, detail)
        inner = panel(section, web, detail, detail.stiffener_spacing, lane.Vv_unstiffened)
        _check_intermediate(bench, case, web, detail, inner)
    if not bears(detail) or lane.rules & n.NO_WEB_RULE:
        return
    for axis in range(axes_that_bear(section.form)):
        web, first, beyond = plate.web_of(section, axis), 0, False
        while first < case.points:
            at = bearing_at(bench, case, detail, axis, first, beyond)
            if at.R > 0.0:
                check_bearing(bench, case, section, web, detail, at)
            beyond = at.support and not beyond
            first = first if beyond else at.last + 1


@routine
def pronounce_web(lane: Record, section: Record, detail: Record, verdict: Record) -> None:
    keep_apart()
    if lane.traits & n.PAIR_NEEDED:
        verdict.bearing_flat = st.least_of(lane.bearing_flats)
    if lane.traits & n.WEB_STIFFENED and not detail.stiffener_width > 0.0:
        verdict.intermediate_flat = st.least_of(lane.intermediate_flats)
    if lane.traits & n.WEB_STIFFENED:
        verdict.longitudinal_flat = st.least_of(lane.longitudinal_flats)
    if lane.traits & (n.SUPPORT_FAILS | n.LOAD_FAILS) and verdict.rules == 0:
        otherwise = lane.panel_without_bearing
        for check in range(n.CHECK_COUNT):
            at_bearing = n.BEARING_YIELD <= check <= n.PANEL_BUCKLING
            otherwise = otherwise if at_bearing else max(otherwise, lane.worst[check])
        if otherwise <= 1.0 + detail.allowance:
            verdict.traits |= n.ONLY_BEARING_FAILS
            verdict.rescue_flat = st.least_of(lane.rescue_flats)
