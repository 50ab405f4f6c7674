"""The search for a section of the user's own: welded from plate, or folded from sheet."""
