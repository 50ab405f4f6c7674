"""Reads the tables of an existing building: members, demands, joints and storeys."""
