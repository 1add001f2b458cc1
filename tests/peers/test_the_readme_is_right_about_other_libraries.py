"""The README's upload recipe and its table of spellings, run as they are printed."""

import doctest
import math

import numpy as np
import pytest
from pyglm.glm import mat3_cast, quat, rotate, vec3
from pytransform3d.rotations import matrix_from_euler
from scipy.spatial.transform import Rotation
from transforms3d.euler import euler2mat

import readme
import rotaxes as rx
from helpers import distance, every_order, random_triples

SPELLINGS = readme.table("The same rotation in other libraries")[:4]
UPLOADED = rx.angles_to_modelview((30, 45, 60))
NAMES = {f.__name__: f for f in (Rotation, euler2mat, matrix_from_euler, rotate, vec3)}


def gap(theirs, angles, order):
    matrix = theirs.as_matrix() if isinstance(theirs, Rotation) else np.array(theirs)[:3, :3]
    return distance(matrix.tolist(), rx.angles_to_axes(angles, order).rows)


def upload(name, peer):
    """Run the line of the recipe that starts with this name, as a doctest."""
    (line,) = (line for line in readme.blocks("python").splitlines() if line.startswith(name))
    example = doctest.DocTestParser().get_doctest(
        f">>> {line}", {"rx": rx, name: peer}, name, "", 0
    )
    doctest.DebugRunner(verbose=False).run(example)


def test_the_pyopengl_recipe_loads_the_matrix(gl):
    upload("GL", gl)
    assert distance(gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX).tolist(), UPLOADED) < 1e-7


def test_the_moderngl_recipe_sets_the_uniform(program):
    upload("program", program)
    assert distance(program["modelview"].value, UPLOADED) < 1e-7


@pytest.mark.parametrize(("library", "spelling", "unit", "note"), SPELLINGS)
def test_each_python_row_of_the_table_is_the_same_rotation(library, spelling, unit, note):
    convert = {"degrees": float, "radians": math.radians}[unit]
    for angles in random_triples(20):
        theirs = eval(spelling.strip("`"), NAMES | dict(zip("xyz", map(convert, angles))))
        assert gap(theirs, angles, "yxz") < (1e-6 if library == "PyGLM" else 2e-15)


@every_order
def test_the_spellings_carry_over_to_every_order(order):
    indices = ["xyz".index(letter) for letter in order]
    for angles in random_triples(20):
        turns = np.radians(angles)[indices]
        a, b, c = (rotate(turn, vec3(*np.eye(3)[i])) for turn, i in zip(turns, indices))
        assert gap(a * b * c, angles, order) < 1e-6
        assert gap(euler2mat(*turns, "r" + order), angles, order) < 2e-15
        assert gap(matrix_from_euler(turns, *indices, False), angles, order) < 2e-15
        assert gap(Rotation.from_euler(order, turns), angles, order[::-1]) < 2e-15


def test_a_pyglm_quaternion_from_angles_is_our_zyx():
    for angles in random_triples(20):
        assert gap(mat3_cast(quat(vec3(*np.radians(angles)))), angles, "zyx") < 1e-6
