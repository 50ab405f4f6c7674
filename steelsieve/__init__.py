"""Batch sizing and section screening of steel members and connections, to NZS 3404 and AS/NZS 4600.

Start with `size`. Each function takes paths, or polars, Arrow or pandas tables, and returns a polars
DataFrame. Remarks on the input come as warnings, and bad input raises `InputError`.

The names in `__all__` are the public interface. Every submodule and subpackage is private.
"""

# First, as Python binds a subpackage to its name on first import, and that name belongs to the function.
import steelsieve.optimise as _  # noqa: F401
from steelsieve._api.catalogue import buckle, capacities, sections
from steelsieve._api.members import assess, check, connect, convert, explain, screen, size
from steelsieve._api.searches import optimise, pynite, reanalyse, study
from steelsieve._version import __version__
from steelsieve.tables.faults import InputError

__all__ = [
    "InputError",
    "__version__",
    "assess",
    "buckle",
    "capacities",
    "check",
    "connect",
    "convert",
    "explain",
    "optimise",
    "pynite",
    "reanalyse",
    "screen",
    "sections",
    "size",
    "study",
]
