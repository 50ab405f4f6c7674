"""What results are named by. Every run imports this."""

NORMAL, SHEAR = 0, 1  # kinds of stress
NOT_ASSESSED, CONSTANT, VARIABLE, BELOW_LIMIT, EXEMPT = range(5)  # what a ratio rests on
