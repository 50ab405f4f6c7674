"""The inputs of composite members, and of the frequency screen."""
