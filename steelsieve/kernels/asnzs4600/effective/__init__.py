"""Section 2 of AS/NZS 4600: the effective widths of a bent sheet, and the section that they leave."""
