"""Hot-rolled members whose shape or details change the checks."""
