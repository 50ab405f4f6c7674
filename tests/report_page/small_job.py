"""A few members with every status and with names that could be taken for markup, and ways to read a page."""

import polars as pl
from loads.support import udl

SCRIPT = "<script>alert(1)</script>"
QUOTED = """-it's "B" & $HOME"""
GROUP = '"><img src=x onerror=alert(2)>'
CASE = "</script><b>ULS"
SECTION = "<i>plate</i>"

CATALOG = pl.DataFrame(
    {"section": SECTION, "shape": "box", "d_mm": 300, "b_mm": 200, "tf_mm": 12, "tw_mm": 8, "grade": "300"}
)
# name, load in kN/m, and cells
_MEMBERS = [
    (SCRIPT, 10, {"group": GROUP}),
    (QUOTED, 4, {"group": GROUP}),
    ("=1+1", 8, {"section": SECTION, "candidates": SECTION}),
    ("B2", 20, {"top_restraints_m": "2 4"}),
    ("B10", 6, {"max_depth_mm": "260"}),
    ("overloaded", 2000, {}),
    ("swaying", 5, {"delta_s": "1.3"}),
    ("unloaded", None, {}),
]


def tables():
    plain = {"length_m": 6.0, "section": "310UB40.4", "candidates": "UB"}
    members = pl.from_dicts([{"member": name} | plain | cells for name, _, cells in _MEMBERS])
    return members, pl.concat(udl(float(w), name, CASE) for name, w, _ in _MEMBERS if w)


def cells(page, table):
    script = "rows => rows.map(row => [...row.cells].map(cell => cell.textContent.trim()))"
    return page.locator(f"{table} tbody tr").evaluate_all(script)


def listed(page):
    return [row[0] for row in cells(page, "#schedule")]


def choose(page, member):
    page.locator("#schedule tbody tr").nth(listed(page).index(member)).click()


def chosen(page):
    return page.text_content("#member h3")
