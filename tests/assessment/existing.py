"""Small existing buildings. Section properties quoted in these tests are OneSteel's, to three figures."""

import polars as pl

import steelsieve

BEAM = {"member": "B", "section": "310UB40.4", "length_m": 6.0, "role": "beam", "fy_test_mpa": 250.0}
BEAM |= {"fu_test_mpa": 410.0, "origin": "uk", "slab": "yes", "gravity_moment_knm": 10.0}
COLUMN = {**BEAM, "member": "C", "section": "250UC89.5", "length_m": 3.5, "role": "column", "beta_m": 1.0}
COLUMN |= {"slab": None, "gravity_moment_knm": None, "gravity_compression_kn": 0.0}
BRACE = {**BEAM, "member": "X", "section": "150UC37.2", "length_m": 5.0, "role": "brace", "slab": None}
BRACE |= {"gravity_moment_knm": None}
CLIP = {
    "joint": "J",
    "type": "clip-angle",
    "beam": "B",
    "column": "C",
    "fastener": "rivet",
    "diameter_mm": 19.0,
}
CLIP |= {"fasteners": 4, "tension_fasteners": 2, "plate_mm": 10.0, "plate_width_mm": 160.0, "edge_mm": 40.0}
CLIP |= {"cleat_gauge_mm": 40.0, "cleat_edge_mm": 35.0, "fastener_fu_mpa": 400.0}
WELDED = {
    "joint": "J",
    "type": "welded",
    "beam": "B",
    "column": "C",
    "weld_type": "butt",
    "weld_category": "SP",
}
WELDED |= {"sides": 1, "column_continues": "yes"}


def table(rows):
    return pl.DataFrame(rows, infer_schema_length=None)


def varied(base, *changes):
    """The result for each change to one member."""
    rows = [{**base, **change, "member": f"M{number}"} for number, change in enumerate(changes)]
    return steelsieve.assess(table(rows)).to_dicts()


def joints(members, base, *changes):
    rows = [{**base, **change, "joint": f"J{number}"} for number, change in enumerate(changes)]
    return steelsieve.assess(table(members), table(rows)).filter(kind="joint").to_dicts()


def column(rows, name):
    return [row[name] for row in rows]
