"""Whole connections. Each type has a `mass` and a `check`, which searches and sheets all call.

Two promises let the exact search skip layouts. `mass` never falls as any value of the layout rises. And
`settle(t, axis)` says that the checks since the last `settle` depend on no axis after that one.
"""
