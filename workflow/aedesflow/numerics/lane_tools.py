"""What the solver needs of the vector type in `occupancy.lanes`: maxima, and a table look-up."""

from collections.abc import Callable, Sequence
from itertools import batched
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

type _Typed = tuple[Any, Callable[..., Any]]
_intrinsic: Callable[[Callable[..., _Typed]], Callable[..., Any]] = intrinsic


def _pick(builder: Any, left: Any, right: Any, places: Sequence[int]) -> Any:
    chosen = ir.Constant(ir.VectorType(ir.IntType(32), len(places)), list(places))
    return builder.shuffle_vector(left, right, chosen)


def _larger(builder: Any, left: Any, right: Any) -> Any:
    return builder.select(builder.fcmp_ordered(">", left, right), left, right)


@_intrinsic
def maximum(_: Any, left: Any, right: Any) -> _Typed:
    """The larger of the two in each lane."""
    return left(left, right), lambda context, builder, signature, both: _larger(builder, *both)


@_intrinsic
def largest(_: Any, lanes: Any) -> _Typed:
    """The largest of the lanes."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        vector = arguments[0]
        while half := vector.type.count // 2:
            halves = (_pick(builder, vector, vector, range(at, at + half)) for at in (0, half))
            vector = _larger(builder, *halves)
        return builder.extract_element(vector, ir.IntType(32)(0))

    return types.float64(lanes), generate


@_intrinsic
def interpolate(_: Any, table: Any, origin: Any, position: Any) -> _Typed:
    """Four values in each lane, on the lines of the table's row at its `position`.

    A row is four values at position 0, then their slopes. The first row stands for position
    `origin`. Positions are positive, and are not checked.
    """

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(table)(context, builder, arguments[0]).data
        _, first_row, positions = arguments
        lanes, row_type = positions.type.count, ir.VectorType(ir.DoubleType(), 4)
        data = builder.bitcast(data, row_type.as_pointer())
        data = builder.gep(data, [builder.mul(first_row, first_row.type(-2))])
        whole = builder.fptosi(positions, ir.VectorType(ir.IntType(32), lanes))
        # Through memory, a lane costs a load in place of two shuffles.
        offsets, places = (
            _spilled(builder, each) for each in (builder.add(whole, whole), positions)
        )
        rows = []
        for lane in map(ir.IntType(32), range(lanes)):
            offset, place = (builder.load(builder.gep(each, [lane])) for each in (offsets, places))
            row = builder.gep(data, [offset])
            value, slope = (
                builder.load(builder.gep(row, [lane.type(at)]), align=8, typ=row_type)
                for at in (0, 1)
            )
            first = builder.insert_element(row_type(ir.Undefined), place, lane.type(0))
            rise = builder.fmul(_pick(builder, first, first, [0] * 4), slope, flags=("contract",))
            rows.append(builder.fadd(value, rise, flags=("contract",)))
        both = _join(builder, rows)
        columns = [_pick(builder, both, both, range(at, 4 * lanes, 4)) for at in range(4)]
        return context.make_tuple(builder, signature.return_type, columns)

    return types.UniTuple(position, 4)(table, types.int64, position), generate


def _spilled(builder: Any, vector: Any) -> Any:
    """The address of a copy's first element, which the optimiser will not see through."""
    slot = cgutils.alloca_once(builder, vector.type)
    builder.store(vector, slot)
    first = builder.bitcast(slot, vector.type.element.as_pointer())
    hide = ir.FunctionType(first.type, [first.type])
    return builder.asm(hide, "", "=r,0", [first], side_effect=False)


def _join(builder: Any, vectors: list[Any]) -> Any:
    while len(vectors) > 1:
        places = range(2 * vectors[0].type.count)
        vectors = [_pick(builder, left, right, places) for left, right in batched(vectors, 2)]
    return vectors[0]
