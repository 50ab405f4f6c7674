"""Tabulates the tests' agreement with outside sources, in docs/verification.md."""
