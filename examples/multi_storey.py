"""Sizes a moment frame of four storeys and two bays by re-analysis, to a limit on storey drift.

Needs the `analysis` extra. Units are kN and m, and the loads are only an illustration.
"""

import polars as pl
from Pynite import FEModel3D

import steelsieve

STOREYS, BAYS, HEIGHT, SPAN = 4, 2, 3.6, 7.5
FLOOR, ROOF, WIND = {"G": 22.0, "Q": 15.0}, {"G": 5.0, "Q": 1.5}, 45.0  # kN/m on beams, and kN at a floor
COMBINATIONS = {
    "1.2G+1.5Q": {"G": 1.2, "Q": 1.5},
    "1.2G+0.4Q+W": {"G": 1.2, "Q": 0.4, "W": 1.0},
}
STACKS = [[f"{line} lower", f"{line} upper"] for line in ("outer", "inner")]


def frame() -> tuple[FEModel3D, pl.DataFrame]:
    """The model, and its members table. The frame and its groups are symmetric, so wind acts one way only."""
    model, members = FEModel3D(), []
    model.add_material("steel", 205e6, 80e6, 0.28, 0.0)
    model.add_section("any", 1.0, 1.0, 1.0, 1.0)  # steelsieve gives each member its own
    for level in range(STOREYS + 1):
        for line in range(BAYS + 1):
            node, fixed = model.add_node(f"N{level}-{line}", line * SPAN, level * HEIGHT, 0.0), level == 0
            model.def_support(node, fixed, fixed, True, True, True, fixed)
            if level > 0:
                name = model.add_member(f"C{level}-{line}", f"N{level - 1}-{line}", node, "steel", "any")
                group = f"{'outer' if line in (0, BAYS) else 'inner'} {'lower' if level <= 2 else 'upper'}"
                members.append((name, group, HEIGHT, "UC", None, None, None))
            if level > 0 and line > 0:
                name = model.add_member(f"B{level}-{line}", f"N{level}-{line - 1}", node, "steel", "any")
                for case, load in (ROOF if level == STOREYS else FLOOR).items():
                    model.add_member_dist_load(name, "FY", -load, -load, case=case)
                group = "roof" if level == STOREYS else "floor"
                members.append((name, group, SPAN, "UB", "continuous", "every 2.5", 2.5))
        if level > 0:
            model.add_node_load(f"N{level}-0", "FX", WIND / (1 + (level == STOREYS)), case="W")
    for name, factors in COMBINATIONS.items():
        model.add_load_combo(name, factors)
    model.add_load_combo("G+0.4Q+Ws", {"G": 1.0, "Q": 0.4, "W": 0.68}, ["sls"])
    columns = "member group length_m candidates top_restraints_m bottom_restraints_m ley_m".split()
    return model, pl.DataFrame(members, schema=columns, orient="row")


def design(**options: object) -> pl.DataFrame:
    model, members = frame()
    analyse = steelsieve.pynite(model, self_weight="G", p_delta=True)
    cells = {"ends": "FF", "sway": "x"}
    return steelsieve.reanalyse(analyse, members, analysis="p-delta", set=cells, stack=STACKS, **options)


if __name__ == "__main__":
    for title, sizes in (("For strength", design()), ("To h/500", design(drift_limit=500))):
        drift, analyses = sizes.select("drift", "analyses").row(0)
        print(f"{title}: {sizes['mass_kg'].sum():,.0f} kg, h/{1 / drift:.0f}, {analyses} analyses")
        worst = sizes.sort("utilisation", descending=True).unique("group").sort("group")
        print(worst.select("group", "section", "utilisation", "status", "check"))
