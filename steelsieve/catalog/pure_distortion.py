"""The least stress of a purely distortional mode, by generalised beam theory.

It is an upper bound on fod, so it shows when a signature curve hides a mode under a local one.
Outlines are taken together, as an array by section, vertex, and x or y. Corners are square.
"""

import math
from typing import NamedTuple

import numpy as np

from steelsieve.catalog.half_wavelengths import distorting_warps, turns
from steelsieve.kernels.asnzs4600.constants import POISSON
from steelsieve.kernels.finite_strip.curve import stress_direction
from steelsieve.kernels.thin_walled.outline import COMPRESSION, LOADS

_MOST_MODES = 12  # the longest are kept, and any fewer than all still give an upper bound
_LENGTHS = 40
_BEYOND = 1.5  # the half-wavelengths tried reach this factor past those of the modes alone

# A leg's cubics, for the movement and the turn times the width at each end, at points that integrate them.
_points, _weights = np.polynomial.legendre.leggauss(4)
_ALONG, _WEIGHTS = 0.5 + 0.5 * _points, 0.5 * _weights
_CUBICS = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]).T
_SHAPES = [
    np.polynomial.polynomial.polyval(_ALONG, np.polynomial.polynomial.polyder(_CUBICS, order)).T
    for order in range(3)
]


class _Modes(NamedTuple):
    """By section, point along the sheet, and mode. Each is times the root of the point's width."""

    u: np.ndarray  # in the plane of the leg
    w: np.ndarray  # out of it
    slope: np.ndarray
    curvature: np.ndarray


def _dot(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.asarray(one.mT @ other)


def _modes(corners: np.ndarray, warps: np.ndarray) -> _Modes:
    """With no shear, warping moves each leg in its plane, and the legs then bend as a continuous beam."""
    legs = np.diff(corners, axis=1)
    b, turn = np.linalg.norm(legs, axis=2)[..., None], turns(legs)[..., None]
    u = -np.diff(warps, axis=1) / b
    before = (u[:, 1:] - u[:, :-1] * np.cos(turn)) / np.sin(turn)
    after = (u[:, 1:] * np.cos(turn) - u[:, :-1]) / np.sin(turn)

    folds, inner = np.eye(turn.shape[1]), b[:, 1:-1]
    start, end = folds[:-1], folds[1:]
    stiffness = start.T @ ((4 * start + 2 * end) / inner) + end.T @ ((2 * start + 4 * end) / inner)
    rotation = np.linalg.solve(stiffness, (start + end).T @ (6 * (before[:, 1:] - after[:, :-1]) / inner**2))
    first, last = rotation[:, :1], rotation[:, -1:]  # the legs at the free edges stay straight
    freedoms = np.stack(
        [
            np.hstack([before[:, :1] - first * b[:, :1], after]),
            np.hstack([first, rotation]) * b,
            np.hstack([before, after[:, -1:] + last * b[:, -1:]]),
            np.hstack([rotation, last]) * b,
        ],
        axis=2,
    )
    b = b[..., None]
    fields = [u[:, :, None], *(shapes @ freedoms / b**order for order, shapes in enumerate(_SHAPES))]
    root = np.sqrt(b * _WEIGHTS[:, None])
    return _Modes(*((root * field).reshape(len(corners), -1, warps.shape[2]) for field in fields))


def _stresses(corners: np.ndarray, t: np.ndarray, theta: np.ndarray) -> np.ndarray:
    """By section, load and point along the sheet: 1 at the face that is most compressed."""
    legs = np.diff(corners, axis=1)
    b = np.linalg.norm(legs, axis=2)[..., None]
    corners = corners - (b * (corners[:, :-1] + 0.5 * legs)).sum(1, keepdims=True) / b.sum(1, keepdims=True)
    points = (corners[:, :-1, None] + _ALONG[:, None] * legs[:, :, None]).reshape(len(corners), -1, 2)
    toward = np.array([[stress_direction(load, angle) for load in range(LOADS)] for angle in theta])
    stresses = toward @ points.mT / ((toward @ corners.mT).max(axis=2) + 0.5 * t[:, None])[..., None]
    stresses[:, COMPRESSION] = 1.0
    return np.asarray(stresses)


def pure_distortion(corners: np.ndarray, t: np.ndarray, theta: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """By section and load, the stress over E, which is inf if no mode buckles, and its half-wavelength."""
    _, warps = distorting_warps(corners)
    modes, plate = _modes(corners, warps), (t * t / (12 * (1 - POISSON**2)))[:, None, None]
    # Combine the modes so that stiffness along the member is 1, and that across it is diagonal.
    unit = np.linalg.inv(np.linalg.cholesky(np.eye(warps.shape[2]) + plate * _dot(modes.w, modes.w))).mT
    across = modes.curvature @ unit
    kept = unit @ np.linalg.eigh(_dot(across, across)).eigenvectors[..., :_MOST_MODES]
    u, w, slope, curvature = (field @ kept for field in modes)

    across, coupling = plate * _dot(curvature, curvature), _dot(w, curvature)
    twisting = plate * (2 * (1 - POISSON) * _dot(slope, slope) - POISSON * (coupling + coupling.mT))
    alone = math.pi * np.linalg.diagonal(across) ** -0.25
    lengths = np.geomspace(alone.min(axis=1) / _BEYOND, alone.max(axis=1) * _BEYOND, _LENGTHS, axis=1)
    k2 = ((math.pi / lengths) ** 2)[..., None, None]
    stiffness = k2 * np.eye(kept.shape[2]) + twisting[:, None] + across[:, None] / k2
    root = np.linalg.inv(np.linalg.cholesky(stiffness))[:, None]

    stresses = _stresses(corners, t, theta)[..., None]
    work = sum(_dot(field[:, None], stresses * field[:, None]) for field in (u, w))
    weakness = np.linalg.eigvalsh(root @ np.asarray(work)[:, :, None] @ root.mT)[..., -1]
    with np.errstate(divide="ignore"):
        return 1 / weakness.max(axis=2).clip(0.0), np.take_along_axis(
            lengths, weakness.argmax(axis=2), axis=1
        )
