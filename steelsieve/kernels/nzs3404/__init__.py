"""NZS 3404:1997 with Amendments 1 and 2, one module a topic."""
