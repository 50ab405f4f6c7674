"""Member capacities at given effective lengths."""

from steelsieve.kernels.jit import Records, kernel
from steelsieve.kernels.nzs3404.bending import lateral_buckling, member_moment_factor
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.records import record

SECTION_COLUMNS = ["Ns", "Msx", "Iy", "J", "Iw", "rx", "ry", "kf", "fy_axial", "alpha_b"]
QUERY = record(
    *((name, "f8") for name in [*SECTION_COLUMNS, "lex", "ley", "leb", "alpha_m", "Ncx", "Ncy", "Mbx"])
)


@kernel
def member_capacities(queries: Records) -> None:
    """Fill in the nominal Ncx, Ncy (6.3.3) and Mbx (5.6). A length of 0 is continuous restraint."""
    for index in range(len(queries)):
        q = queries[index]
        q.Ncx = q.Ns * column_curve(modified_slenderness(q.lex, q.rx, q.kf, q.fy_axial), q.alpha_b).alpha_c
        q.Ncy = q.Ns * column_curve(modified_slenderness(q.ley, q.ry, q.kf, q.fy_axial), q.alpha_b).alpha_c
        q.Mbx = q.Msx
        if q.leb > 0.0:
            q.Mbx *= member_moment_factor(q.alpha_m, lateral_buckling(q.Msx, q.Iy, q.J, q.Iw, q.leb).alpha_s)
