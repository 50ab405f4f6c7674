"""The checks and rules of fire."""

(
    LOAD_RATIO,
    BARE_PERIOD,
    PROTECTED_PERIOD,
    AT_TEMPERATURE,
    COLD_LOAD_RATIO,
    UNIFORM,
    JOIST,
    STUD_MID,
    STUD_SUPPORT,
) = range(200, 209)
BROKEN_IN_FIRE = 220
# These leave a section not covered.
(
    NO_RULE_IN_FIRE,
    SECTION_FACTOR,
    UNTESTED_SECTION,
    UNTESTED_THICKNESS,
    UNTESTED_TEMPERATURE,
    NO_SECTION_FACTOR,
    NO_TEMPERATURE,
    UNKNOWN_STEEL,
    TOO_HOT,
    NONLINEAR,
    UNLIKE_PROTOTYPE,
    NOT_A_STUD,
) = range(230, 242)

CHECKS = {
    LOAD_RATIO: ("fire load ratio", "11.5"),
    BARE_PERIOD: ("fire period, bare", "11.6"),
    PROTECTED_PERIOD: ("fire period, protected", "11.7"),
    AT_TEMPERATURE: ("strength at temperature", "11.4.1, 11.5"),
    COLD_LOAD_RATIO: ("fire load ratio", "AS/NZS 4600 9.2.2"),
    UNIFORM: ("strength at temperature", "AS/NZS 4600 9.5.1"),
    JOIST: ("joist in fire", "AS/NZS 4600 G2"),
    STUD_MID: ("stud in fire, at mid-height", "AS/NZS 4600 G1.10"),
    STUD_SUPPORT: ("stud in fire, at a support", "AS/NZS 4600 G1.11"),
    BROKEN_IN_FIRE: ("rule broken under the fire load", None),
    NO_RULE_IN_FIRE: ("no rule for the fire load", None),
    SECTION_FACTOR: ("range of section factor", "11.6"),
    UNTESTED_SECTION: ("tested sections", "11.7"),
    UNTESTED_THICKNESS: ("tested thicknesses", "11.7"),
    UNTESTED_TEMPERATURE: ("tested temperatures", "11.7.3"),
    NO_SECTION_FACTOR: ("no section factor", "11.2, 11.10.2"),
    NO_TEMPERATURE: ("no temperature in fire", "AS/NZS 4600 9.7"),
    UNKNOWN_STEEL: ("steel in fire", "AS/NZS 4600 9.4.1"),
    TOO_HOT: ("range of temperature", "AS/NZS 4600 9.4"),
    NONLINEAR: ("nonlinear steel in fire", "AS/NZS 4600 9.5.1"),
    UNLIKE_PROTOTYPE: ("tested member", "AS/NZS 4600 9.7"),
    NOT_A_STUD: ("shape of a stud in fire", "AS/NZS 4600 G1"),
}

REASONS = {
    BROKEN_IN_FIRE: "the fire load breaks a rule that the ultimate loads do not",
    NO_RULE_IN_FIRE: "the fire load has an action for which this section has no rule",
    SECTION_FACTOR: "the section factor is outside the 2 to 35 m²/t of 11.6",
    UNTESTED_SECTION: "the protection's tests do not cover this section factor or exposure (11.7)",
    UNTESTED_THICKNESS: "the protection's tests do not cover this thickness on this section (11.7)",
    UNTESTED_TEMPERATURE: "the limiting temperature is below those of the protection's regression (11.7.3)",
    NO_SECTION_FACTOR: "no section factor is found for web openings, varying depth, lacing or battens",
    NO_TEMPERATURE: "a cold-formed section needs steel_temperature_c, or a single test as its protection",
    UNKNOWN_STEEL: "AS/NZS 4600 gives properties in fire only for steel to AS 1397 (9.4.1)",
    TOO_HOT: "AS/NZS 4600 gives no strength from 800 °C (9.4)",
    NONLINEAR: "low strength steel cannot be calculated from 400 °C (9.5.1)",
    UNLIKE_PROTOTYPE: "the section is thinner, less protected or otherwise exposed than the one tested (9.7)",
    NOT_A_STUD: (
        "Appendix G1, for a stud or a joist that hogs or is compressed, "
        "is applied only to Cees with equal flanges, square lips and no web holes"
    ),
}
