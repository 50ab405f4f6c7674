"""Members in fire."""
