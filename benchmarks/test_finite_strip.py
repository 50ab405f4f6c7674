"""A signature curve of C20015 at 50 half-wavelengths, assembly included, on one core."""

import os
import time

import numpy as np
import polars as pl
import pytest

from steelsieve.catalog import load_catalogue
from steelsieve.catalog.buckling import with_buckling
from steelsieve.catalog.signature import mesh_of, signature
from steelsieve.kernels.thin_walled.outline import COMPRESSION

LENGTHS = np.geomspace(10, 10_000, 50)


@pytest.fixture
def one_core():
    """The peer starts threads of its own, which inherit this."""
    if not hasattr(os, "sched_setaffinity"):
        pytest.skip("cannot keep the peer to one core")
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    yield
    os.sched_setaffinity(0, cores)


def test_signature_curve(benchmark, figures, one_core):
    cufsm = pytest.importorskip("cufsm_rs")
    row = load_catalogue().frame.filter(section="C20015")[0]
    t, nodes = row["t"].item(), mesh_of(row)
    ours = benchmark.pedantic(
        lambda: signature(mesh_of(row), t, COMPRESSION, LENGTHS), rounds=50, warmup_rounds=1
    )
    model = cufsm.Model(
        prop=[[1, 2e5, 2e5, 0.3, 0.3, 2e5 / 2.6]],
        node=[[number, node.x, node.y, 1, 1, 1, 1, 1.0] for number, node in enumerate(nodes, 1)],
        elem=[[number, number, number + 1, t, 1] for number in range(1, len(nodes))],
    )
    times = []
    for _ in range(10):
        start = time.perf_counter()
        theirs = cufsm.signature(model, LENGTHS, neigs=1)
        times.append(time.perf_counter() - start)
    figures["signature"], figures["cufsm"] = 1 / benchmark.stats["min"], 1 / min(times)
    assert ours.stresses == pytest.approx(np.ravel(theirs.curve), rel=1e-4)


def test_all_buckling_stresses(benchmark, figures):
    rows = load_catalogue().frame.filter(family="C").unique(("vertices", "t", "ri"))
    found = benchmark.pedantic(with_buckling, (rows,), {"threads": 1}, rounds=5, warmup_rounds=1)
    figures["buckling"] = rows.height / benchmark.stats["min"]
    assert found.select(pl.col("fod").arr.max().is_finite().all()).item()
