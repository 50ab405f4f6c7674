"""Connections: from their tables to the records that the kernels sweep, and back to results."""
