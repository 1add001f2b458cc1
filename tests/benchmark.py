"""Print a Markdown table of rotaxes against its peers. Not a test; needs the `peers` extra.

Times are the best of many interleaved rounds over the same seeded angles, as ratios to the
floor. Every contender starts from or ends in degrees, and works on its own matrix type.
SciPy is told to skip its check of the matrix, which would treble its time.
"""

import gc
import math
import os
import platform
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable
from importlib.metadata import version
from math import cos, degrees, sin
from typing import NamedTuple

import numpy as np
from pyglet.math import Mat4, Vec3
from pyglm import glm
from pytransform3d.rotations import euler_from_matrix, matrix_from_euler
from scipy.spatial.transform import Rotation
from transforms3d.euler import euler2mat, mat2euler

import precise
import rotaxes as rx
from helpers import QUARTER_TURNS, flat, random_triples

ROUNDS = 100
ANGLES = random_triples(500)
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


def transforms3d_matrix(angles):
    x, y, z = angles
    return euler2mat(x * RADIANS, y * RADIANS, z * RADIANS, "rxyz")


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
        lambda rows: rx.Axes(*map(rx.Vector3, *rows)),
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


def best_times(jobs):
    """Seconds per call for each job, which is a function and its argument tuples."""
    best = dict.fromkeys(jobs, math.inf)
    for _ in range(ROUNDS):
        for key, (function, calls) in jobs.items():
            best[key] = min(best[key], one_round(function, calls) / len(calls))
    return best


def one_round(function, calls):
    """The calls are spelled out, since function(*arguments) would slow the quick ones most."""
    start = time.perf_counter()
    if len(calls[0]) == 1:
        for (a,) in calls:
            function(a)
    elif len(calls[0]) == 2:
        for a, b in calls:
            function(a, b)
    else:
        for a, b, c in calls:
            function(a, b, c)
    return time.perf_counter() - start


def import_times(modules):
    """Best of 15 fresh interpreters each, with bytecode cached as it is once installed."""
    script = "import time; t = time.perf_counter(); import {}; print(time.perf_counter() - t)"
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    best = dict.fromkeys(modules, math.inf)
    for _ in range(15):
        for module in best:
            command = [sys.executable, "-c", script.format(module)]
            best[module] = min(
                best[module], float(subprocess.check_output(command, env=environment))
            )
    return best


def memory(function):
    """Bytes per result while results are held, and bytes per call still there once they go."""
    inputs, results = random_triples(10_000), [None] * 10_000
    gc.collect()  # which also empties the free lists, whose reuse tracemalloc cannot see
    tracemalloc.start()
    for i, angles in enumerate(inputs):
        results[i] = function(angles)
    held = tracemalloc.get_traced_memory()[0]
    del results
    gc.collect()
    kept = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    return held / len(inputs), kept / len(inputs)


def worst_error(contender, triples):
    return max(precise.error(contender.rows(contender.matrix(a)), a) for a in triples)


def exact_quarter_turns(contender):
    matrices = (flat(contender.rows(contender.matrix(angles))) for angles in QUARTER_TURNS)
    return sum(set(entries) <= {-1, 0, 1} for entries in matrices)


def error_near_the_lock(contender):
    """Read angles out of a matrix, then rebuild the matrix from them in high precision.

    Everyone gets the same matrices. They come from quaternions, so that their smallest
    entries hold rounding noise, as after any real calculation.
    """
    yaws = [lock + side * 10.0**-k for lock in (90, -90) for side in (1, -1) for k in range(17)]
    matrices = scipy_matrix([(x, yaw, z) for yaw in yaws for x, _, z in ANGLES[:10]]).tolist()
    return max(precise.error(m, contender.angles(contender.from_rows(m))) for m in matrices)


def speeds():
    """Time per call as a ratio to the floor, and the floor's own time."""
    jobs = {}
    for c in CONTENDERS:
        jobs[c.name, "there"] = c.matrix, [(a,) for a in ANGLES]
        if c.angles:
            jobs[c.name, "back"] = c.angles, [(c.matrix(a),) for a in ANGLES]
    for order in rx.ORDERS:
        jobs[order, "modelview"] = rx.angles_to_modelview, [(a, order) for a in ANGLES]
        jobs[order, "axes"] = rx.angles_to_axes, [(a, order) for a in ANGLES]
        jobs[order, "angles"] = rx.axes_to_angles, [(rx.angles_to_axes(a), order) for a in ANGLES]
    for case, calls in {
        "a position": [(a, "xyz", (1.0, 2.0, 3.0)) for a in ANGLES],
        "a list": [(list(a),) for a in ANGLES],
        "ints": [(tuple(map(round, a)),) for a in ANGLES],
        "angles within ±720°": [(a,) for a in random_triples(len(ANGLES), 720)],
    }.items():
        jobs[case, "case"] = rx.angles_to_modelview, calls
    batch = np.array(random_triples(10_000))
    jobs["SciPy batch"] = scipy_matrix, [(batch,)]
    jobs["NumPy batch"] = numpy_batch, [(batch,)]
    best = best_times(jobs)
    for key in "SciPy batch", "NumPy batch":
        best[key] /= len(batch)
    unit = best["the floor", "there"]
    return {key: seconds / unit for key, seconds in best.items()}, unit


def numpy_batch(angles):
    """The floor's formula on whole arrays."""
    radians = np.radians(angles.T)
    (sx, sy, sz), (cx, cy, cz) = np.sin(radians), np.cos(radians)
    rows = (
        (cy*cz,            -cy*sz,           sy),
        (sx*sy*cz + cx*sz, cx*cz - sx*sy*sz, -sx*cy),
        (sx*sz - cx*sy*cz, cx*sy*sz + sx*cz, cx*cy),
    )  # fmt: skip
    return np.array(rows).transpose(2, 0, 1)


def check_that_all_give_the_same_rotation():
    assert np.allclose(numpy_batch(np.array(ANGLES)), scipy_matrix(ANGLES), rtol=0, atol=1e-12)
    for c in CONTENDERS:
        assert worst_error(c, ANGLES) < 1e-12, c.name
        for angles in ANGLES if c.angles else []:
            matrix = c.matrix(angles)
            assert precise.error(c.rows(matrix), c.angles(matrix)) < 1e-9, c.name


def main():
    check_that_all_give_the_same_rotation()
    ratio, unit = speeds()
    imports = import_times(c.module for c in CONTENDERS)
    far = [tuple(1e6 + angle for angle in angles) for angles in ANGLES]
    heads = "to matrix | to angles | import | bytes | error, ±360° | at 1e6° | exact | near lock"
    print(f"| | {heads} |")
    print("|---" * 9 + "|")
    for c in CONTENDERS:
        cells = [
            c.name if c.module in (BASELINE_IMPORT, "rotaxes") else f"{c.name} {version(c.name)}",
            f"{ratio[c.name, 'there']:.1f}",
            f"{ratio[c.name, 'back']:.1f}" if c.angles else "",
            f"{imports[c.module] / imports[BASELINE_IMPORT]:.1f}",
            f"{memory(c.matrix)[0]:.0f}",
            f"{worst_error(c, random_triples(2000, 360)):.1e}",
            f"{worst_error(c, far):.1e}",
            f"{exact_quarter_turns(c)}",
            f"{error_near_the_lock(c):.1e}" if c.angles else "",
        ]
        print("|", " | ".join(cells), "|")

    def slowest(job):
        return f"{max(ratio[order, job] for order in rx.ORDERS):.2f}"

    cases = ", ".join(f"{key[0]} {value:.1f}" for key, value in ratio.items() if key[1] == "case")
    kept = max(memory(f)[1] for f in (rx.angles_to_modelview, rx.angles_to_axes))
    print(f"""
- Slowest order: `angles_to_modelview` {slowest("modelview")}, `angles_to_axes` \
{slowest("axes")}, `axes_to_angles` {slowest("angles")}.
- `angles_to_modelview` with {cases}.
- Per rotation in a batch of 10,000: SciPy {ratio["SciPy batch"]:.1f}, the formula in NumPy \
{ratio["NumPy batch"]:.1f}.
- rotaxes keeps {kept:.0f} bytes per call.
- The floor took {unit * 1e9:.0f} ns on Python {platform.python_version()}, \
{platform.system()} {platform.machine()}.""")


if __name__ == "__main__":
    main()
