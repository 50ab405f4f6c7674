"""A slow second version of the member check, from the clauses and docs/checks.md, in N and mm.

It starts from a member's true loads, not from a force table, and takes only section-level capacities from the
product.
"""
