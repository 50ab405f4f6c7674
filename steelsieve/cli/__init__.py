"""The `steelsieve` command: arguments and exit codes."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence

from steelsieve._machine import available_cores, limit_libraries
from steelsieve.cli.arguments import parser
from steelsieve.tables.faults import InputError
from steelsieve.tables.text import saved_as

BAD_INPUT = 2
_SIGNALLED, _PIPE_CLOSED = 128, 141  # as shells report signals


def _stop(number: int, _: object) -> None:
    """Unwind once, so that drafts are removed and workers are stopped. A second signal ends all at once."""
    for each in (signal.SIGINT, signal.SIGTERM):
        signal.signal(each, signal.SIG_DFL)
    raise KeyboardInterrupt(number)


def program() -> int:
    """`main`, for a process of its own."""
    # Importing and compiling make millions of objects that last, so searching them for cycles is wasted.
    gc.set_threshold(200_000)
    signal.signal(signal.SIGINT, _stop)
    signal.signal(signal.SIGTERM, _stop)
    status = main()
    if status in (_SIGNALLED + signal.SIGINT, _SIGNALLED + signal.SIGTERM):
        sys.stderr.flush()
        os._exit(status)  # else Python would wait for threads that may be compiling
    gc.freeze()  # likewise at exit
    return status


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # piped results are UTF-8 whatever the locale, as files are
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    arguments = parser().parse_args(argv)
    limit_libraries(max(getattr(arguments, "threads", None) or available_cores(), 1))
    try:
        from steelsieve.cli import commands

        with saved_as(getattr(arguments, "decimal", None), getattr(arguments, "encoding", None)):
            status = commands.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        count = f"{len(error.faults)} faults" if len(error.faults) > 1 else "A fault"
        print(f"{count} in the input. Nothing was written.", *error.faults, sep="\n  ", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt as stop:
        resume = " The same command will resume." if getattr(arguments, "workdir", None) else ""
        print(f"Interrupted.{resume}", file=sys.stderr)
        return _SIGNALLED + int(stop.args[0] if stop.args else signal.SIGINT)
    except MemoryError:
        print("Out of memory. Give the forces as Parquet, which is read in chunks.", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # else the flush at exit fails too
        return _PIPE_CLOSED
    return status
