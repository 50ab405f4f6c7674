"""The examples' input files."""

from pathlib import Path
from typing import NamedTuple

from steelsieve import tables
from steelsieve.tables import Faults, InputError

_FOLDER = Path(__file__).with_name("example")


class Example(NamedTuple):
    title: str
    command: str
    files: tuple[str, ...]  # in `example/`, in the order that the command takes them
    flags: str
    catalog: str | None = None
    named: tuple[str, ...] = ()  # further files, which those name


BUILDING = Example(
    "A hot-rolled office building",
    "size",
    ("members.csv", "forces.csv", "combinations.csv"),
    "-o sizes.xlsx --report report.html",
)
CONNECTIONS = Example(
    "A connection of each type", "connect", ("connections.csv",), "-o layouts.xlsx --report connections.html"
)
EXAMPLES = (
    BUILDING,
    Example(
        "A cold-formed shed: purlins, girts, studs and portal frames",
        "size",
        ("roof_members.csv", "roof_forces.csv", "roof_combinations.csv"),
        "-o roof_sizes.xlsx --report roof_report.html",
    ),
    Example(
        "A workshop: a braced bay, a truss and a plate girder",
        "size",
        tuple(f"workshop_{name}.csv" for name in ("members", "forces", "reactions", "combinations")),
        "-o workshop_sizes.xlsx",
        "workshop_girders.csv",
    ),
    Example(
        "Seismic frames: moment-resisting, eccentrically braced and concentrically braced",
        "size",
        tuple(f"seismic_{name}.csv" for name in ("members", "forces", "joints", "combinations")),
        "-o seismic_sizes.xlsx",
    ),
    Example(
        "Composite floor beams, with their studs and precamber",
        "size",
        tuple(f"composite_{name}.csv" for name in ("members", "forces", "combinations")),
        "-o composite_sizes.xlsx",
    ),
    Example(
        "Members in fire, with made-up protection",
        "size",
        tuple(f"fire_{name}.csv" for name in ("members", "forces", "combinations", "products", "tests")),
        "-o fire_sizes.xlsx",
    ),
    Example(
        "A crane runway and a machine's supports, in fatigue",
        "size",
        tuple(f"fatigue_{name}.csv" for name in ("members", "forces", "combinations", "spectrum")),
        "-o fatigue_sizes.xlsx",
    ),
    CONNECTIONS,
    Example(
        "The lightest of a million plate girders",
        "optimise",
        ("girder.toml",),
        "--plot girder.png",
        named=("girder.csv",),
    ),
    Example("A purlin of your own, for the shed", "optimise", ("purlin.toml",), "--plot purlin.png"),
    Example(
        "The office's mass against its number of sizes", "optimise", ("variety.toml",), "--plot variety.png"
    ),
    Example(
        "A riveted frame of 1955, with a braced annexe",
        "assess",
        tuple(f"old_{name}.csv" for name in ("members", "demands", "joints", "storeys")),
        "-o assessed.xlsx --report assessed.html --plot backbones.png",
        "old_sections.csv",
    ),
    Example(
        "Floor beams, by span and load", "study", ("study.toml",), "-o study.parquet --report study.html"
    ),
    Example(
        "A load-span table of purlins",
        "study",
        ("purlin_table.toml",),
        "-o purlin_table.xlsx --report purlin_table.html",
    ),
)


def paths(example: Example = BUILDING) -> list[str]:
    return [str(_FOLDER / name) for name in example.files]


def copy_to(folder: str) -> list[str]:
    """Write every example's files into `folder`, unless that would overwrite the user's edits."""
    names = (
        name for example in EXAMPLES for name in (*example.files, example.catalog, *example.named) if name
    )
    faults, contents = Faults(), {Path(folder, name): (_FOLDER / name).read_bytes() for name in names}
    try:
        for target, content in contents.items():
            if target.exists() and target.read_bytes() != content:
                faults.add(
                    str(target),
                    "a different file of this name is there.",
                    "Move it, or choose another folder.",
                )
        faults.raise_if_any()
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError.single(
            folder, f"cannot be used as a folder: {error.strerror}.", "Choose another."
        ) from None
    for target, content in contents.items():
        with tables.replacing(target) as draft:
            draft.write_bytes(content)
    return list(map(str, contents))
