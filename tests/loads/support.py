"""Small inputs, and ways to look at what is made of them."""

import io
import warnings

import polars as pl
import pytest

import steelsieve
from steelsieve.catalog import load_catalogue
from steelsieve.loads.load_set import read_load_set
from steelsieve.loads.options import LoadOptions
from steelsieve.tables import Faults, InputError

CATALOGUE = load_catalogue([])


def table(text):
    """A table of text, from rows set apart by line breaks or ` / `."""
    rows = "\n".join(row.strip() for row in text.strip().replace(" / ", "\n").splitlines())
    return pl.read_csv(io.StringIO(rows), infer_schema=False)


def beam(name="B1", **cells):
    return pl.DataFrame({"member": name, "length_m": 6.0, "section": "310UB40.4"} | cells)


def udl(w=10.0, name="B1", case="ULS", length=6.0):
    """A simple span under w kN/m."""
    x = pl.Series([0.0, 0.25, 0.5, 0.75, 1.0]) * length
    forces = {"mx_knm": w * x * (length - x) / 2, "vy_kn": w * (length / 2 - x)}
    return pl.DataFrame({"member": name, "case": case, "x_m": x} | forces)


def cases(*names):
    return pl.concat(udl(case=name) for name in names)


def load(*tables, **options):
    return read_load_set(tables, LoadOptions(**options), CATALOGUE, Faults(), given_sections=False)


def quietly(command, *tables, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        return getattr(steelsieve, command)(*tables, **options)


def size(*tables, **options):
    return quietly("size", *tables, **options)


def check(*tables, **options):
    return quietly("check", *tables, **options)


def only(results):
    (row,) = results.iter_rows(named=True)
    return row


def faults(*tables, command="size", **options):
    with pytest.raises(InputError) as raised:
        quietly(command, *tables, **options)
    return raised.value.faults


def record(load_set, member):
    """What the kernels are told of a member."""
    return load_set.records[load_set.members["member"].index_of(member)]


def restraints(load_set, member):
    """(metres along the run, restraint with the top flange critical, and with the bottom) at each node."""
    own = record(load_set, member)
    nodes = load_set.loading.nodes[own["first_node"] : own["end_node"]]
    return [(round(at["x"] / 1000, 3), "ULPF"[at["when_top"]], "ULPF"[at["when_bottom"]]) for at in nodes]


def remarked(load_set, words):
    return any(words in remark for remark in load_set.remarks)
