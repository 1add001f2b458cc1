"""What to say about a 4x4 whose bottom row is not (0, 0, 0, 1).

The usual causes are a transposed matrix, whose position lands in that row, and a projection.
The numbers cannot prove either cause, so each is offered as an "if".
"""

from collections.abc import Sequence
from typing import Literal

from .._maths import Floats, Matrix, transpose
from .messages import IN_FOURS, Goal
from .rotations import fault_of

Form = Literal["rows", "columns", "16 numbers"]  # how the caller's matrix was read

NEGLIGIBLE = 1e-6  # up to this size, an entry that should be 0 is float32 rounding
_LEAST_POSITION = 1e-3  # a smaller bottom row is more likely noise than a transposed position


def diagnose_bottom_row(columns: Sequence[Floats], name: str, goal: Goal, form: Form) -> str:
    """The error message. It advises the other layout only if that call would succeed."""
    left, up, forward, last = columns
    x, y, z, w = bottom = left[3], up[3], forward[3], last[3]
    size = max(abs(x), abs(y), abs(z))
    if size <= NEGLIGIBLE:  # only w is wrong, and w divides the whole matrix
        kind = "mirrored" if w else "zero"
        return f"{name} has a {kind} scale: wanted 1 as its last number, got {w}"

    sentences = [f"{name} must have a bottom row of (0, 0, 0, 1), got {bottom}"]
    transpose_is_affine = max(map(abs, last[:3])) <= NEGLIGIBLE and w > 0.0
    if transpose_is_affine and size >= _LEAST_POSITION:
        sentences += _advise_transpose(transpose((left[:3], up[:3], forward[:3])), goal, form)
    sentences.append("If it is a projection, it belongs in GL_PROJECTION")
    return ". ".join(sentences)


def _advise_transpose(block: Matrix, goal: Goal, form: Form) -> list[str]:
    """Sentences that name the call for the other layout, or none if `block` would be refused."""
    looks = "column-major" if form == "rows" else "row-major"
    fault = fault_of(block)
    if fault == "mirrored" and goal != "camera":  # only the parts can hold a mirror
        looks, goal = f"{looks} and mirrored", "parts"
    elif fault:
        return []

    if form == "rows":
        cure = f"use modelview_to_{goal}"
    else:
        call = "view_to_camera(zip(*rows))" if goal == "camera" else f"matrix_to_{goal}(rows)"
        cure = ("make each row a list, and use " if form == "columns" else IN_FOURS) + call
    return [f"It looks {looks}", f"If so, {cure}"]
