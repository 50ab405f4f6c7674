"""Switches that turn mutants on in running code, Python or compiled, so that all share one compile."""

import math

import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, type_callable

ROOM = 1 << 15
_STATE = np.zeros(2 * ROOM)
setting = _STATE[:ROOM]  # by mutant: 0 is off, and else the share by which a figure moves
reached = _STATE[ROOM:]
binding.add_symbol("mutation_state", _STATE.ctypes.data)  # a name, unlike an address, can be cached


def scale(mutant):
    reached[mutant] = 1.0
    return 1.0 + float(setting[mutant])


def forced(mutant, truth):
    """`mutant` makes a comparison false, and the next makes it true."""
    if getattr(truth, "ndim", 0):
        return truth
    mutant += not truth
    reached[mutant] = 1.0
    return not truth if setting[mutant] else truth


def dropped(mutant, value, sign):
    """An argument of min (`sign` 1) or max (-1), which the mutant puts out of the running."""
    reached[mutant] = 1.0
    return sign * math.inf if setting[mutant] else value


def _read(builder, mutant):
    double = ir.DoubleType()
    state = builder.module.globals.get("mutation_state")
    state = state or ir.GlobalVariable(builder.module, ir.ArrayType(double, 2 * ROOM), "mutation_state")
    builder.store(double(1.0), cgutils.gep(builder, state, 0, builder.add(mutant, mutant.type(ROOM))))
    return builder.load(cgutils.gep(builder, state, 0, mutant))


def _is_on(builder, mutant):
    return builder.fcmp_ordered("!=", _read(builder, mutant), ir.DoubleType()(0.0))


type_callable(scale)(lambda _: lambda mutant: types.float64)
type_callable(forced)(lambda _: lambda mutant, truth: types.boolean)
type_callable(dropped)(lambda _: lambda mutant, value, sign: types.unliteral(value))


@lower_builtin(scale, types.Integer)
def _lower_scale(context, builder, signature, arguments):
    return builder.fadd(ir.DoubleType()(1.0), _read(builder, arguments[0]))


@lower_builtin(forced, types.Integer, types.Boolean)
def _lower_forced(context, builder, signature, arguments):
    mutant, truth = arguments
    mutant = builder.add(mutant, builder.zext(builder.not_(truth), mutant.type))
    return builder.xor(truth, _is_on(builder, mutant))


@lower_builtin(dropped, types.Integer, types.Any, types.Integer)
def _lower_dropped(context, builder, signature, arguments):
    (mutant, value, sign), kind = arguments, signature.return_type
    if isinstance(kind, types.Boolean):
        return value
    ends = (math.inf, -math.inf) if isinstance(kind, types.Float) else (kind.maxval, kind.minval)
    far = builder.select(builder.icmp_signed(">", sign, sign.type(0)), *map(value.type, ends))
    return builder.select(_is_on(builder, mutant), far, value)
