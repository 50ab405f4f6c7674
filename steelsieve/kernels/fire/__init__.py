"""Fire: NZS 3404 section 11, and AS/NZS 4600 section 9 and Appendix G. In °C and minutes."""
