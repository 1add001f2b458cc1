"""What the benchmark runs: each everyday job, as rotaxes and as its peers spell it.

Every contender starts from or ends in degrees, and works on its own types. SciPy is told to
skip its check of a float64 matrix, which would treble its time.
"""

import math
from collections.abc import Callable
from itertools import pairwise
from math import cos, degrees, sin
from typing import NamedTuple

import numpy as np
from pyglet.math import Mat3, Mat4, Vec3
from pyglm import glm
from pytransform3d.rotations import euler_from_matrix, matrix_from_euler
from scipy.spatial.transform import Rotation, Slerp
from transforms3d.affines import compose
from transforms3d.euler import euler2mat, mat2euler, quat2euler

import rotaxes as rx
from rotaxes import formulas
from support.helpers import flat, random_triples

ANGLES = random_triples(500)
RANGES = {
    "within ±180": ANGLES,
    "0 to 360": [(x + 180, y + 180, z + 180) for x, y, z in ANGLES],
    "grown to ±36,000": random_triples(500, 36_000),
}
INT_RANGES = {
    f"whole, {span}": [tuple(map(round, triple)) for triple in angles]
    for span, angles in RANGES.items()
}
INT_ANGLES = INT_RANGES["whole, within ±180"]
PLACEMENTS = {  # angles, a position and a scale
    "floats, one scale": (ANGLES, (1.0, 0.0, 0.0), 2.0),
    "floats, three scales": (ANGLES, (1.0, 0.0, 0.0), (2.0, 3.0, 4.0)),
    "ints, one scale": (INT_ANGLES, (1, 0, 0), 2),
    "ints, three scales": (INT_ANGLES, (1, 0, 0), (2, 3, 4)),
}
RADIANS = math.pi / 180
PYGLET_X, PYGLET_Y, PYGLET_Z = Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)
GLM_X, GLM_Y, GLM_Z = glm.dvec3(1, 0, 0), glm.dvec3(0, 1, 0), glm.dvec3(0, 0, 1)


def floor(angles):
    """Rx Ry Rz, bare: no checks, no reduction, one order."""
    x, y, z = angles
    x, y, z = x * RADIANS, y * RADIANS, z * RADIANS
    sx, cx = sin(x), cos(x)
    sy, cy = sin(y), cos(y)
    sz, cz = sin(z), cos(z)
    return (
        cy*cz,  sx*sy*cz + cx*sz, sx*sz - cx*sy*cz, 0.0,
        -cy*sz, cx*cz - sx*sy*sz, cx*sy*sz + sx*cz, 0.0,
        sy,     -sx*cy,           cx*cy,            0.0,
        0.0,    0.0,              0.0,              1.0,
    )  # fmt: skip


def scipy_matrix(angles):
    return Rotation.from_euler("XYZ", angles, degrees=True).as_matrix()


def scipy_angles(matrix):
    rotation = Rotation.from_matrix(matrix, assume_valid=True)
    return rotation.as_euler("XYZ", degrees=True, suppress_warnings=True)


def scipy_repair(matrix):
    """Like scipy_angles, but with SciPy's check and repair of the matrix."""
    return Rotation.from_matrix(matrix).as_euler("XYZ", degrees=True)


def transforms3d_matrix(angles):
    x, y, z = angles
    return euler2mat(x * RADIANS, y * RADIANS, z * RADIANS, "rxyz")


def transforms3d_placed(angles, position, zooms):
    x, y, z = angles
    return compose(position, euler2mat(x * RADIANS, y * RADIANS, z * RADIANS, "rxyz"), zooms)


def transforms3d_angles(matrix):
    x, y, z = mat2euler(matrix, "rxyz")
    return degrees(x), degrees(y), degrees(z)


def pytransform3d_matrix(angles):
    x, y, z = angles
    return matrix_from_euler((x * RADIANS, y * RADIANS, z * RADIANS), 0, 1, 2, False)


def pytransform3d_angles(matrix):
    return np.degrees(euler_from_matrix(matrix, 0, 1, 2, False))


def pyglet_matrix(angles):
    x, y, z = angles
    matrix = Mat4.from_rotation(x * RADIANS, PYGLET_X)
    return matrix.rotate(y * RADIANS, PYGLET_Y).rotate(z * RADIANS, PYGLET_Z)


def pyglm_matrix(angles, identity=glm.dmat4(), rotate=glm.rotate):  # noqa: B008
    x, y, z = angles
    matrix = rotate(identity, x * RADIANS, GLM_X)
    return rotate(rotate(matrix, y * RADIANS, GLM_Y), z * RADIANS, GLM_Z)


def pyglm_angles(matrix):
    """eulerAngles reads only "zyx", and the inverse of "xyz" is "zyx" with the angles negated."""
    return glm.eulerAngles(glm.conjugate(glm.quat_cast(matrix))) / -RADIANS


def rows_of_16(matrix):
    return [matrix[i:12:4] for i in range(3)]


def rows_of_array(matrix):
    return np.array(matrix)[:3, :3].tolist()


class Contender(NamedTuple):
    name: str
    module: str  # what a user imports
    matrix: Callable  # angles -> its own matrix
    rows: Callable  # its own matrix -> nested rows
    angles: Callable | None = None  # its own matrix -> angles
    from_rows: Callable = np.array


BASELINE_IMPORT = "dataclasses, typing, math"
CONTENDERS = [
    Contender("the floor", BASELINE_IMPORT, floor, rows_of_16),
    Contender("**rotaxes**, 16 floats", "rotaxes", rx.angles_to_modelview, rows_of_16),
    Contender(
        "**rotaxes**, `Axes`",
        "rotaxes",
        rx.angles_to_axes,
        lambda axes: axes.rows,
        rx.axes_to_angles,
        lambda rows: rx.Axes(*zip(*rows)),
    ),
    Contender(
        "PyGLM",
        "pyglm.glm",
        pyglm_matrix,
        rows_of_array,
        pyglm_angles,
        lambda rows: glm.dmat3(*zip(*rows)),
    ),
    Contender(
        "transforms3d",
        "transforms3d.euler",
        transforms3d_matrix,
        rows_of_array,
        transforms3d_angles,
    ),
    Contender(
        "pytransform3d",
        "pytransform3d.rotations",
        pytransform3d_matrix,
        rows_of_array,
        pytransform3d_angles,
    ),
    Contender("pyglet", "pyglet.math", pyglet_matrix, rows_of_16),
    Contender("SciPy", "scipy.spatial.transform", scipy_matrix, rows_of_array, scipy_angles),
]


def everyday_jobs():
    """Yield (job, who, function, its argument tuples). Ours run in all six orders.

    Jobs that are named "job; variant" share one row of the manual's table.

    Each job starts with ours in "xyz", the order of its peers, so that the results can be compared.
    """
    axes, points = [*map(rx.angles_to_axes, ANGLES)], random_triples(len(ANGLES), 10, seed=2)
    doubles = [np.array(a.rows) for a in axes]
    singles = [matrix.astype("float32") for matrix in doubles]
    quaternions = [rx.axes_to_quaternion(a, "wxyz") for a in axes]
    pyglets, vectors = [Mat3(*flat(a)) for a in axes], [Vec3(*p) for p in points]

    def ours(job, function, values):
        return [(job, "rotaxes", function, [(v, order) for v in values]) for order in rx.ORDERS]

    def each(values):
        return [(value,) for value in values]

    def pairs(values):
        return list(pairwise(values))

    def from_matrix(matrix, order):
        return rx.axes_to_angles(rx.matrix_to_axes(matrix), order)

    def from_quaternion(quaternion, order):
        return rx.axes_to_angles(rx.quaternion_to_axes(quaternion, "wxyz"), order)

    def transforms3d_quaternion(quaternion):
        x, y, z = quat2euler(quaternion, "rxyz")
        return degrees(x), degrees(y), degrees(z)

    def transforms3d_single(matrix):
        x, y, z = mat2euler(matrix.astype(float), "rxyz")  # with NumPy 2 it takes only float64
        return degrees(x), degrees(y), degrees(z)

    def scipy_slerp(start, end):
        return Slerp((0, 1), Rotation.concatenate((start, end)))(0.3)

    for job, function, kinds in (
        ("`angles_to_modelview` of floats", rx.angles_to_modelview, RANGES),
        ("`angles_to_modelview` of ints", rx.angles_to_modelview, INT_RANGES),
        ("`angles_to_axes`", rx.angles_to_axes, RANGES | INT_RANGES),
    ):
        for span, angles in kinds.items():
            yield from ours(f"{job}; {span}", function, angles)
            yield f"{job}; {span}", "transforms3d", transforms3d_matrix, each(angles)
    for span, (angles, position, scale) in PLACEMENTS.items():
        job = f"`angles_to_modelview` with a position and a scale; {span}"
        for order in rx.ORDERS:
            calls = [(a, order, position, scale) for a in angles]
            yield job, "rotaxes", rx.angles_to_modelview, calls
        zooms = scale if isinstance(scale, tuple) else (scale,) * 3  # it takes no single number
        yield job, "transforms3d", transforms3d_placed, [(a, position, zooms) for a in angles]
    job = "`axes_to_angles`"
    yield from ours(job, rx.axes_to_angles, axes)
    yield job, "transforms3d", transforms3d_angles, each(doubles)
    job = "float64 NumPy 3x3 to angles"
    yield from ours(job, from_matrix, doubles)
    yield job, "transforms3d", transforms3d_angles, each(doubles)
    yield job, "SciPy", scipy_angles, each(doubles[:50])
    job = "the same, unchecked, by `formulas`"
    yield from ours(job, lambda m, order: formulas.axes_to_angles(m.T.tolist(), order), doubles)
    yield job, "transforms3d", transforms3d_angles, each(doubles)
    job = "float32 NumPy 3x3 to angles"
    yield from ours(job, from_matrix, singles)
    yield job, "transforms3d", transforms3d_single, each(singles)
    yield job, "SciPy", scipy_repair, each(singles[:50])
    job = "`modelview_to_axes`"
    yield job, "rotaxes", rx.modelview_to_axes, each(map(rx.axes_to_modelview, axes))
    job = "quaternion to angles"
    yield from ours(job, from_quaternion, quaternions)
    yield job, "transforms3d", transforms3d_quaternion, each(quaternions)
    job = "`look_at` and `axes_to_view`"
    yield job, "rotaxes", lambda e, t: rx.axes_to_view(rx.look_at(e, t), e), pairs(points)
    yield job, "pyglet", lambda e, t: Mat4.look_at(e, t, PYGLET_Y), pairs(vectors)
    job = "`axes @ vector`"
    yield job, "rotaxes", lambda a, v: a @ v, list(zip(axes, points))
    yield job, "pyglet", lambda a, v: a @ v, list(zip(pyglets, vectors))
    yield job, "NumPy", lambda a, v: a @ v, list(zip(doubles, np.array(points)))
    job = "`a @ b`"
    yield job, "rotaxes", lambda a, b: a @ b, pairs(axes)
    yield job, "pyglet", lambda a, b: a @ b, pairs(pyglets)
    job = "`slerp`"
    yield job, "rotaxes", lambda a, b: rx.slerp(a, b, 0.3), pairs(axes)
    yield job, "SciPy", scipy_slerp, pairs([*map(Rotation.from_matrix, doubles[:20])])
