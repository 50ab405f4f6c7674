"""Batch sizing and section screening of steel members to NZS 3404.

The names in `__all__` are the public interface. Every submodule is private.
"""

from steelsieve._api import buckle, capacities, check, connect, explain, screen, sections, size
from steelsieve._version import __version__
from steelsieve.tables.faults import InputError

__all__ = [
    "InputError",
    "__version__",
    "buckle",
    "capacities",
    "check",
    "connect",
    "explain",
    "screen",
    "sections",
    "size",
]
