"""Members whose shape or details change the checks. Nothing here is compiled for a run that has none."""
