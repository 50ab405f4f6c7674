"""Where distortional buckling is expected, for curves that have no minimum to show it.

Outlines are taken together, as an array by section, vertex, and x or y. Corners are square.
"""

import math
from typing import NamedTuple

import numpy as np

from steelsieve.kernels.asnzs4600 import distortional as appendix_d
from steelsieve.kernels.thin_walled.outline import COMPRESSION, DIRECTIONS, LOADS, TOP_1, toward_compression

_SQUARE = math.radians(5.0)  # within this, a flange is square to its web, and a web upright
_LIP_ANGLES = (math.radians(30.0), math.radians(150.0))


class AppendixD(NamedTuple):
    """By section and load."""

    applies: np.ndarray
    lengths: np.ndarray  # and by flange; NaN for one in tension
    k_phi_negative: np.ndarray


def turns(legs: np.ndarray) -> np.ndarray:
    """The angle, anticlockwise, from each leg to the next."""
    heading = legs[..., 0] + 1j * legs[..., 1]
    return np.asarray(np.angle(heading[..., 1:] * heading[..., :-1].conj()))


def simple_lips(corners: np.ndarray, t: np.ndarray, theta: np.ndarray) -> AppendixD:
    """Paragraphs D1.2.1 and D2.2.1, for those outlines of five legs that are lipped Cees or Zeds."""
    legs = np.diff(corners, axis=1)
    widths, turn = np.linalg.norm(legs, axis=2), turns(legs)
    lip_turn, web_turn, bw, t = turn[:, [0, 3]], turn[:, [1, 2]], widths[:, [2]], t[:, None]
    simple = (lip_turn * web_turn > 0) & (abs(abs(web_turn) - math.pi / 2) <= _SQUARE)
    simple &= (_LIP_ANGLES[0] <= abs(lip_turn)) & (abs(lip_turn) <= _LIP_ANGLES[1])
    flanges = appendix_d.flange_and_lip(widths[:, [1, 3]], widths[:, [0, 4]], t, abs(lip_turn))

    # The cosine between the web and the growth of compression says which flange is compressed.
    web, along = legs[:, 2] / bw, np.empty((len(corners), DIRECTIONS))
    for direction in range(DIRECTIONS):
        ux, uy = toward_compression(direction, 0.0)
        angle = math.atan2(uy, ux) + (theta if direction >= TOP_1 else 0.0)
        along[:, direction] = web[:, 0] * np.cos(angle) + web[:, 1] * np.sin(angle)
    least = np.where(np.arange(DIRECTIONS) < TOP_1, math.cos(_SQUARE), math.sqrt(0.5))
    compressed = np.ones((len(corners), LOADS, 2), bool)
    compressed[:, :DIRECTIONS] = np.stack([-along > least, along > least], axis=2)
    compressed &= simple.all(axis=1)[:, None, None]

    lengths, springs = np.empty(compressed.shape), np.empty(compressed.shape)
    for bending, loads in ((True, slice(DIRECTIONS)), (False, slice(COMPRESSION, None))):
        length = appendix_d.distortional_half_wavelength(flanges, bw, t, bending)
        unrestrained = appendix_d.flange_buckling(flanges, length, 0.0).fod
        lengths[:, loads] = length[:, None]
        springs[:, loads] = appendix_d.web_spring(bw, t, length, unrestrained, bending)[:, None]
    applies = compressed[..., 0] | compressed[..., 1]
    negative = ~applies | (compressed & ~(springs >= 0)).any(axis=2)
    return AppendixD(applies, np.where(compressed, lengths, np.nan), negative)


def distorting_warps(corners: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """`root`, and by vertex and mode the warping that has no net force, moment or bimoment.

    ∫fg ds, for two functions linear between the vertices, is the dot product of root @ f and root @ g.
    The modes are orthonormal in that product.
    """
    corners = corners - corners.mean(axis=1, keepdims=True)
    legs, count = np.diff(corners, axis=1), corners.shape[1]
    b = np.linalg.norm(legs, axis=2)[..., None]
    start, end = np.eye(count)[:-1], np.eye(count)[1:]
    products = (start.T @ (b * (2 * start + end)) + end.T @ (b * (start + 2 * end))) / 6
    root = np.linalg.cholesky(products).mT
    sectorial = np.zeros(corners.shape[:2])
    sectorial[:, 1:] = (corners[:, :-1, 0] * legs[..., 1] - corners[:, :-1, 1] * legs[..., 0]).cumsum(axis=1)
    rigid = np.dstack([np.ones_like(sectorial), corners, sectorial])
    return root, np.linalg.solve(root, np.linalg.qr(root @ rigid, mode="complete").Q[..., rigid.shape[2] :])


def longest_distortional(corners: np.ndarray, t: np.ndarray) -> np.ndarray:
    """The longest half-wavelength at which any purely distortional mode has its minimum, under any load.

    Such a mode warps linearly along each leg, with no net force, moment or bimoment. The shear flow of that
    warping v bends the sheet across its width, by moments m that statics alone gives. The two energies are
    equal at the minimum, so (L / π)⁴ = 12 ∫m² ds / (t⁴ ∫v² ds), whose greatest value is a matrix norm.
    Both take the plate modulus, as the constrained finite strip method does, which gives the longer length.
    """
    legs, count = np.diff(corners, axis=1), corners.shape[1]
    b = np.linalg.norm(legs, axis=2)[..., None]
    start, end = np.eye(count)[:-1], np.eye(count)[1:]
    gain = b * (start + end) / 2
    shear = b * (gain.cumsum(axis=1) - gain) + b * b * (2 * start + end) / 6  # by leg and warped vertex
    offset = corners[:, :, None] - corners[:, None, :-1]
    swept = offset[..., 0] * legs[:, None, :, 1] - offset[..., 1] * legs[:, None, :, 0]
    moments = (np.tril(swept, -1) / b.mT) @ shear

    root, distorting = distorting_warps(corners)
    ratio = np.linalg.norm(root @ moments @ distorting, ord=2, axis=(1, 2)) ** 2
    return np.asarray(math.pi * (12 * ratio / t**2) ** 0.25)
