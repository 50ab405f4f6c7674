"""Compares our figures with an outside source's, and keeps the differences for docs/verification.md."""

import numpy as np

PRINTED = 0.01  # three figures, from rounded dimensions


class Agreement:
    """The fixture `agree`. `python -m tools.verification` runs each test that uses it."""

    def __init__(self):
        self.differences = {}  # by row of the page

    def __call__(
        self, source, quantity, ours, theirs, rel=PRINTED, *, case="", absolute=None, why="", action=False
    ):
        """`rel` is a tolerance, or the least and greatest of ours over theirs.

        `why` explains a known exception. An `action` is on the unsafe side when it is low, not high.
        """
        ours, theirs = np.ravel(ours).astype(float), np.ravel(theirs).astype(float)
        assert ours.shape == theirs.shape and ours.size
        if absolute:
            found, low, high = ours - theirs, -absolute, absolute
        else:
            found = ours / theirs - 1
            low, high = (rel[0] - 1, rel[1] - 1) if isinstance(rel, tuple) else (-rel, rel)
        within = (low <= found) & (found <= high)
        assert within.all(), (quantity, case, ours[~within], theirs[~within])
        self.differences.setdefault((source, quantity, why, action, bool(absolute)), []).extend(
            found.tolist()
        )
