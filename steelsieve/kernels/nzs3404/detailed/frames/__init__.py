"""Members of frames: the eccentricity of reactions (4.3.4), and plastic analysis (4.6, 8.4.3)."""
