"""Members in fatigue."""
