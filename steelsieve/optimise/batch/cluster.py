"""A crew of Dask workers."""

import logging
import os
import pickle
import signal
import sys
import tempfile
import threading
import uuid
import warnings
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from itertools import islice
from multiprocessing import resource_tracker
from operator import is_
from typing import Any

import dask
from distributed import Client, KilledWorker, LocalCluster
from distributed.comm import CommClosedError

from steelsieve import _machine
from steelsieve.optimise.batch.crews import Item, Result, Shared
from steelsieve.optimise.batch.worker import other_release, perform
from steelsieve.tables import InputError

_LOOPBACK = "127.0.0.1"
_ANSWER_WITHIN = 5  # seconds
_LOOK_AGAIN = 2  # seconds between looks for new workers
_QUEUED = 3  # tasks for each thread, so that none waits on the client


def _same(one: object, other: object) -> bool:
    if isinstance(one, tuple) and type(one) is type(other):
        return all(map(is_, one, other))
    return one is other


class Cluster:
    def __init__(self, client: Client, warn: Callable[[str], None]) -> None:
        self._client, self._warn, self._release = client, warn, _machine.release()
        self._sent: list[tuple[object, str, Any]] = []
        with self._reporting():
            self._refuse_other_releases()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(None), ()  # what is sent to a worker is done there alone

    def size(self) -> int:
        return max(sum(self._client.nthreads().values()), 1)

    def _refuse_other_releases(self) -> None:
        def release() -> str:  # sent by value, as there may be no steelsieve there to find it in
            try:
                from steelsieve._machine import release
            except ImportError:
                return "missing or older"
            return release()

        for address, theirs in self._client.run(release, on_error="ignore").items():
            if theirs != self._release:
                raise other_release(f"worker {address}", theirs, self._release)
        if not self._client.nthreads():
            self._warn("The scheduler has no workers yet. Waiting for one.")

    def _share(self, shared: object) -> tuple[str, Any]:
        """Sent once. The scheduler keeps it, so that it outlives any worker."""
        for value, token, future in self._sent:
            if _same(value, shared):
                return token, future
        token = uuid.uuid4().hex
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            future = self._client.submit(bytes, pickle.dumps(shared, protocol=5), key=f"shared-{token}")
        self._sent = [*self._sent[-1:], (shared, token, future)]
        return token, future

    def map(
        self, work: Callable[[Shared, Item, int], Result], shared: Shared, items: Iterable[Item]
    ) -> Generator[tuple[Item, Result], None, None]:
        waiting, running, news = iter(items), dict[Any, Item](), threading.Event()
        try:
            with self._reporting():
                token, sent = self._share(shared)
            while True:
                with self._reporting():
                    for item in islice(waiting, max(_QUEUED * self.size() - len(running), 0)):
                        task, key = pickle.dumps((work, item), protocol=5), f"steelsieve-{uuid.uuid4().hex}"
                        future = self._client.submit(perform, self._release, token, sent, task, key=key)
                        future.add_done_callback(lambda _: news.set())
                        running[future] = item
                    if not running:
                        return
                    if news.wait(_LOOK_AGAIN):
                        news.clear()
                    elif self._client.status != "running":
                        raise CommClosedError
                    finished = [(each, each.result()) for each in running if each.done()]
                for future, result in finished:
                    yield running.pop(future), pickle.loads(result)
        finally:
            with suppress(Exception):  # the scheduler may be what failed
                self._client.cancel(list(running))

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        resume = "With --workdir, finished chunks are kept."
        try:
            yield
        except KilledWorker:
            remedy = f"Give the workers more memory, or a smaller --chunk-size. {resume}"
            raise InputError.single("cluster", "every worker that tried one chunk died.", remedy) from None
        except InputError:
            raise
        except (Exception, CancelledError) as error:
            if self._client.status == "running" and not isinstance(error, CommClosedError | CancelledError):
                raise
            raise InputError.single("cluster", "the scheduler was lost.", f"Run again. {resume}") from None


@contextmanager
def _quiet() -> Iterator[None]:
    """Dask logs a traceback for much that it goes on to raise or to mend."""
    with ExitStack() as stack:
        for logger in map(logging.getLogger, ("distributed", "distributed.client")):  # each has its own level
            stack.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL + 1)
        yield


def _shut_out_interrupts() -> None:
    """From this thread, and so from the workers that it starts: Ctrl-C goes to all, but we stop them."""
    if sys.platform != "win32":
        resource_tracker.ensure_running()  # else starting it would let the signal in again
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})


@contextmanager
def joined(address: str) -> Iterator[Client]:
    with _quiet(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Mismatched versions")
        try:
            client = Client(address, timeout=_ANSWER_WITHIN, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            problem = "no Dask scheduler answers there." if isinstance(error, OSError) else f"{error}."
            remedy = "Check that it is running, and give its address as in tcp://host:8786."
            raise InputError.single(f"--scheduler {address}", problem, remedy) from None
        try:
            yield client
        finally:
            with suppress(Exception):
                client.close(_ANSWER_WITHIN)


@contextmanager
def started(workers: int, threads: int) -> Iterator[Client]:
    """Processes on loopback, with no dashboard."""
    settings = {
        "distributed.worker.profile.enabled": False,
        "distributed.admin.system-monitor.gil.enabled": False,
        "distributed.scheduler.http.routes": [],
        "distributed.worker.http.routes": [],
        "logging": {"distributed": "critical"},
    }
    with ExitStack() as stack:
        stack.enter_context(_quiet())
        stack.enter_context(dask.config.set(settings))
        scratch = stack.enter_context(
            tempfile.TemporaryDirectory(prefix="steelsieve-", ignore_cleanup_errors=True)
        )
        stack.enter_context(dask.config.set({"temporary-directory": scratch}))
        start = partial(
            LocalCluster,
            n_workers=workers,
            threads_per_worker=threads,
            host=_LOOPBACK,
            dashboard_address=f"{_LOOPBACK}:0",
            scheduler_kwargs={"dashboard": False},
            memory_limit=0,  # chunks bound the memory, and a paused worker would never start again
            silence_logs=logging.CRITICAL,
            env={
                "POLARS_MAX_THREADS": str(threads),
                "PYTHONWARNINGS": os.environ.get("PYTHONWARNINGS", "ignore"),
            },
        )
        # An interrupt waits for the thread, so that a cluster half started is still closed.
        with ThreadPoolExecutor(1, initializer=_shut_out_interrupts) as pool:
            cluster = pool.submit(lambda: stack.enter_context(start())).result()
        yield stack.enter_context(Client(cluster, set_as_default=False))
