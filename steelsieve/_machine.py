"""What this process may use of its machine. It imports nothing heavy, as thread limits must be set first."""

import hashlib
import math
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import IO

# In order of precedence. A queue need not pin a job to the cores that it gave.
_ALLOCATIONS = ("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE", "NCPUS", "PBS_NUM_PPN")
_QUOTA = Path("/sys/fs/cgroup/cpu.max")


def available_cores() -> int:
    """The least of the CPU affinity, a queue's allocation and a container's quota."""
    limits = [len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1]
    given = (os.environ.get(name, "") for name in _ALLOCATIONS)
    limits += [int(value) for value in given if value.isdecimal() and int(value) > 0][:1]
    with suppress(OSError, ValueError):
        quota, period = map(int, _QUOTA.read_text().split())
        limits.append(math.ceil(quota / period))
    return min(limits)


def limit_libraries(threads: int) -> None:
    """Each reads its setting once, at import."""
    os.environ.setdefault("POLARS_MAX_THREADS", str(threads))
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # nothing here uses its threads, which start slowly
    # Large arrays are written once and read once. On a virtual machine, huge pages cost more than they save.
    os.environ.setdefault("NUMPY_MADVISE_HUGEPAGE", "0")
    # Polars keeps freed memory long enough for the next chunk to use it, and so spares its page faults.
    os.environ.setdefault("_RJEM_MALLOC_CONF", "dirty_decay_ms:1000")


def lock(file: IO[bytes], *, wait: bool) -> None:
    """Hold the file until it is closed or this process dies. Raises OSError if it cannot be had."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_LOCK if wait else msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))


def release() -> str:
    """The version, and a hash of the code and catalogue: two checkouts may share a version number."""
    return f"{sys.modules['steelsieve'].__version__} ({_source_hash()})"


@cache
def _source_hash() -> str:
    root, digest = Path(__file__).parent, hashlib.sha256()
    for file in sorted([*root.rglob("*.py"), *(root / "catalog" / "data").glob("*.*")], key=Path.as_posix):
        digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
