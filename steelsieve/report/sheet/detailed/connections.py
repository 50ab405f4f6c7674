INPUTS = WORKINGS = REASONS = {}


def adapt(calc, working):
    return
