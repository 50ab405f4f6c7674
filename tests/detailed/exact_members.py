"""Independent solutions for twisted and tapered members, by finite elements. N and mm."""

import numpy as np

E, G = 205e3, 80e3
_PLACES, _WEIGHTS = np.polynomial.legendre.leggauss(3)


def _basis(L, elements):
    """Hermite cubics at the Gauss points: x, weights, and each freedom's value, slope and curvature."""
    h, s = L / elements, (_PLACES + 1) / 2
    shapes = [[1, 0, -3, 2], [0, h, -2 * h, h], [0, 0, 3, -2], [0, 0, -h, h]]
    found = np.zeros((3, 3 * elements, 2 * elements + 2))
    for order in range(3):
        block = np.array([np.polynomial.Polynomial(each).deriv(order)(s) for each in shapes]).T / h**order
        for element in range(elements):
            found[order, 3 * element : 3 * element + 3, 2 * element : 2 * element + 4] = block
    return (np.arange(elements)[:, None] + s).ravel() * h, np.tile(_WEIGHTS * h / 2, elements), found


def _product(a, weight, b):
    return a.T @ (weight[:, None] * b)


def _least_factor(stiffness, geometric, held):
    free = np.delete(np.arange(len(stiffness)), held)
    inverse = np.linalg.inv(np.linalg.cholesky(stiffness[np.ix_(free, free)]))
    return 1 / np.linalg.eigvalsh(inverse @ geometric[np.ix_(free, free)] @ inverse.T).max()


def plates(row, d):
    """A three-plate section at depth d."""
    b, tf, tw = row["b"], row["tf"], row["tw"]
    d1 = d - 2 * tf
    Iy = tf * b**3 / 6 + d1 * tw**3 / 12
    return {
        "A": 2 * b * tf + d1 * tw,
        "Ix": (b * d**3 - (b - tw) * d1**3) / 12,
        "S": b * tf * (d - tf) + tw * d1**2 / 4,
        "Iy": Iy,
        "J": row["J"] - (row["d"] - d) * tw**3 / 3,
    }


def pinned_buckling_load(row, depth, L):
    x, weight, (_, slope, curvature) = _basis(L, 40)
    stiffness = _product(curvature, weight * E * plates(row, depth(x))["Ix"], curvature)
    return _least_factor(stiffness, _product(slope, weight, slope), [0, len(stiffness) - 2])


def lateral_buckling_factor(row, depth, moment, L, cantilever):
    """For load at the shear centre. Each flange bends by its own deflection, so a taper's terms are in."""
    x, weight, (value, slope, curvature) = _basis(L, 40)
    local, size = plates(row, depth(x)), value.shape[1]
    taper = (depth(x + 0.01) - depth(x - 0.01)) / 0.02
    flange = (depth(x) - row["tf"])[:, None] / 2 * curvature + taper[:, None] * slope
    stiffness, geometric = np.zeros((2, 2 * size, 2 * size))
    stiffness[:size, :size] = _product(curvature, weight * E * local["Iy"], curvature)
    stiffness[size:, size:] = _product(flange, weight * E * local["Iy"], flange)
    stiffness[size:, size:] += _product(slope, weight * G * local["J"], slope)
    geometric[:size, size:] = _product(curvature, weight * moment(x), value)
    held = np.array([0, 1] if cantilever else [0, size - 2])
    return _least_factor(stiffness, geometric + geometric.T, [*held, *(held + size)])


def twist(row, torque, L, warping_held):
    """The greatest bimoment and the range of twist, from the torque in each of many equal lengths."""
    count, h = len(torque), L / len(torque)
    EIw, GJ = E * row["Iw"], G * row["J"]
    change = np.diff(np.eye(count), axis=0, prepend=0, append=0) / h
    change[[0, -1]] *= 2 * np.array(warping_held)[:, None]
    rate = np.linalg.solve(GJ * np.eye(count) - EIw * np.diff(change, axis=0) / h, torque)
    return np.abs(EIw * change @ rate).max(), np.ptp(np.append(0, np.cumsum(rate) * h))
