"""What a plate and a sheet lose. With t = 1 and ri = 0, a square bend takes 0.5."""

import math
from types import SimpleNamespace

import pytest
from effective.sections import UP
from effective.test_recognition import VEE, both_ways, channel, divided

from steelsieve.kernels.asnzs4600.effective import elements, flats, section
from steelsieve.kernels.asnzs4600.effective.elements import FIRST_YIELD, SERVICE, Stresses


@pytest.mark.parametrize("across", [(80, 100), (100, 80)])
def test_an_ignored_rib_loses_each_flat_that_the_lost_strip_touches(monkeypatch, across):
    """The flat is 20√2 long, less 0.21 and 0.5 for its bends. That of a dovetail runs backward."""
    shape, plates = divided(channel(VEE))
    plates[2].u0, plates[2].u1 = across

    def lost(start, end):
        strip = SimpleNamespace(case=elements.EDGE, start=start, end=end, keep=1)
        monkeypatch.setattr(elements, "_at_peak", lambda *_: strip)
        loss = elements.plate_loss(shape, plates, 2, elements.uniform(450, 0))
        return loss.end - loss.start

    flat = 20 * math.sqrt(2) - 0.5 * math.tan(math.pi / 8) - 0.5
    assert [lost(10, 80.1), lost(89, 91), lost(99.9, 150)] == pytest.approx([flat] * 3)
    assert [lost(10, 79.9), lost(90, 90), lost(100.1, 150)] == [0, 0, 0]


@pytest.mark.parametrize(
    ("moved", "tilt", "lost"), [(False, 0.117, 40), (False, 0.119, 0), (True, 0.0049, 40), (True, 0.0051, 0)]
)
def test_a_small_hole_is_ignored_only_in_a_web_that_crosses_the_axis(moved, tilt, lost):
    """2.2.4 ignores dh/b = 40/199, and 2.2.2 does not. Under 3 MPa, nothing else is lost.

    The web's face is 0.5 + 119 × 30.25/319.6 = 11.76 from the centroid, so the axis meets its flat
    from a tilt of 11.76/99.5 = 0.118. A face moved onto the centroid must rise by t, at 1/199 = 0.005.
    """
    shape, plates = divided(channel([]))
    shape.web, shape.hole_depth, shape.hole_length = 1, 40, 100
    if moved:
        plates[1].x = 0.5
    nx, ny = -1 / math.hypot(1, tilt), tilt / math.hypot(1, tilt)
    loss = elements.plate_loss(shape, plates, 1, Stresses(nx, ny, 0.0, 0.1, 0.0, 0.1, FIRST_YIELD, 40.0))
    assert loss.end - loss.start == pytest.approx(lost)


@both_ways
def test_the_outermost_tips_are_the_extreme_fibres_whichever_comes_first(way):
    """The flanges are 200 apart, and their faces half a thickness further out."""
    at = Stresses(*UP, 0.0, 1.0, 0.0, 1.0, FIRST_YIELD, 0.0)
    lost = section._lost(*divided(channel([]), way), at)
    assert (lost.top, lost.bottom) == pytest.approx((100.5, -100.5))


def test_the_service_stress_must_settle_though_the_axis_stays_still(monkeypatch):
    """A made-up sheet with Ie = Ig (1 - fc/1000), under M c/Ig = 160.

    Then fc (1 - fc/1000) = 160, so fc = 200 and Ie = 0.8 Ig. One round would give 0.84 Ig.
    """
    shape, plates = divided(channel([]))

    def lost(shape, plates, at):
        return section._Lost(0, 0, 0, shape.Ix * (100 * at.slope) / 1000, 100, -100)

    monkeypatch.setattr(section, "_lost", lost)
    load = section._Load(160 * shape.Ix / 100, SERVICE, 0.0)
    found = section._settle(shape, plates, UP, load, flats.Reach(100, -100, 100, -100))
    assert (found.fc, found.Ie / shape.Ix) == pytest.approx((200, 0.8), rel=1e-5)
