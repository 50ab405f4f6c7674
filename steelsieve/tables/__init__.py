"""Any table in or out: CSV, xlsx, Parquet and Arrow, with their encodings, headers and units."""

from importlib import import_module
from typing import TYPE_CHECKING

from steelsieve.tables.faults import Fault, Faults, InputError, near_names
from steelsieve.tables.units import Quantity, unit_scale

__all__ = [
    "TABLE_EXTENSIONS",
    "Columns",
    "Fault",
    "Faults",
    "Field",
    "InputError",
    "Quantity",
    "Source",
    "Table",
    "check_output",
    "check_rows",
    "csv_text",
    "has_field",
    "has_unit_fault",
    "header_quantity",
    "near_names",
    "normalise",
    "read_tables",
    "replacing",
    "unit_scale",
    "write_table",
]

if TYPE_CHECKING:
    from steelsieve.tables.columns import Columns
    from steelsieve.tables.headers import (
        Field,
        has_field,
        has_unit_fault,
        header_quantity,
        normalise,
    )
    from steelsieve.tables.read import Source, read_tables
    from steelsieve.tables.table import Table
    from steelsieve.tables.write import (
        TABLE_EXTENSIONS,
        check_output,
        check_rows,
        csv_text,
        replacing,
        write_table,
    )
else:
    # Loaded on first use, so that catching InputError does not cost an import of polars.
    _EXPORTS = {
        "columns": ("Columns",),
        "headers": ("Field", "has_field", "has_unit_fault", "header_quantity", "normalise"),
        "read": ("Source", "read_tables"),
        "table": ("Table",),
        "write": ("TABLE_EXTENSIONS", "check_output", "check_rows", "csv_text", "replacing", "write_table"),
    }

    def __getattr__(name: str) -> object:
        for module, names in _EXPORTS.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
