"""Mutation testing of the kernels: `python -m tools.mutation --help`."""
