"""Carries out each command, for the command line and for Python alike."""
