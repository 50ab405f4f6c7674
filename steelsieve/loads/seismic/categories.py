"""The member categories that a structure's category calls for: 12.2.6, 12.3.4 and 12.12.5.1."""

import numpy as np

from steelsieve.kernels.nzs3404.seismic import records as r

CRITICAL_STOREYS = 4  # 1.3
_PRIMARY = (1, 2, 3, 4)
_ASSOCIATED = (2, 3, 3, 4)  # 12.3.4.1.3
# By the structure's category. A column's is for one that may hinge, under capacity design, above one storey.
_OTHER_COLUMN, _BRACE = (2, 2, 3, 3), (1, 2, 3, 3)
_TABLE = {
    r.NO_SYSTEM: {r.BEAM: _PRIMARY, r.COLUMN: _OTHER_COLUMN, r.BRACE: _BRACE},
    r.MRF: {r.BEAM: _PRIMARY, r.COLUMN: _OTHER_COLUMN},
    **{ebf: {r.LINK: _PRIMARY, r.COLUMN: _OTHER_COLUMN, r.BRACE: (3, 3, 3, 4)} for ebf in (r.EBF_V, r.EBF_D)},
    r.CBF_X: {r.BRACE: _BRACE, r.COLLECTOR: (3, 3, 4, 4), r.COLUMN: (2, 3, 3, 4)},
    r.CBF_V: {r.BRACE: _BRACE, r.COLLECTOR: _BRACE, r.COLUMN: (2, 2, 3, 4)},
    r.CBF_TENSION: {r.BRACE: _PRIMARY, r.COLLECTOR: (3, 3, 4, 4), r.COLUMN: (2, 2, 3, 4)},
}


def _by_system_and_role() -> np.ndarray:
    table = np.empty((r.ASSOCIATED + 1, r.COLLECTOR + 1, r.ELASTIC), np.int64)
    table[:], table[r.ASSOCIATED] = _PRIMARY, _ASSOCIATED
    for system, roles in _TABLE.items():
        for role, categories in roles.items():
            table[system, role] = categories
        table[system, r.ANY_ROLE] = np.min(list(roles.values()), axis=0)
    return table


def is_ebf(system: np.ndarray) -> np.ndarray:
    return np.isin(system, (r.EBF_V, r.EBF_D))


def is_cbf(system: np.ndarray) -> np.ndarray:
    return np.isin(system, (r.CBF_X, r.CBF_V, r.CBF_TENSION))


def is_primary(profiles: np.ndarray) -> np.ndarray:
    """The members that are meant to yield."""
    system, role = profiles["system"], profiles["role"]
    yielding = np.select([system == r.MRF, is_ebf(system), is_cbf(system)], [r.BEAM, r.LINK, r.BRACE], -1)
    return np.asarray(role == yielding)


def needed_category(
    profiles: np.ndarray, designed: np.ndarray, hinge_free: np.ndarray, bracing: np.ndarray
) -> np.ndarray:
    """The least ductile that the tables allow.

    `designed` members have capacity design, and `hinge_free` columns are above the base. `bracing` is any
    concentric system that a column is in.
    """
    system, role, structure = profiles["system"], profiles["role"], profiles["structure"]
    table = _by_system_and_role()
    needed = table[system, role, structure - 1]
    general = ~is_cbf(system) & (system != r.ASSOCIATED)  # Table 12.2.6
    column, tall = general & np.isin(role, (r.COLUMN, r.ANY_ROLE)), profiles["storeys"] != 1
    needed[column & (role == r.COLUMN) & (structure <= 2) & hinge_free] = 3
    needed[column & (structure == 3) & ~designed & ~is_ebf(system) & tall] = 2
    needed[column & (structure == 4) & ~tall & ((role == r.COLUMN) | (system != r.NO_SYSTEM))] = 4
    braced = np.where(is_cbf(bracing), table[bracing, r.COLUMN, structure - 1], r.ELASTIC)
    return np.asarray(np.minimum(needed, braced))


def needs_capacity_design(profiles: np.ndarray, structure_known: np.ndarray) -> np.ndarray:
    """12.2.3.3. A column of category 3 could be in a structure of any category."""
    system, structure = profiles["system"], profiles["structure"]
    low = structure_known & (profiles["storeys"] > 0) & (profiles["storeys"] <= CRITICAL_STOREYS)
    exempt = (structure == r.ELASTIC) | ((system == r.MRF) & (structure == 3) & low)
    return np.asarray(~np.isin(system, (r.NO_SYSTEM, r.ASSOCIATED)) & ~exempt)


def group_max(
    values: np.ndarray, group: np.ndarray, count: int | None = None, empty: float = 0.0
) -> np.ndarray:
    """By group, along the first axis. NaN is passed over."""
    found = np.full((int(group.max(initial=0)) + 1 if count is None else count, *values.shape[1:]), empty)
    np.fmax.at(found, group, values)
    return found
