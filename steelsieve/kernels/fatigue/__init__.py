"""Fatigue: NZS 3404 section 10 and AS/NZS 4600 section 6."""
