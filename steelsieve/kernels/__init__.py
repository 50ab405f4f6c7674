"""Numba kernels. Floats and arrays in N, mm and MPa. Private."""
