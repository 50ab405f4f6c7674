"""Where torsion starts to count. Every run reads this, so it imports nothing."""

TORSION_THRESHOLD = 0.05  # of φTu, up to which torsion is left out as secondary
