"""Small load sets and problem files."""

import shlex
from pathlib import Path

import polars as pl

from steelsieve.cli import main

GIRDER = """
[loads]
files = ["beam.csv"]

[section]
shape = "welded-i"
d_mm = { min = 600, max = 900, step = 100 }
b_mm = [200, 250, 300]
tf_mm = { min = 10, max = 16 }
tw_mm = [5, 6, 8]
stiffener_spacing_mm = [0, 800, 1500]
"""


def run(line):
    return main(shlex.split(line))


def write(text, name="problem.toml"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def spans(loads, length=10.0, **cells):
    """Simple spans M0, M1, ... under these uniform design loads. A list gives each its own cell."""
    rows = []
    for number, w in enumerate(loads):
        own = {
            name: value[number] if isinstance(value, list) else value
            for name, value in {"length_m": length, **cells}.items()
        }
        L = own["length_m"]
        rows += [
            {
                "member": f"M{number}",
                **own,
                "case": "ULS",
                "x_m": x,
                "mx_knm": w * x * (L - x) / 2,
                "vy_kn": w * (L / 2 - x),
            }
            for x in (0.0, L / 2, L)
        ]
    return pl.DataFrame(rows, infer_schema_length=None)


def beam(w=60.0, **cells):
    spans([w], **{"top_restraints_m": "every 2", **cells}).write_csv("beam.csv")


def read(name):
    return pl.read_csv(name, schema_overrides={"grade": pl.String})
