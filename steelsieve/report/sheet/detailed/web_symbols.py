"""The symbols that the workings of a web share."""

from collections.abc import Iterator
from contextlib import contextmanager

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.kernels.nzs3404.detailed.webs.bearing import ALPHA_B
from steelsieve.kernels.nzs3404.detailed.webs.panels import Panel, panel
from steelsieve.kernels.nzs3404.detailed.webs.plate import Web
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import MM, MM2, MPA


@contextmanager
def about_web(calc: Calculation, web: Web) -> Iterator[Calculation]:
    """A calculation whose steps join `calc`, but whose symbols do not."""
    own = calc.continued()
    own.blocks = calc.blocks
    for symbol, value in (("d_1", web.d1), ("d_2", web.d2), ("t_w", web.tw), ("t_f", web.tf)):
        own.let(symbol, value, MM)
    own.let("f_yw", web.fy, MPA)
    own.let("A_w", web.Aw, MM2)
    own.let("n_w", web.webs)
    own.let("λ_w", web.slenderness)
    own.let("α_b", ALPHA_B)
    yield own


def panel_of(working: DetailedWorking, web: Web) -> Panel:
    """An interior one."""
    detail = working.detail
    return panel(working.record, web, detail, detail.stiffener_spacing, working.lane.Vv_unstiffened)
