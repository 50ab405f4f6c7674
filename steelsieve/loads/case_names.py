"""What a load case's name suggests. A guess may only refuse a case or tighten a rule."""

import re

_UNFACTORED = re.compile(
    r"(?i)^(?:(?:lc|case)?[\W_]*\d+[ _:-]+)?"
    r"(?:[gq](?:[\W_]?(?:\d+|k|r|sw|sdl|roof|floor))?|[dl]|(?:[dl]l|sdl|sidl|sw)(?:\d+|[ _-].*)?|"
    r"1(?:\.0*)?\s*[gq]|g\s*\+\s*(?:0?\.\d+\s*)?q|"
    r"(?:super(?:imposed)?|roof|floor)?[\W_]*(?:dead|live|imposed|permanent|self[\W_]?weight).*)$"
)
_SERVICE = re.compile(r"(?i)(?<![a-z])(?:sls|serv)")
# A sign or a pressure, as in Wind+X or Live 2.5kPa, does not make a combination.
_FACTORED = re.compile(r"(?i)\d\.(?!0+\s*g$)\d+\s*[*x]?\s*(?:g|d|dl|dead)(?![a-z])")
_ULTIMATE = re.compile(r"(?i)(?<![a-z])(?:uls|comb|ultimate$)")
_ONE_ACTION = re.compile(r"(?i)wind|snow|uplift|(?<![a-z])w[uxy]?(?![a-z])")  # as in Wind ULS
_EARTHQUAKE = re.compile(
    r"(?i)(?<![a-z])(?:e[uxy]?|eu[xy]|eq(?:[a-z]|[xy][a-z]+)?|rs[axy]?|spec[xy]?)(?![a-z])|quake|seism|spectr"
)


def sounds_combined(name: str) -> bool:
    one_action = _ONE_ACTION.search(name) or _EARTHQUAKE.search(name)
    combined = _FACTORED.search(name) or (_ULTIMATE.search(name) and not one_action)
    return bool(combined) and not sounds_like_service(name)


def sounds_unfactored(name: str) -> bool:
    return _UNFACTORED.match(name) is not None and not sounds_combined(name)


def sounds_like_service(name: str) -> bool:
    return _SERVICE.search(name) is not None


def sounds_like_earthquake(name: str) -> bool:
    return _EARTHQUAKE.search(name) is not None
