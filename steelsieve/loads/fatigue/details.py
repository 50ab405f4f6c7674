"""Detail categories: NZS 3404 Tables 10.5.1(1) to (4), and AS/NZS 4600 Table 6.3(A). In MPa."""

# By detail number, lowest first. Where there are several, a figure or a dimension decides.
NUMBERED: dict[int, tuple[int, ...]] = {
    number: categories
    for numbers, categories in (
        ((1, 2, 3), (160,)),
        ((4, 5, 6, 43), (140,)),
        ((7, 8, 9), (125,)),
        ((10, 11, 16, 17, 18), (112,)),
        ((12,), (100, 112)),
        ((13, 19, 21), (90,)),
        ((20,), (71, 90)),
        ((14, 22, 34), (80,)),
        ((15, 23, 24, 26, 48), (71,)),
        ((25,), (50,)),
        ((27, 30), (56,)),
        ((28, 42), (36,)),
        ((29,), (63,)),
        ((31,), (45,)),
        ((32,), (50, 71, 80)),
        ((33,), (45, 71, 90)),
        ((35, 36, 37), (71, 80)),
        ((38,), (36, 50)),
        ((44,), (71, 90)),
        ((45,), (56, 71)),
        ((46,), (50, 56)),
        ((47,), (41, 50)),
        ((49,), (40, 45)),
        ((50,), (36, 40)),
    )
    for number in numbers
}
COLD_FORMED = {"I": 174, "II": 118, "III": 81, "IV": 55}
CATEGORIES = {str(number): each for number, each in sorted(NUMBERED.items())} | {
    name: (category,) for name, category in COLD_FORMED.items()
}
HOT_ROLLED_CATEGORIES = sorted({category for each in NUMBERED.values() for category in each})
SHEAR_DETAILS = {"39": 80, "40": 80, "41": 100}


def _names(*numbers: int) -> list[str]:
    return list(map(str, numbers))


# Those with no weld across the stress, which 10.1.7 leaves alone. A longitudinal attachment's end has one.
NOT_TRANSVERSE = _names(*range(1, 16), 42, 43)
ON_OTHER_AREAS = _names(28, 29)  # than the member's
OPEN_WELDED, HOLLOW_WELDED = _names(*range(8, 39)), _names(*range(43, 51))
FOR_CHS, FOR_RHS = _names(44, 46, 49), _names(45, 47, 50)
TRANSVERSE_ATTACHMENTS = _names(35, 36, 37)
SEAMLESS, STIFFENER, COVER_PLATE = _names(3, 36, 38)

# Tables 10.3.1(1) and (2): the factors for circular and rectangular sections.
TRUSS_FACTORS = {
    "gap k chord": (1.5, 1.5),
    "gap k diagonal": (1.3, 1.5),
    "gap n chord": (1.5, 1.5),
    "gap n vertical": (1.8, 2.2),
    "gap n diagonal": (1.4, 1.6),
    "overlap k chord": (1.5, 1.5),
    "overlap k diagonal": (1.2, 1.3),
    "overlap n chord": (1.5, 1.5),
    "overlap n vertical": (1.65, 2.0),
    "overlap n diagonal": (1.25, 1.4),
}
