"""Bending with axial force: C6.5.3, by NZS 3404 8.3 and 8.4."""

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404 import combined
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.working import MOMENT, worked


@worked("Section capacity with axial force, about x", "8.3.2", "M_rx = k_N * M_sx", MOMENT)
def reduced_major(k_N: float, M_sx: float) -> float:
    return k_N * M_sx


@worked("Section capacity with axial force, about y", "8.3.3", "M_ry = k_N * M_sy", MOMENT)
def reduced_minor(k_N: float, M_sy: float) -> float:
    return k_N * M_sy


@worked("In-plane capacity, about x", "8.4.2.2", "M_ix = k_i * M_sx", MOMENT)
def in_plane_major(k_i: float, M_sx: float) -> float:
    return k_i * M_sx


@worked("In-plane capacity, about y", "8.4.2.2", "M_iy = k_i * M_sy", MOMENT)
def in_plane_minor(k_i: float, M_sy: float) -> float:
    return k_i * M_sy


@worked("Out-of-plane capacity", "8.4.4.1.1", "M_ox = M_bx * max(1 - N / N_cy, 0)", MOMENT)
def out_of_plane(M_bx: float, N: float, N_cy: float) -> float:
    return combined.out_of_plane_general(M_bx, N / N_cy)


@clause
def has_alternative(m: Record, about_x: bool, about_y: bool, compression: float) -> bool:
    """8.1.5, for bending about these axes."""
    allowed = (m.alternative_x or not about_x) and (m.alternative_y or not about_y)
    return bool(allowed and compression <= m.alternative_n * m.Ns)


@clause
def _buckling_load(m: Record, about_the_axis: float) -> float:
    """Where twisting or eccentric ends govern the strut, they govern about both axes."""
    return float(m.Nc if m.Nc < min(m.Ncx, m.Ncy) else about_the_axis)


@routine
def major_capacity(m: Record, compression: float, tension: float, alternative: bool) -> float:
    """The least of Mrx, Mix, Mox and Mbx. Tension earns no credit against buckling."""
    Msx = m.Msx[0]
    if not compression + tension > 0.0:
        return float(m.Mb)
    share = combined.reduced_major(max(compression / m.Ns, tension / m.Nt), alternative)
    least = min(reduced_major(share, Msx), m.Mb)
    if compression > 0.0:
        n_cx = compression / _buckling_load(m, m.Ncx)
        least = min(least, in_plane_major(combined.in_plane(n_cx, m.beta_mx, share, alternative), Msx))
        if not m.restrained:
            least = min(least, out_of_plane(m.Mb, compression, _buckling_load(m, m.Ncy)))
    return float(least)


@routine
def minor_capacity(m: Record, compression: float, tension: float, alternative: bool) -> float:
    """The lesser of Mry and Miy."""
    if not compression + tension > 0.0:
        return float(m.Mby)
    share = combined.reduced_minor(max(compression / m.Ns, tension / m.Nt), alternative, m.form <= r.TAPER_I)
    least = reduced_minor(share, m.Mby)
    if compression > 0.0:
        n_cy = compression / _buckling_load(m, m.Ncy)
        least = min(least, in_plane_minor(combined.in_plane(n_cy, m.beta_my, share, alternative), m.Mby))
    return float(least)
