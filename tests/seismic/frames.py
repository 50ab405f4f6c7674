"""Single members and small frames whose forces follow from statics."""

import warnings

import numpy as np
import polars as pl

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.loads import example_files

CATALOGUE = load_catalogue()
KINDS = {"G": "G", "E": "E"}
EXAMPLE = next(
    example_files.paths(each) for each in example_files.EXAMPLES if "seismic_joints.csv" in each.files
)


def section(name, grade=None):
    """Its properties, with forces in kN and moments in kN·m."""
    row = CATALOGUE.frame.row(CATALOGUE.named(name, grade), named=True)
    return row | {name: row[name] / 1e3 for name in ("Ns", "Nt", "Vvy")} | {"Msx": row["Msx"] / 1e6}


def table(rows):
    rows = [{key: None if value is None else str(value) for key, value in row.items()} for row in rows]
    return pl.DataFrame(rows, infer_schema_length=None)


def diagram(member, case, length, N=0.0, M=(0.0, 0.0), My=(0.0, 0.0), w=0.0):
    (start, end), rows = M, []
    for x in np.linspace(0, length, 9 if w else 2):
        moment = start + (end - start) * x / length + w * x * (length - x) / 2
        shear, minor = (end - start) / length + w * (length / 2 - x), (My[1] - My[0]) / length
        actions = {"mx_knm": moment, "vy_kn": shear, "my_knm": My[0] + minor * x, "vx_kn": minor}
        rows.append({"member": member, "case": case, "x_m": float(x), "compression_kn": float(N), **actions})
    return rows


def run(command, *tables, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return getattr(steelsieve, command)(
            *(table(each) if isinstance(each, list) else each for each in tables), **options
        )


def alone(name, length, cells, *, G=None, command="check", detail=False, **E):
    """One member under G ± E, each given as the keywords of `diagram`."""
    member = {"member": "m", "length_m": length, "section": name, "ends": "FF"} | cells
    forces = diagram("m", "G", length, **(G or {})) + diagram("m", "E", length, **E)
    return run(command, [member], forces, case=KINDS, **({"detail": True} if detail else {}))


def result(*arguments, **keywords):
    return alone(*arguments, **keywords).row(0, named=True)


def ratios(*arguments, **keywords):
    return by_check(alone(*arguments, detail=True, **keywords), "m")


def by_check(detail, member):
    return dict(detail.filter(member=member).select("check", "utilisation").iter_rows())


def broken(*arguments, **keywords):
    """The rule that the member breaks, if any."""
    rows = alone(*arguments, detail=True, **keywords).filter(pl.col("utilisation").is_null())
    return rows["check"][0] if rows.height else None


def joints(ends, levels, **cells):
    """`ends` gives each member's two joints."""
    return [
        {"joint": joint, "member": member, "end": end, "level_m": levels[joint], **cells}
        for member, pair in ends.items()
        for joint, end in zip(pair, ("start", "end"), strict=True)
    ]


def subassembly(beam="460UB74.6", column="310UC118", moment=250.0, sides="LR", cells=None, **slab):
    """A column 3.6 m between points of contraflexure's storeys, with 7 m beams: that of C12.10.2.4.

    Under E each beam end has `moment`, and the column carries the beams' shears. The beams' far ends are on
    columns of their own.
    """
    common = {"system": "mrf", "ductility": 3, "local_steel": "yes", "ends": "FF"} | (cells or {})
    members, forces, ends = [], [], {"below": ("base", "J"), "above": ("J", "top")}
    levels = {"base": 0, "J": 3.6, "top": 7.2}
    shear = 2 * moment / 7

    def add(name, role, length, **E):
        held = {"leb_m": 0, "ley_m": 0} if role == "beam" else {}
        members.append(
            {"member": name, "role": role, "length_m": length, "section": beam if held else column}
            | common
            | held
        )
        forces.extend(diagram(name, "G", length, N=0 if held else 100) + diagram(name, "E", length, **E))

    for side in sides:
        ends |= {side: ("LJ", "J") if side == "L" else ("J", "RJ"), f"{side}col": (f"{side}base", f"{side}J")}
        levels |= {f"{side}base": 0, f"{side}J": 3.6}
        add(side, "beam", 7.0, M=(moment, -moment))
        add(f"{side}col", "column", 3.6, N=shear * (1 if side == "R" else -1), M=(-moment, moment))
    share = moment * len(sides) / 2
    add("below", "column", 3.6, N=shear * (("L" in sides) - ("R" in sides)), M=(-share, share))
    add("above", "column", 3.6, M=(-share, share))
    return members, forces, joints(ends, levels, **slab)


def loaded(name, length, cells, G=None, **E):
    """One of the members for `together`, given as for `alone`."""
    return {"length_m": length, "section": name, "ends": "FF"} | cells, G or {}, E


def together(cases, **options):
    """Members named 0, 1 and so on in one run, which is far quicker than one each."""
    members = [{"member": number} | cells for number, (cells, _, _) in enumerate(cases)]
    forces = [
        row
        for number, (cells, *loads) in enumerate(cases)
        for name, load in zip("GE", loads, strict=True)
        for row in diagram(number, name, cells["length_m"], **load)
    ]
    return run("check", members, forces, case=KINDS, **options)


def outcomes(cases):
    """For each, the check that fails it, or else its status."""
    found = together(cases).select("status", "check").rows()
    return [check if status == "fail" else status for status, check in found]
