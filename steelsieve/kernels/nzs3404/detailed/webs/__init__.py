"""Webs: 5.10, 5.11.5.2, 5.13 to 5.16 and Appendix J."""
