"""Small operations for which Numba's own code is slow. Python runs them as written."""

from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, type_callable

from steelsieve.kernels.jit import Record
from steelsieve.kernels.verdicts import LANES

_Emit = Callable[..., Any]


def any_above(these: Any, those: Any) -> bool:
    """Whether any lane of one row is greater than that of the other, or either is NaN."""
    return not (these <= those).all()


def any_new_bits(these: Any, those: Any) -> bool:
    """Whether any lane of one row has a bit that the other's lacks."""
    return bool((these & ~those).any())


def copy_lanes(target: Any, source: Any) -> None:
    """Fill a row from the start of another."""
    target[:] = source[:LANES]


def copy_record(target: Record, source: Record) -> None:
    """Numba assigns a record byte by byte, which is slow both to compile and to run."""
    for name in source.dtype.names:
        target[name] = source[name]


def round_twice(target: Record, source: Record) -> None:
    """Each row of doubles in a record becomes a row of singles that holds it twice."""
    for name in source.dtype.names:
        target[name] = np.tile(source[name], 2)


def prefetch(values: Any, index: int) -> None:
    """Start to bring a value into the cache. It may lie beyond the array."""


def in_lanes() -> None:
    """As the last statement of a short loop over lanes, has it vectorised where it would be unrolled."""


def _compiles(function: Callable[..., Any], result: Any, *kinds: Any) -> Callable[[_Emit], _Emit]:
    """`emit` gets the builder and each argument's value, but for a row a pointer to its vector of lanes."""

    def register(emit: _Emit) -> _Emit:
        def lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            def pointer(row: Any, value: Any) -> Any:
                start = context.make_array(row)(context, builder, value).data
                return builder.bitcast(start, _vector(context.get_value_type(row.dtype), LANES))

            given = zip(signature.args, arguments, strict=True)
            values = (pointer(kind, each) if isinstance(kind, types.Array) else each for kind, each in given)
            return emit(builder, *values, kinds=signature.args) or context.get_dummy_value()

        type_callable(function)(lambda _: (lambda first, second: result) if kinds else lambda: result)
        lower_builtin(function, *kinds)(lower)
        return emit

    return register


def _vector(element: Any, count: int) -> Any:
    return ir.VectorType(element, count).as_pointer()


def _any(builder: Any, lanes: Any) -> Any:
    mask = ir.IntType(LANES)
    return builder.icmp_signed("!=", builder.bitcast(lanes, mask), mask(0))


@_compiles(any_above, types.boolean, types.Array, types.Array)
def _any_above(builder: Any, these: Any, those: Any, kinds: Any) -> Any:
    these, those = builder.load(these, align=4), builder.load(those, align=4)
    return _any(builder, builder.fcmp_unordered(">", builder.fpext(these, those.type), those))


@_compiles(any_new_bits, types.boolean, types.Array, types.Array)
def _any_new_bits(builder: Any, these: Any, those: Any, kinds: Any) -> Any:
    these, those = builder.load(these, align=4), builder.load(those, align=4)
    return _any(
        builder, builder.icmp_signed("!=", builder.or_(builder.sext(these, those.type), those), those)
    )


@_compiles(copy_lanes, types.none, types.Array, types.Array)
def _copy_lanes(builder: Any, target: Any, source: Any, kinds: Any) -> None:
    builder.store(builder.load(source, align=4), target, align=4)


@_compiles(copy_record, types.none, types.Record, types.Record)
def _copy_record(builder: Any, target: Any, source: Any, kinds: Any) -> None:
    assert kinds[0] == kinds[1]
    cgutils.raw_memmove(builder, target, source, cgutils.intp_t(kinds[0].size), 1)


@_compiles(round_twice, types.none, types.Record, types.Record)
def _round_twice(builder: Any, target: Any, source: Any, kinds: Any) -> None:
    assert list(kinds[0].fields) == list(kinds[1].fields) and kinds[0].size == kinds[1].size
    twice = ir.VectorType(ir.IntType(32), 2 * LANES)(2 * list(range(LANES)))
    source = builder.bitcast(source, _vector(ir.DoubleType(), LANES))
    target = builder.bitcast(target, _vector(ir.FloatType(), 2 * LANES))
    for row in range(len(kinds[0].fields)):
        doubles = builder.load(cgutils.gep(builder, source, row), align=4)
        singles = builder.fptrunc(doubles, ir.VectorType(ir.FloatType(), LANES))
        builder.store(
            builder.shuffle_vector(singles, singles, twice), cgutils.gep(builder, target, row), align=4
        )


@_compiles(prefetch, types.none, types.Array, types.Integer)
def _prefetch(builder: Any, values: Any, index: Any, kinds: Any) -> None:
    start, word = builder.bitcast(values, ir.DoubleType().as_pointer()), ir.IntType(32)
    address = builder.bitcast(builder.gep(start, [index]), cgutils.voidptr_t)
    signature = ir.FunctionType(ir.VoidType(), [address.type, word, word, word])
    hint = cgutils.get_or_insert_function(builder.module, signature, "llvm.prefetch.p0")
    builder.call(hint, [address, word(0), word(3), word(1)])  # to be read, and kept near; data


@_compiles(in_lanes, types.none)
def _in_lanes(builder: Any, kinds: Any) -> None:
    def branch_back(target: Any) -> Any:
        del builder.branch
        module, instruction = builder.module, builder.branch(target)
        hint = module.add_metadata([ir.MetaDataString(module, "llvm.loop.unroll.disable")])
        loop = ir.MDValue(module, (), name=str(len(module.metadata)))
        loop.operands = (loop, hint)  # a loop's metadata starts with itself
        instruction.set_metadata("llvm.loop", loop)
        return instruction

    builder.branch = branch_back  # LLVM takes the hint on the branch that closes the loop
