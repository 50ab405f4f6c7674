"""The columns that give a tapered or stepped member its depth."""

DEPTHS = ("start_depth", "mid_depth", "end_depth")
LENGTHS = ("start_step", "start_taper", "end_taper", "end_step")
