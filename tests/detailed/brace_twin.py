"""A plain second version of a pinned strut or tie under constant force, from the clauses, in N and mm.

It takes only properties and section capacities from the product. `cells` is a row of the members table.
"""

from math import cos, hypot, inf, pi, sin, sqrt

import numpy as np
from members.twin.clauses import PHI, E, G, alpha_c

USUAL = {"angle": "long-leg", "channel": "web", "tee": "flange"}


def connection(s, cells):
    return cells["end_connection"] or USUAL.get(s["shape"], "both-sides")


def tie(s, cells, N):
    """7.2 and Table 7.3.2"""
    by, unequal = connection(s, cells), s["d"] != s["b1"]
    one_leg = 0.75 if unequal else 0.85
    table = {"long-leg": 0.85, "short-leg": one_leg, "one-side": one_leg, "web": 0.85, "flanges": 0.85}
    kte = (table | {"flange": 0.9, "stem": 0.75}).get(by, 1.0)
    through_web = by in ("web", "stem") or (by, s["shape"]) == ("both-sides", "double-channel")
    t = s["tw"] if through_web else max(s["tf"], s["tw"])
    An = (
        s["Ag"]
        - s["components"] * (cells["bolt_hole_count"] or 0) * (cells["bolt_hole_diameter_mm"] or 0) * t
    )
    return {"tension": N / (PHI * min(s["Ag"] * s["fy_axial"], 0.85 * kte * An * s["fu"]))}


def Nc(s, slenderness):
    return s["Ns"] * alpha_c(slenderness * sqrt(s["kf"] * s["fy_axial"] / 250), s["alpha_b"])


def Mb(Ms, Iy, J, Iw, L, beta=0.0):
    """Eq. 5.6.1.2 as printed, with αm = 1."""
    Py = pi**2 * E * Iy / L**2
    Mo = sqrt(Py) * (sqrt(G * J + pi**2 * E * Iw / L**2 + beta**2 * Py / 4) + beta / 2 * sqrt(Py))
    return reduced(Ms, Mo)


def reduced(Ms, Mo):
    return Ms * min(0.6 * (sqrt((Ms / Mo) ** 2 + 3) - Ms / Mo), 1.0)


def twisted_load(s, L, about_x, about_y):
    """The least eigenvalue of the three coupled equations, or None where it is that of flexure alone."""
    polar = (s["Ix"] + s["Iy"]) / s["Ag"] + s["x0"] ** 2 + s["y0"] ** 2
    Nox, Noy = (pi**2 * E * s["Ag"] / each**2 for each in (about_x, about_y))
    if s["x0"] == 0:  # flexure about x is then a mode of its own, with its own check
        Nox = 2 * Noy
    stiffness = np.diag([Nox, Noy, G * s["J"] + pi**2 * E * s["Iw"] / L**2])
    geometric = np.array([[1, 0, s["x0"]], [0, 1, s["y0"]], [s["x0"], s["y0"], polar]])
    least = np.linalg.eigvals(np.linalg.solve(geometric, stiffness)).real.min()
    return least if least < min(Nox, Noy) * (1 - 1e-8) else None


def single_angle(s, L, N, e, by, one_bolt):
    """8.4.6 and 8.3.4.1"""
    rh = sqrt(s["Ip" if by == "long-leg" else "In"] / s["Ag"])
    alpha = pi / 2 - s["theta"] if by == "long-leg" else s["theta"]
    Msx, Msy, t, fy = s["Msx"], min(s["Msy_toes"], s["Msy_web"]), s["tw"], s["fy"]
    if s["d"] != s["b"]:
        Mbx = Mb(Msx, s["Iy"], s["J"], 0.0, L, -abs(s["beta_x"]))
    else:
        Mbx = Msx if L / t <= (210 - 175) * 250 / fy else reduced(Msx, 525 * t / L * 250 / fy * Msx)
    member = N / (PHI * Nc(s, L / rh)) + N * e / (PHI * Mbx * cos(alpha))
    return {
        "eccentric angle strut": member / (0.8 if one_bolt else 1.0),
        "eccentric angle section": (N / s["Ns"] + N * e * cos(alpha) / Msx + N * e * sin(alpha) / Msy) / PHI,
    }


def eccentric_moment(s, L, N, e, axis, slenderness, phi_Nc):
    """4.4.3.2, 8.3 and 8.4 for a uniform moment that compresses the web or flange."""
    n, Ms = N / (PHI * s["Ns"]), s["Msx_top"] if axis == "x" else s["Msy_web"]
    if axis == "y" and s["Iy"] > s["Ix"]:
        Ms = Mb(Ms, s["Ix"], s["J"], s["Iw"], L)
    M = N * e / (1 - N * slenderness[axis] ** 2 / (pi**2 * E * s["Ag"]))
    found, Mbx = {f"section moment {axis}": M / (PHI * Ms)}, Ms
    if axis == "x":
        kt = 1 + 2 * s["d"] / L * (s["tf"] / (2 * s["tw"])) ** 3 / s["components"]  # for ends PP
        Mbx = Mb(Ms, s["Iy"], s["J"], s["Iw"], kt * L, s["beta_x"])
    if Mbx < Ms:
        found["lateral buckling"] = M / (PHI * Mbx)
    if N / phi_Nc["x" if axis == "x" and Mbx == Ms else "y"] > 0.05:  # 8.1.4
        found[f"combined section {axis}"] = M / (PHI * Ms * (1 - n))
        found[f"combined in-plane {axis}"] = M / (PHI * Ms * (1 - N / phi_Nc[axis]))
        if Mbx < Ms:
            found["combined out-of-plane"] = M / (PHI * Mbx * (1 - N / phi_Nc["y"]))
    return found


def strut(s, cells, N):
    """The route taken, and every ratio. With no moment capacity left there are none."""
    L, by, bolts, gusset = cells["length_mm"], connection(s, cells), cells["end_bolts"], cells["gusset_mm"]
    x, y, factor, found, moment = L / s["rx"], L / s["ry"], 1.0, {}, None
    k = 0.85 if bolts == 2 or (cells["end_connection"] and bolts is None) else 1.0
    half_gusset, route = (10.0 if gusset is None else gusset) / 2, "6.6"
    if by.endswith("leg") and y >= 150:
        rh = sqrt(s["Ip" if by == "long-leg" else "In"] / s["Ag"])
        y, factor = max(k * y, 0.7 * L / rh + 30), 0.8 if bolts == 1 else 1.0
    elif by.endswith("leg"):
        ch = s["c_long" if by == "long-leg" else "c_short"]
        route, found = "8.4.6", single_angle(s, L, N, ch + (half_gusset or -s["tw"] / 2), by, bolts == 1)
    elif by == "web" and y >= 150 and bolts != 1:
        y *= k
    elif s["shape"] == "double-angle" and (by == "both-sides" or (by == "one-side" and x >= 150)):
        k = k if gusset else 1.0
        x, y = max(k * x, 0.7 * x + 30), k * y
    elif by == "flange" and x >= 150 and bolts != 1:
        x = max(x, 0.7 * x + 30)
    else:
        faces = {"web": ("y", s["xL"]), "stem": ("y", s["tw"] / 2), "flange": ("x", s["yT"])}
        moment = faces.get("flange" if by == "one-side" else by)
        route = "moment" if moment else "concentric"
    if s["components"] == 2:
        component = min(50, 0.6 * max(x, y), L / 3 / s["r_single"])
        x, y = max(x, 1.4 * component), hypot(y, component)

    phi_Nc = {"x": PHI * factor * Nc(s, x), "y": PHI * factor * Nc(s, y)}
    found |= {f"member compression {axis}": N / phi_Nc[axis] for axis in "xy"}
    found["section compression"] = N / (PHI * s["Ns"])
    Nom = None if "channel" in s["shape"] else twisted_load(s, L, x, y)
    twisted = PHI * factor * s["Ns"] * alpha_c(90 * sqrt(s["Ns"] / Nom), s["alpha_b"]) if Nom else inf
    if Nom:
        found["flexural-torsional buckling"] = N / twisted
    phi_Nc["y"] = min(phi_Nc["y"], twisted, phi_Nc["x"] if s["Iy"] > s["Ix"] else inf)
    if moment and N / min(phi_Nc.values()) >= 1:
        return route, {}
    if moment:
        found |= eccentric_moment(s, L, N, moment[1] + half_gusset, moment[0], {"x": x, "y": y}, phi_Nc)
    return route, found
