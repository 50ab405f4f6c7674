"""What each feature of the detailed scan adds to a sheet. Every function returns at once if it has no part.

In a `DetailedCase`, `of.lane`, `of.record` and `of.detail` are the scan's LANE, SECTION and DETAIL, and
`working.bench` and `working.case` are what the hooks were called with.
"""

from collections.abc import Callable

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed import (
    built_up,
    connections,
    plastic,
    reactions,
    struts,
    turning,
    twist,
    varying,
    web_bearing,
    web_panels,
    webs,
)
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.inputs import Listed

# Members' cells, listed among the inputs where they are given.
INPUTS: Listed = {
    **connections.INPUTS,
    **built_up.INPUTS,
    **turning.INPUTS,
    **webs.INPUTS,
    **twist.INPUTS,
    **varying.INPUTS,
    **plastic.INPUTS,
}

# How the member changes the section, in the order of `adapt`. The symbols of `lane.VALUES` start as listed.
# A step that gives one its new value is its working. Any other that changed is then printed without one.
ADAPTATIONS: list[Callable[[Calculation, DetailedWorking], None]] = [
    connections.adapt,
    turning.adapt,
    struts.adapt,
    built_up.adapt,
    turning.about_y,
    struts.twist,
    webs.adapt,
    varying.adapt,
    plastic.adapt,
]

# What was done to one combination's diagram, before its actions are listed.
DIAGRAM_CHANGES: list[Callable[[DetailedCase], None]] = [
    turning.describe_diagram,
    varying.describe_diagram,
    reactions.describe_diagram,
]

# The working of each further check under one demand, called where its ratio is above 0.
WORKINGS: dict[int, Callable[[DetailedCase, int], None]] = {
    **struts.WORKINGS,
    **connections.WORKINGS,
    **built_up.WORKINGS,
    **web_panels.WORKINGS,
    **twist.WORKINGS,
    **plastic.WORKINGS,
}

# What follows one demand's checks.
SEQUELS: list[Callable[[DetailedCase], None]] = [web_bearing.found_by_search]

# Asked in turn about a plain check whose ratio was changed or cleared, until one has worked it.
CHANGED_CHECKS: list[Callable[[DetailedCase, int], bool]] = [
    struts.flexure_alone,
    plastic.replaced,
]

# Why each rule is broken, without a full stop.
REASONS: dict[int, Callable[[DetailedWorking], str]] = {
    **connections.REASONS,
    **built_up.REASONS,
    **webs.REASONS,
    **twist.REASONS,
    **varying.REASONS,
    **plastic.REASONS,
}
