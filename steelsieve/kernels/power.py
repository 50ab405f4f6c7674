"""x ** y without a call to the maths library, which would stop a loop from vectorising."""

import math
from collections.abc import Callable
from typing import Any

from numba import types
from numba.extending import intrinsic, overload

_MANTISSA_BITS = 52
_ONE = 0x3FF0000000000000
_ROOT_HALF = 0x3FE6A09E667F3BCD
_TWO_TO_52 = 0x4330000000000000
_ROUNDER = 1.5 * 2.0**52  # adding it leaves the nearest integer in the low bits
_FIFTH_ROOT_BIAS = int(1.2 * (1023 - 0.045) * 2**52)
_LN2 = math.log(2.0)


def power(x: float, y: float) -> float:
    """x ** y for x >= 0 and 1 <= y <= 2. Compiled, it is good to 1e-11."""
    return float(x**y)


def power_7_5(x: float) -> float:
    """x ** 1.4 for x >= 0. Compiled, it is good to 1e-14, and takes half the time of `power`."""
    return float(x**1.4)


def _reinterpret(source: Any, target: Any) -> Any:
    def definition(typing_context: Any, value: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return builder.bitcast(arguments[0], context.get_value_type(target))

        return target(source), generate

    return intrinsic(definition)


_bits_of = _reinterpret(types.float64, types.int64)
_float_of = _reinterpret(types.int64, types.float64)


def _polynomial_power(x: float, y: float) -> float:
    # x = m * 2**k with m within a factor of root 2 of 1. Integer conversions are avoided: AVX2 has none.
    bits = _bits_of(min(max(x, 1e-100), 1e100))
    biased_k = ((bits + (_ONE - _ROOT_HALF)) >> _MANTISSA_BITS) & 0x7FF
    m = _float_of(bits - (biased_k << _MANTISSA_BITS) + _ONE)
    k = _float_of(biased_k | _TWO_TO_52) - (2.0**52 + 1023.0)

    # ln m = 2 atanh s. Terms are paired to shorten the chain of dependent operations.
    s = (m - 1.0) / (m + 1.0)
    s2 = s * s
    s4 = s2 * s2
    series = (1.0 + s2 * (1 / 3)) + s4 * (
        (1 / 5 + s2 * (1 / 7)) + s4 * ((1 / 9 + s2 * (1 / 11)) + s4 * (1 / 13))
    )
    z = y * (k + (2.0 / _LN2) * s * series)

    rounded = z + _ROUNDER
    r = (z - (rounded - _ROUNDER)) * _LN2
    r2 = r * r
    r4 = r2 * r2
    exponential = ((1.0 + r) + r2 * (1 / 2 + r * (1 / 6))) + r4 * (
        ((1 / 24 + r * (1 / 120)) + r2 * (1 / 720 + r * (1 / 5040)))
        + r4 * ((1 / 40320 + r * (1 / 362880)) + r2 * (1 / 3628800))
    )
    result: float = _float_of(_bits_of(exponential) + (_bits_of(rounded) << _MANTISSA_BITS))
    return result if x > 0.0 else x  # keeps 0 and NaN


def _iterated_power_7_5(x: float) -> float:
    # A float's bits are nearly its logarithm, so a fifth of them gives y = x ** -0.2 within 4%.
    bounded = min(max(x, 1e-100), 1e100)
    y = _float_of(_FIFTH_ROOT_BIAS - ((_bits_of(bounded) >> 32) & 0x7FFFFFFF) * (2**32 // 5))
    # With e = 1 - x y⁵, the true y is y (1 - e) ** -0.2, and x ** 1.4 is x² y³ (1 - e) ** -0.6.
    y2 = y * y
    e = 1.0 - (bounded * y) * (y2 * y2)
    y *= (1.0 + 0.2 * e) + (e * e) * (0.12 + 0.088 * e)
    y2, xy = y * y, x * y
    e = 1.0 - (bounded * y) * (y2 * y2)
    result: float = (xy * xy) * y * ((1.0 + 0.6 * e) + (e * e) * (0.48 + 0.416 * e))
    return result


# Fused multiply-add alone: unlike full fastmath, it keeps NaN comparisons honest.
_OPTIONS = {"forceinline": True, "error_model": "numpy", "fastmath": {"contract"}}


@overload(power, jit_options=_OPTIONS, strict=False)  # type: ignore[untyped-decorator]
def _compiled_power(x: Any, y: Any) -> Callable[[float, float], float]:
    return _polynomial_power


@overload(power_7_5, jit_options=_OPTIONS, strict=False)  # type: ignore[untyped-decorator]
def _compiled_power_7_5(x: Any) -> Callable[[float], float]:
    return _iterated_power_7_5
