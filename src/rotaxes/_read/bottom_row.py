"""The bottom row of a 4x4, which must be (0, 0, 0, 1).

The numbers cannot prove why a row is wrong, so the error offers each possible cause as an "if".
"""

from collections.abc import Sequence
from typing import Any, Literal

from .._maths import Floats, Matrix
from .advice import IN_FOURS, Goal, first_step

Form = Literal["rows", "columns", "16 numbers"]  # how the caller's matrix was read

_NEGLIGIBLE = 1e-6  # up to this size, an entry that should be 0 is float32 rounding
_IF_NEGATED = "If the whole matrix was negated, negate it back"
_IF_UNSET = "If the row is only rounding noise, or was left as zeros, set it to (0, 0, 0, 1)"
_IF_PROJECTION = "If the matrix is a projection, it belongs in GL_PROJECTION"


def drop_bottom_row(
    columns: Sequence[Floats], given: Any, name: str, goal: Goal, form: Form
) -> tuple[Matrix, Floats]:
    """Check the row, and return the upper left 3x3 block and the last column.

    `given` is the caller's own value, which the columns were read from.
    """
    left, up, forward, last = columns
    row = left[3], up[3], forward[3], last[3]
    if _is_affine(row):
        return (left[:3], up[:3], forward[:3]), last
    sentences = [f"{name} must have a bottom row of (0, 0, 0, 1), got {row}"]
    if _is_affine(last):  # otherwise the other layout's reader would send the caller back here
        step = first_step(given, is_nested=form != "16 numbers")
        sentences.append(step + _if_transposed(row[:3], goal, form))
    sentences.append(_IF_NEGATED if row[3] < 0.0 else _IF_UNSET)
    sentences.append(_IF_PROJECTION)
    raise ValueError(". ".join(sentences))


def _is_affine(row: Floats) -> bool:
    """Whether it can be a bottom row. Any positive w will do, since w only divides the matrix."""
    x, y, z, w = row
    return max(abs(x), abs(y), abs(z)) <= _NEGLIGIBLE and w > 0.0


def _if_transposed(xyz: Floats, goal: Goal, form: Form) -> str:
    """The call for the other layout. It is a _parts reader, because those accept a mirror too."""
    rows = IN_FOURS if form == "16 numbers" else "m"
    if goal == "camera":
        return f"If {xyz} is the translation, use axes, eye = view_to_camera(zip(*{rows}))"
    call = "modelview_to_parts(m)" if form == "rows" else f"matrix_to_parts({rows})"
    return f"If {xyz} is the position, use axes, position, scale = {call}"
