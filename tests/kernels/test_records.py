"""Kernels must read a record alike whether they are compiled or not."""

import pkgutil
from importlib import import_module

import numpy as np

from steelsieve import kernels


def test_no_field_is_hidden_by_an_attribute_of_numpy():
    """In Python, `record.size` is 1, whatever a field of that name holds."""
    modules = pkgutil.walk_packages(kernels.__path__, f"{kernels.__name__}.")
    values = [value for module in modules for value in vars(import_module(module.name)).values()]
    fields = {name for value in values if isinstance(value, np.dtype) for name in value.names or ()}
    assert "fy" in fields
    assert not fields & set(dir(np.record))
