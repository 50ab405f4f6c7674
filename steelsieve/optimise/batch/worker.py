"""What runs in a Dask worker. Work arrives as bytes, so nothing is imported before it is known to suit."""

import pickle
import threading
from typing import Any

from steelsieve import _machine
from steelsieve.tables.faults import InputError

_KEPT = 4  # shared values, as a cluster may serve several runs
_unpacked: dict[str, Any] = {}
_unpacking = threading.Lock()


def other_release(where: str, theirs: str, ours: str) -> InputError:
    problem = f"it has steelsieve {theirs}, but this is {ours}."
    return InputError.single(where, problem, "Install the same release everywhere, and start it again.")


def perform(release: str, token: str, shared: bytes, task: bytes) -> bytes:
    from distributed import get_worker

    worker = get_worker()
    if _machine.release() != release:  # a queue's workers join after the run has started
        raise other_release(f"worker {worker.address}", _machine.release(), release)
    _machine.limit_libraries(worker.state.nthreads)
    with _unpacking:
        _unpacked[token] = value = _unpacked.pop(token) if token in _unpacked else pickle.loads(shared)
        for old in list(_unpacked)[:-_KEPT]:
            del _unpacked[old]
        work, item = pickle.loads(task)
    return pickle.dumps(work(value, item, 1), protocol=5)  # Dask runs a task on each of its threads
