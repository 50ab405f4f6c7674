"""Force diagrams: statics that no standard changes."""
