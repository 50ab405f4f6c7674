"""Where web and flanges yield together, the lesser of their yield stresses counts."""

import numpy as np
import pytest

from steelsieve.kernels.joints import beam_end, gusset, splice
from steelsieve.kernels.joints.records import JOINT, LOAD, TASK

BEAM = {"d": 400, "b": 200, "tf": 15, "tw": 10, "Ag": 9700, "fu": 480, "Msx": 4e8, "Vvy": 6e5, "Ns": 3e6}


@pytest.mark.parametrize(("fy", "fyw"), [(350, 250), (250, 350)])
@pytest.mark.parametrize(
    ("check", "arguments", "area"),
    [  # 0.85 × 480 on either net area, 9000 or 8100, is more than 250 on the gross
        (beam_end.check_beam, (10.0,), (400 - 2 * 50) * 10),
        (gusset._check_net_section, (9000.0, 1.0), 9700),
        (splice._check_member, (20.0, 2.0), 9700),
    ],
)
def test_tension_yields_the_weaker_steel(check, arguments, area, fy, fyw):
    task, joint, load = (np.zeros(1, kind)[0] for kind in (TASK, JOINT, LOAD))
    for name, value in (BEAM | {"fy": fy, "fyw": fyw}).items():
        joint.beam[name] = value
    joint.cope_top, joint.cope_bottom, joint.cope_length = 50, 50, 100
    task.ultimate, load.N = True, 500e3
    check(task, joint, load, *arguments)
    assert task.utilisation == pytest.approx(500e3 / (0.9 * 250 * area))
