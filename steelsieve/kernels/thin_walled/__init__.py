"""The geometry of a bent sheet, whatever standard it is designed to."""
