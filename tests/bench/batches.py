"""What the benchmark runs on whole arrays: the manual's recipes, and peers."""

import subprocess
import sys
import tempfile
from math import asin, atan2, degrees
from pathlib import Path

import numba
import numpy as np

import rotaxes as rx
from contenders import floor, scipy_angles, scipy_matrix, scipy_repair
from support import manual
from support.helpers import random_triples

BATCH_SIZE = 100_000
BATCH = np.array(random_triples(BATCH_SIZE))
WAY_OUT, WAY_BACK = "angles to matrices", "matrices to angles"
BATCH_COLUMNS = (
    "bare, in Numba",
    "rotaxes, in Numba",
    "bare, in NumPy",
    "rotaxes, in NumPy",
    "SciPy",
)

RECIPES = manual.run("batch back", **manual.run("batch"))  # this also registers the formulas
many_modelviews, many_angles = RECIPES["many_modelviews"], RECIPES["many_angles"]
compiled_floor = numba.njit(floor)
SCRATCH = tempfile.TemporaryDirectory()  # removed when Python exits
manual.write_array_formulas(SCRATCH.name)
sys.path.append(SCRATCH.name)
NUMPY_RECIPE = compile(manual.example("numpy batch"), "the manual", "exec")


def numpy_recipe(angles, order):
    exec(NUMPY_RECIPE, names := {"angles": angles, "order": order})
    return names["matrices"]


@numba.njit
def floor_modelviews(angles):
    modelviews = np.empty((len(angles), 16))
    for i, (x, y, z) in enumerate(angles):
        modelviews[i] = compiled_floor((x, y, z))
    return modelviews


COMPILED_FLOOR_JOB = floor_modelviews, [(BATCH,)]


def numpy_matrices(angles):
    """The floor's formula on whole arrays."""
    radians = np.radians(angles.T)
    (sx, sy, sz), (cx, cy, cz) = np.sin(radians), np.cos(radians)
    rows = (
        (cy*cz,            -cy*sz,           sy),
        (sx*sy*cz + cx*sz, cx*cz - sx*sy*sz, -sx*cy),
        (sx*sz - cx*sy*cz, cx*sy*sz + sx*cz, cx*cy),
    )  # fmt: skip
    return np.array(rows).transpose(2, 0, 1)


@numba.njit
def floor_angles(matrices):
    """The textbook way back from Rx Ry Rz, which fails at gimbal lock."""
    angles = np.empty((len(matrices), 3))
    for i, m in enumerate(matrices):
        x, y, z = atan2(-m[1, 2], m[2, 2]), asin(m[0, 2]), atan2(-m[0, 1], m[0, 0])
        angles[i] = degrees(x), degrees(y), degrees(z)
    return angles


def numpy_angles(m):
    """The same formula on whole arrays."""
    x, z = np.arctan2(-m[:, 1, 2], m[:, 2, 2]), np.arctan2(-m[:, 0, 1], m[:, 0, 0])
    return np.degrees(np.column_stack((x, np.arcsin(m[:, 0, 2]), z)))


def batch_jobs():
    """Yield (job, who, function, its one argument tuple in a list), as everyday_jobs does."""
    matrices = scipy_matrix(BATCH)
    checked = WAY_BACK + ", with SciPy's check"
    for job, batch, ours, peers in (
        (WAY_OUT, BATCH, many_modelviews, (floor_modelviews, numpy_matrices, scipy_matrix)),
        (WAY_BACK, matrices, many_angles, (floor_angles, numpy_angles, scipy_angles)),
    ):
        for order in rx.ORDERS:
            yield job, "rotaxes, in Numba", ours, [(batch, order)]
        for who, function in zip(("bare, in Numba", "bare, in NumPy", "SciPy"), peers):
            yield job, who, function, [(batch,)]
    for order in rx.ORDERS:
        yield WAY_OUT, "rotaxes, in NumPy", numpy_recipe, [(BATCH, order)]
    yield checked, "SciPy", scipy_repair, [(matrices,)]


FIRST_CALL = """
{setup}
import time, numpy
angles, order = numpy.random.default_rng(1).uniform(-180, 180, ({size}, 3)), "xyz"
start = time.perf_counter()
{call}
print(time.perf_counter() - start)
"""


def first_call_seconds():
    """The first batch of a new program, which pays for any compiling and for fresh memory."""
    recipe = manual.example("batch")
    programs = {
        "Numba": (recipe, "many_modelviews(angles)"),
        "Numba, cached": (recipe.replace("njit", "njit(cache=True)"), "many_modelviews(angles)"),
        "NumPy": manual.example("numpy batch").split("\n\n"),
        "SciPy": (
            "from scipy.spatial.transform import Rotation",
            "Rotation.from_euler('XYZ', angles, degrees=True).as_matrix()",
        ),
    }
    seconds = {}
    for i, (who, (setup, call)) in enumerate(programs.items()):
        script = Path(SCRATCH.name, f"program_{i}.py")
        script.write_text(FIRST_CALL.format(setup=setup, size=BATCH_SIZE, call=call), "utf-8")
        runs = [subprocess.check_output([sys.executable, script]) for _ in range(5)]
        seconds[who] = min(map(float, runs))
    return seconds
