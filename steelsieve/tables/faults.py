"""What is wrong with the input, where, and what to do about it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Self

# Rows listed one by one for a single kind of fault; the rest are counted.
LISTED_ROWS = 20


@dataclass(frozen=True)
class Fault:
    """`source` is a file, sheet or flag. `row` is the number that the user sees."""

    source: str
    row: int | None
    column: str | None
    problem: str
    remedy: str

    def __str__(self) -> str:
        place = [self.source] if self.source else []
        if self.row is not None:
            place.append(f"row {self.row}")
        if self.column is not None:
            place.append(f"column {self.column}")
        message = " ".join(_sentence(part) for part in (self.problem, self.remedy) if part.strip())
        return printable(f"{', '.join(place)}: {message}" if place else message)


class InputError(ValueError):
    """Bad input. It carries every fault found, so that they can all be mended at once.

    Attributes:
        faults: each has a `source` (a file, sheet or option), a `row` and a `column` (or None), a `problem`
            and a `remedy`.
    """

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    @classmethod
    def single(cls, source: str, problem: str, remedy: str) -> Self:
        return cls([Fault(source, None, None, problem, remedy)])


class Faults:
    """Collects faults in the order found, without repeats."""

    def __init__(self) -> None:
        self._found: dict[Fault, None] = {}

    def add(
        self, source: str, problem: str, remedy: str, row: int | None = None, column: str | None = None
    ) -> None:
        self._found[Fault(source, row, column, problem, remedy)] = None

    def extend(self, error: InputError) -> None:
        self._found.update(dict.fromkeys(error.faults))

    def __iter__(self) -> Iterator[Fault]:
        return iter(self._found)

    def __len__(self) -> int:
        return len(self._found)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Raise the faults found so far together with any that the block raises."""
        try:
            yield
        except InputError as error:
            self.extend(error)
        self.raise_if_any()

    def raise_if_any(self) -> None:
        if self._found:
            raise InputError(self._found)


@contextmanager
def unreadable_as_fault(name: str) -> Iterator[None]:
    """Turn whatever goes wrong in reading a file into an InputError."""
    try:
        yield
    except InputError:
        raise
    except MemoryError:
        remedy = "Divide it into several runs, or save it as Parquet."
        raise InputError.single(name, "there is not enough memory to read it.", remedy) from None
    # Damaged files raise all manner of errors, and a Rust panic is not even an Exception.
    except BaseException as error:
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        if isinstance(error, OSError) and error.strerror:
            problem = f"cannot be read: {error.strerror.lower()}."
            remedy = "Check its permissions, and close any program that has it open."
        else:
            problem = f"cannot be read ({str(error).strip().partition(chr(10))[0][:150]})."
            remedy = "It may be damaged, or not in the format that its name says. Save or export it again."
        raise InputError.single(name, problem, remedy) from error


def near_names(name: str, known: Iterable[str]) -> str:
    """The opening of a remedy, "Did you mean A or B? ", or "" if no known name is close."""
    spellings = {candidate.casefold(): candidate for candidate in known}
    close = get_close_matches(name.casefold(), spellings, n=2)
    return f"Did you mean {' or '.join(spellings[key] for key in close)}? " if close else ""


def other_rows(count: int) -> tuple[str, str]:
    """The problem and remedy that stand for the rows left unlisted."""
    rows = "1 more row has" if count == 1 else f"{count} more rows have"
    return f"{rows} the same kind of fault.", "Correct the whole column."


def _sentence(text: str) -> str:
    text = text.strip(" ")
    return text if text.endswith((".", "?")) else f"{text}."


def printable(text: str) -> str:
    """Users' text must not break the line or send escape codes to the terminal."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)
