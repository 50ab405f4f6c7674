"""Cold-formed candidates, checked to AS/NZS 4600."""
