"""The README's recipes, tables and warnings about other libraries, run as they are printed."""

import math
import re
from unittest.mock import Mock

import cv2
import numpy as np
import pyglet.math
import pyrr
import pytest
from OpenGL import GLU
from pyglm import glm
from pyglm.glm import mat3_cast, quat, rotate, vec3
from PySide6.QtGui import QMatrix4x4, QVector3D
from pytransform3d.rotations import matrix_from_euler
from scipy.spatial.transform import Rotation
from transforms3d.euler import euler2mat

import readme
import rotaxes as rx
from helpers import TURN, distance, every_order, random_triples

SPELLINGS = readme.table("The same angles")[:4]
UPLOADED = rx.angles_to_modelview((30, 45, 60), "yxz", (1, 0, 0), 2)
IN_AND_OUT = {row[0]: row[1:] for row in readme.table("In and out")}
MODULES = {"rx": rx, "numpy": np, "Rotation": Rotation, "glm": glm, "pyglet": pyglet, "pyrr": pyrr}
POINT = 1.0, 2.0, 3.0
MOVED = Rotation.from_euler("XYZ", (10, 20, 30), degrees=True).apply(POINT)


def pyglet_turns(m):
    if isinstance(m, pyglet.math.Quaternion):  # @ is its product of quaternions
        return (m @ pyglet.math.Quaternion(0, *POINT) @ m.conjugate())[1:]
    return (m @ pyglet.math.Vec4(*POINT, 1))[:3]


# Where each library itself says that its rotation takes the point.
JUDGES = {
    "NumPy": lambda m: m @ POINT,
    "SciPy": lambda m: m.apply(POINT),
    "PyGLM": lambda m: m * vec3(POINT),
    "pyglet": pyglet_turns,
    "pyrr": lambda m: (m * pyrr.Vector3(POINT)).tolist(),
    "OpenCV": lambda m: cv2.Rodrigues(m)[0] @ POINT,
}
NAMES = {f.__name__: f for f in (Rotation, euler2mat, matrix_from_euler, rotate, vec3)}


def gap(theirs, angles, order):
    matrix = theirs.as_matrix() if isinstance(theirs, Rotation) else np.array(theirs)[:3, :3]
    return distance(matrix.tolist(), rx.angles_to_axes(angles, order).rows)


def run(title, **names):
    """Run a recipe with what its reader has in hand, and return all its names."""
    names |= {"rx": rx}
    exec(readme.recipe(title), names)
    return names


def test_the_object_recipe_loads_the_matrix_in_pyopengl(gl):
    run("An object", GL=gl, program={"modelview": Mock()})
    assert distance(gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX).tolist(), UPLOADED) < 1e-7


def test_the_object_recipe_sets_the_uniform_in_moderngl(program):
    run("An object", GL=Mock(), program=program)
    assert distance(program["modelview"].value, UPLOADED) < 1e-7


def test_the_camera_recipe_is_glulookat_and_reads_back(gl):
    names = run("A camera", GL=gl, model=UPLOADED)
    ours = gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX).tolist()
    gl.glLoadIdentity()
    GLU.gluLookAt(1, 3, 5, 0, 0, 0, 0, 1, 0)
    gl.glMultMatrixf(UPLOADED)
    assert distance(ours, gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX).tolist()) < 1e-6
    assert distance(names["eye"], (1, 3, 5)) < 1e-6


def test_the_opencv_recipe_finds_the_camera_and_a_view_that_sees_what_opencv_sees():
    lens, points = np.diag([800.0, 800, 1]), np.array(random_triples(12, 1))
    rvec, tvec = np.array([0.3, -2.0, 0.5]), np.array([0.5, -0.25, 6])
    pixels = cv2.projectPoints(points, rvec, tvec, lens, None)[0]
    names = run("An OpenCV pose", cv2=cv2, points=points, pixels=pixels, lens=lens, distortion=None)
    assert distance(names["eye"], -cv2.Rodrigues(rvec)[0].T @ tvec) < 1e-5
    x, y, z, _ = (np.c_[points, np.ones(12)] @ np.reshape(names["view"], (4, 4))).T
    assert z.max() < 0  # OpenGL looks down -Z, and its Y runs up the picture
    assert distance(800 * np.c_[x / -z, y / z], pixels) < 1e-3


def test_the_many_points_recipe_moves_each_point():
    points = np.array(random_triples(5))
    moved = run("Many points", numpy=np, axes=TURN, points=points)["moved"]
    assert distance(moved, [TURN @ point for point in points]) < 1e-13


@pytest.mark.parametrize("library", JUDGES)
def test_every_cell_of_the_in_and_out_table_keeps_the_rotation(library):
    assert list(IN_AND_OUT) == list(JUDGES)
    (into,), (out,), quaternion = (re.findall("`(.*?)`", cell) for cell in IN_AND_OUT[library])
    theirs = eval(out, MODULES | {"axes": TURN})
    assert distance(JUDGES[library](theirs), MOVED) < 1e-6
    assert distance(eval(into, MODULES | {"m": theirs}) @ POINT, MOVED) < 1e-6
    assert bool(quaternion) == (library not in ("NumPy", "OpenCV"))
    if quaternion:
        layout, make = quaternion[0].strip('"'), quaternion[1]
        theirs = eval(make, MODULES | {"q": rx.axes_to_quaternion(TURN, layout)})
        assert distance(JUDGES[library](theirs), MOVED) < 1e-6
        numbers = theirs.as_quat() if library == "SciPy" else theirs
        assert distance(rx.quaternion_to_axes(numbers, layout), TURN) < 1e-6


def test_each_spelling_that_the_readme_warns_of_gives_the_inverse():
    modelview, backward = rx.axes_to_modelview(TURN), TURN.inverse() @ POINT
    xyzw, wxyz = (rx.axes_to_quaternion(TURN, layout) for layout in ("xyzw", "wxyz"))
    for library, theirs in (
        ("NumPy", np.array(TURN)),
        ("SciPy", Rotation.from_matrix(TURN)),
        ("PyGLM", glm.mat3(TURN.rows)),
        ("pyglet", pyglet.math.Quaternion(*wxyz).to_mat4()),
        ("pyrr", pyrr.Matrix33.from_quaternion(xyzw)),
    ):
        assert distance(JUDGES[library](theirs), backward) < 1e-6, library
    qt = QMatrix4x4(*modelview)
    assert distance(qt.map(QVector3D(*POINT)).toTuple(), backward) < 1e-6
    assert distance(qt.transposed().map(QVector3D(*POINT)).toTuple(), MOVED) < 1e-6


def test_pyopengl_takes_a_vector_as_a_tuple(gl):
    gl.glNormal3fv(tuple(TURN.up))
    assert distance(gl.glGetFloatv(gl.GL_CURRENT_NORMAL).tolist(), TURN.up) < 1e-7


@pytest.mark.parametrize(
    ("library", "spelling", "unit", "note"), SPELLINGS, ids=[row[0] for row in SPELLINGS]
)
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
