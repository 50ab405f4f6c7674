"""Members, restraints, forces and combinations, from our own tables or an analysis program's. Private."""
