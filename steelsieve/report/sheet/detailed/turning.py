INPUTS = WORKINGS = REASONS = {}


def adapt(calc, working):
    return


def describe_diagram(case):
    return


def second_way(working):
    return "the second way"
