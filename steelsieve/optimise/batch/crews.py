"""Who does the work: this process's threads, or a cluster's workers."""

from collections.abc import Callable, Generator, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from typing import Any, Protocol, TypeVar

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_AT_ONCE = 3  # chunks in memory, however many cores share them


class Crew(Protocol):
    def size(self) -> int:
        """How many items it works on at once."""

    def map(
        self, work: Callable[[Shared, Item, int], Result], shared: Shared, items: Iterable[Item]
    ) -> Generator[tuple[Item, Result], None, None]:
        """Each item with `work(shared, item, threads)`, as it is finished. Items are taken as needed."""


class Threads:
    def __init__(self, threads: int) -> None:
        self._threads = threads

    def size(self) -> int:
        return min(self._threads, _MOST_AT_ONCE)

    def map(
        self, work: Callable[[Shared, Item, int], Result], shared: Shared, items: Iterable[Item]
    ) -> Generator[tuple[Item, Result], None, None]:
        waiting = iter(items)
        first = list(islice(waiting, self.size()))
        threads, pool = -(-self._threads // max(len(first), 1)), ThreadPoolExecutor(self.size())
        running: dict[Future[Result], Item] = {
            pool.submit(work, shared, each, threads): each for each in first
        }
        try:
            while running:
                finished = wait(running, return_when=FIRST_COMPLETED).done
                for future in [each for each in running if each in finished]:
                    result = future.result()
                    for item in islice(waiting, 1):
                        running[pool.submit(work, shared, item, threads)] = item
                    yield running.pop(future), result
        finally:
            pool.shutdown(wait=False, cancel_futures=True)  # an interrupted run must not wait for a compile


def in_order(
    crew: Crew, work: Callable[[Shared, Item, int], Result], shared: Shared, items: list[Item]
) -> list[Result]:
    found = {number: result for (number, _, _), result in crew.map(_numbered, shared, _numbers(work, items))}
    return [found[number] for number in range(len(items))]


def _numbers(work: Any, items: list[Any]) -> list[tuple[int, Any, Any]]:
    return [(number, work, item) for number, item in enumerate(items)]


def _numbered(shared: Any, task: tuple[int, Any, Any], threads: int) -> Any:
    _, work, item = task
    return work(shared, item, threads)
