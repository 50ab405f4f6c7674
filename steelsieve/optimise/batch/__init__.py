"""Long runs: work in chunks, which are kept as they finish, on threads or on a cluster."""
