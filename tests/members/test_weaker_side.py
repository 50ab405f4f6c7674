"""A section is listed by its weaker sense of bending. fy is 250, so λe is b / t."""

import numpy as np
import pytest

from steelsieve.kernels.nzs3404.cross_section import CAPACITIES, section_capacities
from steelsieve.kernels.nzs3404.section_bending import SLENDER
from steelsieve.kernels.nzs3404.section_plates import CHANNEL, MONO_I, Section

COMMON = {"flame_cut": False, "fy": 250.0, "fyw": 250.0, "fu": 410.0, "Ag": 1e4, "ry": 50.0, "C": 1e4}
COMMON |= {"Zx": 1e6, "Sx": 1.2e6, "Zy": 1e5, "Sy": 1.5e5, "Ix": 2e8, "yT": 200.0, "Icy_share": 0.5}


def listed(**dimensions):
    found = np.zeros(1, CAPACITIES).view(np.recarray)
    getattr(section_capacities, "py_func", section_capacities)([Section(**COMMON, **dimensions)], found)
    return found[0]


@pytest.mark.parametrize(("top", "bottom"), [((410, 10), (150, 20)), ((150, 20), (410, 10))])
def test_unequal_flanges(top, bottom):
    found = listed(form=MONO_I, d=400, tw=10, b=top[0], tf=top[1], b2=bottom[0], tf2=bottom[1])
    Ze = 1e6 * 14 / (200 / 10)  # 5.2.5, with λey = 14 for a welded outstand
    assert (found.Zex, found.Msx) == pytest.approx((Ze, 250 * Ze))
    assert found.compactness_x == SLENDER


# Table 5.2: toes of 90 / 3 are past λey = 25, or a web of 200 / 4 is past 45. The other plate is compact.
@pytest.mark.parametrize(("b", "tf", "tw"), [(100, 3, 10), (50, 10, 4)])
def test_a_channel_about_y(b, tf, tw):
    assert listed(form=CHANNEL, d=220, b=b, tf=tf, tw=tw).compactness_y == SLENDER
