INPUTS = WORKINGS = REASONS = {}


def adapt(calc, working):
    return


def flexure_alone(case, check):
    return False
