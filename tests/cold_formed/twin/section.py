"""Design capacities of one section, with its member's holes, stiffeners and reserve."""

from functools import cache, cached_property
from math import ceil, cos, inf, nan, pi, sin, sqrt

import polars as pl
from cold_formed.twin import clauses as c
from effective import twin as widths

from steelsieve.catalog.effective import pack_shapes
from steelsieve.catalog.holes import net_properties
from steelsieve.kernels.asnzs4600.effective import section as effective

TOP, BOTTOM, TOES, WEB = range(4)
PRINCIPAL, COMPRESSION = 4, 8
FORMS = {"back-to-back-cee": "pair", "top-hat": "hat", "tube": "tube", "polyline": "polyline"}


class Section:
    def __init__(self, frame, method, cells, held):
        """`frame` is one row of the catalogue, and `cells` the member's columns."""
        self.__dict__.update(frame.row(0, named=True))
        self.frame, self.held = frame, held
        self.modulus, self.area = cache(self.modulus), cache(self.area)
        self.form = "tube" if self.family == "CHS" else FORMS.get(self.shape, self.shape[-3:])
        self.direct = method == "dsm" and self.form != "tube"
        self.hole, self.slot = cells.get("web_hole_depth_mm", 0.0), cells.get("web_hole_length_mm", 0.0)
        self.hole_length = self.slot or self.hole
        self.spacing = cells.get("web_hole_spacing_mm", max(600, self.hole_length + 450))
        self.stiffeners = cells.get("stiffener_spacing_mm", inf)
        self.stiffened_web = self.stiffeners < inf and self.stiffeners / self.d1 <= min(
            3, (260 * self.t / self.d1) ** 2
        )
        self.reserve = cells.get("inelastic_reserve") == "yes" and not self.hole
        self.net = (
            net_properties(frame, pl.Series([self.hole]).to_numpy()).row(0, named=True) if self.hole else {}
        )

    def phi(self, usual):
        slender_web = self.web_limit and usual != 0.85 and not self.stiffened_web
        return 0.8 if self.direct and (self.dsm_limit or slender_web) else usual

    def average(self, name):
        share, gross = self.hole_length / self.spacing, getattr(self, name)
        return gross * (1 - share) + self.net.get(name, gross) * share

    # Effective widths

    @cached_property
    def packed(self):
        shapes, plates = pack_shapes(self.frame, self.hole, self.slot)
        return shapes[0], plates

    def toward(self, direction):
        angle = [pi / 2, -pi / 2, 0, pi][direction % 4] + (self.theta if direction >= PRINCIPAL else 0)
        return cos(angle), sin(angle)

    def plain(self, direction):
        """The section for the plain effective widths, if they cover it."""
        if self.hole or direction > BOTTOM or self.form not in ("cee", "zed", "pair"):
            return None
        flanges = (self.b1, self.b2) if direction == TOP else (self.b2, self.b1)
        return widths.Purlin(self.d, *flanges, self.lip or 0.0, self.t, self.ri)

    def modulus(self, direction, f, rule=effective.AT_COMPRESSION_FIBRE):
        if self.plain(direction) and rule != effective.FULL_FLANGE_K:
            return self.sheets * widths.effective_modulus(
                self.plain(direction), f, rule == effective.FIRST_YIELD
            )
        return effective.effective_modulus(*self.packed, *self.toward(direction), f, rule).Ze

    def area(self, f):
        return effective.effective_area(*self.packed, f)

    # Elastic buckling

    def polar(self):
        """r01²"""
        radii = (self.average("I1") + self.average("I2")) / self.average("Ag")
        return radii + self.average("x0") ** 2 + self.average("y0") ** 2

    def twisting(self, lez, Iw=None):
        """Ag r01² foz"""
        return c.G * self.average("J") + c.euler(Iw or self.net.get("Iw", self.Iw), lez)

    def foc(self, lex, ley, lez, connectors=0.0):
        if self.form == "tube":
            return c.euler(self.Ix / self.Ag, max(lex, ley))
        r1, r2 = (sqrt(self.average(name) / self.Ag) for name in ("Ix", "I2"))
        ley = self.built_up(ley, connectors)
        fox = c.euler((r1 * self.gamma(lex, self.rx)) ** 2, lex)
        foy = c.euler((r2 * self.gamma(ley, sqrt(self.I2 / self.Ag))) ** 2, ley)
        foz = self.twisting(lez) / self.Ag / self.polar()
        return c.least_root(fox, foy, foz, self.average("x0"), self.average("y0"), self.polar())

    def built_up(self, ley, connectors):
        if self.form != "pair" or not ley:
            return ley
        return self.ry * sqrt((ley / self.ry) ** 2 + (connectors / self.r_single) ** 2)

    def eccentricities(self, foc):
        """From the gross centroid to the effective one, along the principal axes."""
        if self.direct or self.form == "tube":
            return 0.0, 0.0
        _, ex, ey = (value * (abs(value) > 1e-6) for value in self.area(c.column_curve(self.fy, foc)))
        cosine, sine = cos(self.theta), abs(sin(self.theta))
        return (cosine * abs(ex) + sine * abs(ey) if sine else ex), cosine * abs(ey) + sine * abs(ex)

    def gamma(self, le, r):
        if not self.thin_g550:
            return 1.0
        return min(1.0, 0.65 + 0.35 * le / (1.1 * pi * r * sqrt(c.E / self.fcr)))

    def Mo(self, direction, le, lez, Cb=1.0, C2=(0.0, 0.0)):
        """`le` is the length for bending about the other axis."""
        if le == 0 or lez == 0 or self.form == "tube":
            return inf
        beta = self.beta[direction]
        if direction % 4 >= TOES:
            flexure, twisting = c.euler(self.average("I1"), le), self.twisting(lez)
        elif self.form == "zed" and self.held:
            flexure = c.euler(self.average("Iy_channel"), le)
            twisting = self.twisting(lez, self.net.get("Iw_channel", self.Iw_channel))
        else:
            flexure, twisting = c.euler(self.average("I2"), le), self.twisting(lez)
        if direction < TOES:  # bent about both principal axes
            parts = (cos(self.theta) * self.I1, sin(self.theta) * self.I2)
            beta = (parts[0] * beta + parts[1] * self.beta[TOES + direction]) / self.Ix
        if direction % 4 < TOES and self.is_symmetric:
            beta = 0.0
        offset = beta / 2 - max(C2[0] * self.load_height, -C2[1] * self.load_height)
        return Cb * flexure * (offset + sqrt(offset**2 + twisting / flexure))

    @property
    def load_height(self):
        return self.Ix / self.Zc[TOP] - self.y0 * cos(self.theta) - self.x0 * sin(self.theta)

    @property
    def is_symmetric(self):
        return self.form == "zed" or (self.form in ("cee", "pair") and self.b1 == self.b2)

    def local(self, load):
        if not self.hole:
            return self.fol[load]
        share = self.net["Ag"] / self.Ag if load == COMPRESSION else self.net["Z"][load] / self.Zf(load)
        k = 0.43
        if load != COMPRESSION and load % 4 < TOES:
            k, share = 0.578 / (self.hole / self.d1 + 0.34), share * self.d / self.d1
        elif load % 4 == TOES and self.form == "cee":
            return self.fol[load]
        return min(self.fol[load], c.plate_stress(k, (self.d1 - self.hole) / 2, self.t) * share)

    def distortional(self, load):
        if not self.hole or self.fod[load] == inf:
            return self.fod[load]
        solid = 1 - ceil(self.Lod[load] / self.spacing) * self.hole_length / self.Lod[load]
        sizes = self.d - self.t, max(self.b1, self.b2) - self.t, self.lip - self.t / 2, self.t
        bending = load != COMPRESSION and load % 4 < TOES
        whole, holed = (c.lipped_fod(*sizes, self.t * left ** (1 / 3), bending) for left in (1, solid))
        loss = holed[0] / whole[0] if min(whole[1], holed[1]) > 0 else solid
        return self.fod[load] * min(1, max(loss, solid))

    # Design capacities

    def Zf(self, direction):
        return min(self.Zc[direction], self.Zt[direction])

    def Nc(self, foc):
        if self.direct:
            Ncl = c.local_curve(c.column_curve(self.fy, foc), self.local(COMPRESSION)) * self.Ag
            return self.phi(0.85) * min(Ncl, self.net.get("Ag", self.Ag) * self.fy)
        fn = c.column_curve(self.fy, foc)
        if self.form == "tube":
            Ao = min(1, 0.037 / (self.d * self.fy / (self.t * c.E)) + 0.667) * self.Ag
            return 0.85 * fn * (Ao + min(1, self.fy / (2 * foc)) * (self.Ag - Ao))
        return 0.85 * fn * self.area(fn).Ae

    def Ncd(self):
        fod = inf if self.form == "tube" else self.distortional(COMPRESSION)
        if fod == inf:
            return inf
        if self.direct or fod < self.fy / 13:
            Ny, Nynet = self.Ag * self.fy, self.net.get("Ag", self.Ag) * self.fy
            return self.phi(0.85) * c.Ncd(Ny, self.Ag * fod, Nynet)
        return 0.85 * self.Ag * c.distortional_stress(self.fy, fod)

    def Mbl(self, direction, Mo, reserve):
        My, Mp = self.Zf(direction) * self.fy, self.S[direction] * self.fy
        Mbe, Mol = c.Mbe(My, Mo, Mp if reserve else None), self.Zc[direction] * self.local(direction)
        if Mbe > My and sqrt(My / Mol) <= 0.776:
            return min(Mbe, c.reserve(My, Mp, Mol, 0.776))
        return min(c.local_curve(min(Mbe, My), Mol), self.net["Z"][direction] * self.fy if self.hole else inf)

    def Mbd(self, direction):
        Mod, My = self.Zc[direction] * self.distortional(direction), self.Zf(direction) * self.fy
        if self.reserve and sqrt(My / Mod) <= 0.673:
            return c.reserve(My, self.S[direction] * self.fy, Mod, 0.673)
        return c.Mbd(My, Mod, My * (self.net["Z"][direction] / self.Zf(direction) if self.hole else 1))

    def Ms(self, direction, reserve=None):
        reserve = self.reserve if reserve is None else reserve
        if self.form == "tube":
            return 0.95 * c.tube_stress(self.d, self.t, self.fy) * self.Zx
        if self.direct:
            return self.phi(0.9) * self.Mbl(direction, inf, reserve)
        phi = 0.95 if self.stiffened[direction] else 0.9
        Ms = self.fy * self.modulus(direction, self.fy, effective.FIRST_YIELD)
        if reserve and sqrt(self.fy / self.distortional(direction)) <= 0.674:
            Ms = max(Ms, self.Ms_reserve[direction])
        return phi * Ms

    def sheeted_moment(self, direction):
        if self.direct:
            return min(self.phi(0.9) * self.Ze[direction] * self.fy, self.Ms(direction, reserve=False))
        return 0.9 * self.fy * self.modulus(direction, self.fy, effective.FIRST_YIELD)

    def Md(self, direction):
        if self.form == "tube" or self.distortional(direction) == inf:
            return inf
        if self.direct:
            return self.phi(0.9) * self.Mbd(direction)
        rotates, Z = self.form in ("cee", "zed", "pair"), self.Zc[direction]
        fc = c.distortional_Mc(self.fy, self.distortional(direction), rotates=True)
        if self.k_phi_negative[direction]:
            Z = self.modulus(direction, fc, effective.FULL_FLANGE_K)
        if rotates:
            return 0.9 * fc * Z
        swaying = c.distortional_Mc(self.fy, self.distortional(direction), rotates=False)
        return 0.9 * min(fc * Z, swaying * self.modulus(direction, swaying))

    def Mb(self, direction, Mo):
        if Mo == inf:
            return inf
        if self.direct:
            return self.phi(0.9) * self.Mbl(direction, Mo, self.reserve)
        fc = c.lateral_Mc(self.fy, Mo / self.Zc[direction])
        return 0.9 * fc * self.modulus(direction, fc)

    def stiffness_left(self, direction, M, Mo):
        if self.form == "tube":
            return 1.0
        if self.direct:
            M = min(M, self.Zf(direction) * self.fy)
            Mbl = c.local_curve(c.Mbe(M, Mo), self.Zc[direction] * self.local(direction))
            return min(Mbl, c.Mbd(M, self.Zc[direction] * self.distortional(direction), M)) / M
        gross = [self.Ix, self.Iy, self.I1, self.I2][direction // 2]
        return effective.effective_inertia(*self.packed, *self.toward(direction), M) / gross

    def holes_are_covered(self):
        size = self.hole <= 65 and self.slot <= 115 if self.slot else self.hole <= 150
        clear = self.spacing - self.hole_length >= 450
        return size and clear and self.hole > 15 and self.hole / self.d1 < 0.7 and self.d1 / self.t <= 200

    def Vv(self, along_y):
        if self.form == "tube":
            return 0.8 * min(0.6 * self.fy, 0.6 * c.E * (self.t / self.d) ** 1.5) * 0.6 * self.Ag
        if not along_y:
            shear = c.direct_shear if self.direct else c.effective_width_shear
            return (
                self.phi(0.9) * self.webs_x * self.web_slope_x * shear(self.d1_x, self.t, self.fy, self.kv_x)
            )
        kv = c.shear_coefficient(self.stiffeners, self.d1) if self.stiffened_web else self.kv
        if self.direct:
            Vv = c.direct_shear(
                self.d1, self.t, self.fy, kv, self.stiffened_web and self.stiffeners <= 2 * self.d1
            )
        else:
            Vv = c.effective_width_shear(self.d1, self.t, self.fy, kv)
        if self.hole > 15:
            beside = (self.d1 / 2 - self.hole / (2 if self.slot else 2.83)) / self.t
            Vv *= min(1, beside / 54) if beside >= 5 and self.holes_are_covered() else nan
        return self.phi(0.9) * self.webs * self.web_slope * Vv

    def Rb(self, lb, fastened, two_flange, interior):
        """φw Rb"""
        support = "fastened" if fastened else "unfastened"
        rows = c.BEARING.get((self.form, support if self.lipped or self.form == "hat" else "plain"))
        row = rows and rows[2 * two_flange + interior]
        if not row and fastened and self.form == "pair":
            return self.Rb(lb, False, two_flange, interior)
        if not row or self.ri / self.t > row[5] or self.d1 / self.t > 200:
            return nan
        C, Cr, Cl, Cw, phi, _ = row
        lb = min(
            lb, (200 if self.form == "hat" else 210) * self.t, (1 if self.form == "pair" else 2) * self.d1
        )
        Rb = C * self.t**2 * self.fy * (1 - Cr * sqrt(self.ri / self.t)) * (1 + Cl * sqrt(lb / self.t))
        Rb *= (1 - Cw * sqrt(self.d1 / self.t)) * self.webs
        if self.hole > 15:
            if two_flange or lb < (75 if interior else 25) or not self.holes_are_covered():
                return nan
            Rb *= min(
                1, 0.9 - 0.047 * self.hole / self.d1 if interior else 1.01 - 0.325 * self.hole / self.d1
            )
        return phi * Rb
