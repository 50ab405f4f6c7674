"""How a run is to be carried out. None of this changes a result."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from typing import Any, NamedTuple

from steelsieve._machine import available_cores
from steelsieve.optimise.batch.crews import Crew, Threads
from steelsieve.tables.faults import Faults

_MOST_WORKERS = 1024
_ADDRESS = re.compile(r"(\w+://)?(\[[^\s\]]+\]|[^\s:/\[]+):(?P<port>[0-9]{1,5})")


class Batching(NamedTuple):
    workdir: str | os.PathLike[str] | None = None
    chunk_size: int | None = None
    workers: int | None = None
    scheduler: str | None = None
    client: Any = None

    @property
    def clustered(self) -> bool:
        return any(each is not None for each in (self.workers, self.scheduler, self.client))

    @property
    def asked(self) -> bool:
        return self.clustered or self.workdir is not None or self.chunk_size is not None

    def check(self, faults: Faults) -> None:
        for flag, value, most in (
            ("--workers", self.workers, _MOST_WORKERS),
            ("--chunk-size", self.chunk_size, 10**8),
        ):
            if value is not None and not (type(value) is int and 1 <= value <= most):
                faults.add(flag, f"{value!r} cannot be used.", f"Give a whole number from 1 to {most:,}.")
        address = _ADDRESS.fullmatch(str(self.scheduler))
        if self.scheduler is not None and not (address and 0 < int(address["port"]) < 2**16):
            remedy = "Give a host and a port from 1 to 65535, as in tcp://host:8786."
            faults.add("--scheduler", f"{self.scheduler!r} is not an address.", remedy)
        ways = {"--workers": self.workers, "--scheduler": self.scheduler, "client": self.client}
        given = [flag for flag, value in ways.items() if value is not None]
        if len(given) > 1:
            faults.add(given[0], f"{' and '.join(given)} each name a cluster.", "Keep one.")
        if given and find_spec("distributed") is None:
            faults.add(given[0], "clusters need Dask.", 'Install it with pip install "dask[distributed]".')
        elif self.client is not None and not hasattr(self.client, "nthreads"):
            faults.add(
                "client", f"a {type(self.client).__name__} is not a client.", "Give a distributed.Client."
            )

    @contextmanager
    def crew(self, threads: int | None, warn: Callable[[str], None]) -> Iterator[Crew]:
        cores = threads or available_cores()
        if not self.clustered:
            yield Threads(cores)
            return
        from steelsieve.optimise.batch import cluster

        if self.client is not None:
            yield cluster.Cluster(self.client, warn)
        elif self.workers is None:
            with cluster.joined(str(self.scheduler)) as client:
                yield cluster.Cluster(client, warn)
        else:
            if self.workers > cores:
                warn(
                    f"--workers {self.workers} is more than the cores available ({cores}), so gains nothing."
                )
            with cluster.started(self.workers, max(cores // self.workers, 1)) as client:
                yield cluster.Cluster(client, warn)
