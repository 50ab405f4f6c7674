"""What the input says of seismic design: NZS 3404 section 12."""
