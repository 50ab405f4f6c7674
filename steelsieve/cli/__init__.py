"""The `steelsieve` command: arguments and exit codes."""

import gc
import io
import os
import sys
from collections.abc import Sequence

from steelsieve.cli.arguments import parser
from steelsieve.tables.faults import InputError

BAD_INPUT = 2
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as shells report these signals


def program() -> int:
    """`main`, for a process of its own."""
    # Importing and compiling make millions of objects that last, so searching them for cycles is wasted.
    gc.set_threshold(200_000)
    status = main()
    gc.freeze()  # likewise at exit
    return status


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # piped results are UTF-8 whatever the locale, as files are
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    arguments = parser().parse_args(argv)
    if (getattr(arguments, "threads", None) or 0) > 0:
        os.environ.setdefault("POLARS_MAX_THREADS", str(arguments.threads))  # read once, at import
    os.environ.setdefault(
        "OPENBLAS_NUM_THREADS", "1"
    )  # nothing here uses its threads, which are slow to start
    # Large arrays are written once and read once. On a virtual machine, huge pages cost more than they save.
    os.environ.setdefault("NUMPY_MADVISE_HUGEPAGE", "0")
    try:
        from steelsieve.cli import commands

        status = commands.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        count = f"{len(error.faults)} faults" if len(error.faults) > 1 else "A fault"
        print(f"{count} in the input. Nothing was written.", *error.faults, sep="\n  ", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # else the flush at exit fails too
        return _PIPE_CLOSED
    return status
