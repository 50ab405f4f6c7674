from loads.quick import one_catalogue  # noqa: F401
