"""A catalogue against a load set. Private."""
