"""Changes a diagram for a section that is turned, loaded off its centroid, or able only to pull."""

from steelsieve.kernels.jit import Record, Records, clause, keep_apart, routine
from steelsieve.kernels.records import MAJOR, MINOR, Floats

# A linear analysis shares a crossed pair's force equally. With one brace slack, the other takes it all.
SLACK_FACTOR = 2.0


@clause
def _turn(pair: Floats, turn: Floats, signed: bool) -> None:
    x, y = pair[MAJOR], pair[MINOR]
    for axis in range(2):
        from_x, from_y = turn[axis, MAJOR] * x, turn[axis, MINOR] * y
        pair[axis] = from_x + from_y if signed else abs(from_x) + abs(from_y)


@routine
def adapt_diagram(points: Records, count: int, member: Record) -> None:
    keep_apart()
    for index in range(count):
        point = points[index]
        for pair in (point.M, point.V_before, point.V_after, point.w):
            _turn(pair, member.turn, True)
        for pair in (point.M_spread, point.V_spread):
            _turn(pair, member.turn, False)
        most, least = (
            point.compression + point.compression_spread,
            point.compression - point.compression_spread,
        )
        if member.tension_only and most > 0.0:
            tension = max(SLACK_FACTOR * most, -least)
            point.compression, point.compression_spread, most, least = -0.5 * tension, 0.5 * tension, 0.0, 0.0
        # In tension, kte allows for the eccentricity instead (7.3.2).
        most, least = max(most, 0.0), max(least, 0.0)
        for axis in range(2):
            point.M[axis] += member.eccentricity[axis] * 0.5 * (most + least)
            point.M_spread[axis] += abs(member.eccentricity[axis]) * 0.5 * (most - least)
