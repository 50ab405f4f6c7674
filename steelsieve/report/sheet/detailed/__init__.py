"""What each feature of the detailed scan adds to a sheet. Every function returns at once if it has no part.

In a `DetailedCase`, `of.lane`, `of.record` and `of.detail` are the scan's LANE, SECTION and DETAIL, and
`working.bench` and `working.case` are what the hooks were called with.
"""

from collections.abc import Callable

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed import built_up, connections, struts, turning
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.inputs import Listed

# Members' cells, listed among the inputs where they are given.
INPUTS: Listed = {
    **connections.INPUTS,
    **built_up.INPUTS,
    **turning.INPUTS,
    # Webs.
    # Torsion and varying depth.
    # Frames.
}

# How the member changes the section, in the order of `adapt`. The symbols of `lane.VALUES` start as listed.
# A step that gives one its new value is its working. Any other that changed is then printed without one.
ADAPTATIONS: list[Callable[[Calculation, DetailedWorking], None]] = [
    connections.adapt,
    turning.adapt,
    struts.adapt,
    built_up.adapt,
    # Webs.
    # Torsion and varying depth.
    # Frames.
]

# What was done to one combination's diagram, before its actions are listed.
DIAGRAM_CHANGES: list[Callable[[DetailedCase], None]] = [
    turning.describe_diagram,
    # Torsion and varying depth.
    # Frames.
]

# The working of each further check under one demand, called where its ratio is above 0.
WORKINGS: dict[int, Callable[[DetailedCase, int], None]] = {
    **struts.WORKINGS,
    **connections.WORKINGS,
    **built_up.WORKINGS,
    # Webs.
    # Torsion and varying depth.
    # Frames.
}

# Asked in turn about a plain check whose ratio was changed or cleared, until one has worked it.
CHANGED_CHECKS: list[Callable[[DetailedCase, int], bool]] = [
    struts.flexure_alone,
    # Webs.
    # Torsion and varying depth.
    # Frames.
]

# Why each rule is broken, without a full stop.
REASONS: dict[int, Callable[[DetailedWorking], str]] = {
    **connections.REASONS,
    **built_up.REASONS,
    # Webs.
    # Torsion and varying depth.
    # Frames.
}
