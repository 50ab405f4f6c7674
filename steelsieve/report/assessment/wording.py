"""What an assessment says of its own scope."""

NOT_A_RATING = (
    "Ratios are probable capacity over your demand, item by item. They are not %NBS or an earthquake rating, "
    "which need Parts A and C1 to C3 of the guidelines."
)
SCOPE = (
    NOT_A_RATING,
    "Strengths are probable, and φ is 1. Joints take the coefficients of Table C6.9.",
    "Bare clause numbers are those of NZS 3404.",
    "Each case's greatest actions, among the rows given, are taken to act together. They must include "
    "both directions, sway effects, Cs and any concurrent actions (C6.8.4, C6.8.5). δb is applied here.",
    "Categories use the grade and yield ratio of Table 12.4. Elongation and impact energy are not checked.",
    "The guideline's figures were not seen. Strength is taken to fall at once where its tables end it.",
    "Not checked: corrosion and workmanship, splices, base plates, infill panels, composite action, the "
    "strength of restraints, and bearing on webs.",
)
