"""Elastic buckling of open sections by the finite strip method."""
