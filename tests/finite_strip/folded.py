"""Outlines for the tests, and a dense finite strip model written from the textbook matrices."""

import numpy as np
import polars as pl


def rows_of(*outlines, t=1.5, ri=5.0, theta=0.0, shape="polyline"):
    vertices = [np.ravel(outline).astype(float).tolist() for outline in outlines]
    return pl.DataFrame(
        {"shape": shape, "vertices": vertices, "t": float(t), "ri": float(ri), "theta": theta}
    )


def walk(widths, turns, upright):
    """Legs of given widths, turning through degrees, with one of them pointing up."""
    headings = np.radians(np.cumsum([0, *turns]))
    points = np.cumsum([0, *(np.array(widths) * 1j * np.exp(1j * (headings - headings[upright])))])
    return np.column_stack([points.real, points.imag])


def cee(d, b, lip, angle=90):
    return walk([lip, b, d, b, lip], [-angle, -90, -90, -angle], 2)


def zed(d, b, lip, angle=90):
    return walk([lip, b, d, b, lip], [angle, 90, -90, -angle], 2)


C20015 = cee(201.5, 74.5, 14.75)


def dense_stress(nodes, t, length, E=200_000.0, nu=0.3):
    """The least positive eigenvalue, with four absolute freedoms a node and a cubic's coefficients."""
    k, size = np.pi / length, 4 * len(nodes)
    K, G = np.zeros((size, size)), np.zeros((size, size))
    plane = E / (1 - nu**2) * np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])
    for i in range(len(nodes) - 1):
        dx, dy = nodes["x"][i + 1] - nodes["x"][i], nodes["y"][i + 1] - nodes["y"][i]
        b = np.hypot(dx, dy)
        local = np.kron(
            np.eye(2), [[dx / b, dy / b, 0, 0], [-dy / b, dx / b, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
        )
        u, v = local[[0, 4]], local[[2, 6]]
        ends = [[1, 0, 0, 0], [0, 1, 0, 0], [1, b, b**2, b**3], [0, 1, 2 * b, 3 * b**2]]
        cubic, at = np.linalg.solve(ends, local[[1, 3, 5, 7]]), slice(4 * i, 4 * i + 8)
        for point, weight in zip(*np.polynomial.legendre.leggauss(5), strict=True):
            x = b * (1 + point) / 2
            linear, slope = np.array([1 - x / b, x / b]), np.array([-1, 1]) / b
            w, dw, ddw = np.array([[1, x, x**2, x**3], [0, 1, 2 * x, 3 * x**2], [0, 0, 2, 6 * x]]) @ cubic
            strain = np.array([slope @ u, -k * linear @ v, k * linear @ u + slope @ v])
            curvature = np.array([-ddw, k * k * w, 2 * k * dw])
            moved = k * np.array([linear @ u, linear @ v, w])
            area = t * b * weight / 2
            K[at, at] += area * (strain.T @ plane @ strain + t * t / 12 * curvature.T @ plane @ curvature)
            G[at, at] += area * (linear @ nodes["stress"][i : i + 2]) * moved.T @ moved
    root = np.linalg.inv(np.linalg.cholesky(K))
    return 1 / np.linalg.eigvalsh(root @ G @ root.T).max()
