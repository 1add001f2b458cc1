"""Other libraries' numbers, vectors and matrices as arguments."""

import collections
import subprocess
import sys
import tracemalloc
from unittest import mock

import astropy.units
import cffi
import numpy as np
import pandas
import pint
import pyquaternion
import pyrr
import pytest
import sympy
import xarray
from panda3d import core as panda
from pxr import Gf
from pyglet.math import Mat3, Mat4, Quaternion, Vec3, Vec4
from pyglm import glm
from PySide6.QtGui import QMatrix3x3, QMatrix4x4
from scipy.spatial.transform import Rotation

import rotaxes as rx
from support import manual
from support.arguments import before_the_operator, every_argument, every_number, every_vector
from support.helpers import TURN, distance, each, flat, is_clean, message

UNITS = pint.UnitRegistry().radian, astropy.units.radian
DTYPES = "uint8", "int16", "uint64", "float16", "float32", "float64", "longdouble"


@every_vector
def test_float32_does_not_round_the_sums_nor_uint8_wrap_them(name, call):
    numbers = 200.0, 17.0, 255.0
    vectors = [glm.vec3(*numbers), glm.dvec3(*numbers), Vec3(*numbers)]
    for array in (np.array(numbers, dtype) for dtype in DTYPES):
        vectors += [array, tuple(array), rx.Vector3(*array)]
    for vector in vectors:
        assert call(vector) == call(numbers)
        assert is_clean(call(vector))


@every_number
def test_a_numpy_scalar_is_a_number(name, call):
    for number in [np.array(200.0), *(np.dtype(dtype).type(200) for dtype in DTYPES)]:
        assert call(number) == call(200.0)
        assert is_clean(call(number))


@every_vector
def test_an_array_that_is_not_three_finite_real_numbers_is_refused(name, call):
    for array in (
        np.array([1, np.nan, 3], "float32"),
        np.array([1, 2, 3], "complex64"),
        np.array([1, 2, 3], "clongdouble"),
        np.array(["1", "2", "3"]),
        np.ma.array([1, 2, 3], mask=[0, 1, 0]),
        np.ones(4),
        np.float64(1),
    ):
        with pytest.raises((TypeError, ValueError), match=name):
            call(array)


def test_a_vector_that_holds_numpy_scalars_does_its_sums_in_python_floats():
    vector = rx.Vector3(*np.array([200, 100, 0], "uint8"))
    assert vector + vector == np.float32(2) * vector == rx.Vector3(400, 200, 0)
    assert is_clean([-vector, vector.dot(vector), vector.length(), np.float32(2) * vector])


def test_numpy_takes_a_vector_as_three_numbers():
    matrix = np.array(rx.rotation_z(90).rows)
    assert (matrix @ rx.Vector3(1, 2, 3)).tolist() == [-2, 1, 3]


def test_an_array_is_not_multiplied_with_axes_on_either_side():
    for array in np.eye(3), np.eye(3).view(np.matrix), np.ma.array(np.eye(3)), pyrr.Matrix33():
        for left, right in (array, TURN), (TURN, array):
            with pytest.raises(TypeError, match="Reading a matrix"):
                left @ right
    with pytest.raises(TypeError, match="before @"):
        np.ma.array([1, 2, 3]) @ TURN


def test_numpys_own_functions_still_take_axes_as_three_vectors():
    assert np.array(TURN).tolist() == np.matmul(np.eye(3), TURN).tolist() == [*map(list, TURN)]
    assert np.allclose(np.add(TURN, 1) - 1, TURN)


@every_vector
def test_a_column_a_row_or_a_table_is_read_by_its_values(name, call):
    flat = np.array([10.0, 20.0, 30.0])
    column, row = flat.reshape(3, 1), flat.reshape(1, 3)
    tables = pandas.DataFrame(row), pandas.DataFrame(column), pandas.Series(flat, index=[2, 1, 0])
    for vector in column, row, list(column), row.view(np.matrix), pyrr.Vector3(flat), *tables:
        assert call(vector) == call((10, 20, 30))


def test_scale_may_be_a_numpy_scalar_or_array():
    for scale in np.float32(2), np.array(2), np.full(3, 2), np.full((3, 1), 2.0):
        assert rx.axes_to_modelview(TURN, scale=scale) == rx.axes_to_modelview(TURN, scale=2)


def test_axes_that_numpy_saves_as_they_are_load_as_the_inverse(tmp_path):
    np.savetxt(tmp_path / "axes.txt", TURN)
    assert rx.matrix_to_axes(np.loadtxt(tmp_path / "axes.txt")) == TURN.inverse()


def test_a_table_is_a_matrix_by_its_rows():
    assert rx.matrix_to_axes(pandas.DataFrame(TURN.rows, columns=list("abc"))) == TURN


@every_argument
def test_quantities_and_foreign_rotations_get_our_own_error(call):
    values = [QMatrix4x4(), QMatrix3x3(), Rotation.identity(), Rotation.identity(3)]
    values += [np.array([1, 2, 3], "m8[ns]"), np.timedelta64(1, "ns")]
    for unit in UNITS:
        values += [unit * 1.0, unit * np.ones(3), [unit * 1.0] * 3, unit * np.eye(3)]
    for value in values:
        if call is before_the_operator and hasattr(value, "units"):
            continue  # pint's own operator runs first, and never asks ours
        with pytest.raises((TypeError, ValueError), match=r" must be .*, got "):
            call(value)


def test_a_million_points_are_refused_without_a_copy():
    points = np.ones((10**6, 3))
    for value in points, points.T, pandas.DataFrame(points):
        tracemalloc.start()
        with pytest.raises(ValueError, match="For many points"):
            TURN @ value
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < 10**6


def test_a_4x1_numpy_matrix_or_an_image_after_the_operator_is_told_its_shape():
    for value in np.ones((4, 1)).view(np.matrix), np.ones((3, 48, 64)):
        assert f"of shape {value.shape}. " in message(TURN.__matmul__, value)


def made_plain(m, kind):
    """Convert a "table", a "nested" type or a "flat" one, as "Reading a matrix" says."""
    *_, table, nested, flat = manual.code(manual.paragraphs("plain matrix")[0])
    return eval({"table": table, "nested": nested, "flat": flat}[kind], {"numpy": np, "m": m})


@each(
    "m turn",
    {
        "pyglet": (Mat3().rotate(90), lambda m: m @ Vec3(1, 0, 0)),
        "pyglet 4x4": (Mat4.from_rotation(0.5, Vec3(0, 0, 1)), lambda m: m @ Vec4(1, 0, 0, 0)),
        "pyrr": (pyrr.Matrix33.from_z_rotation(0.5), lambda m: m * pyrr.Vector3([1.0, 0, 0])),
        "pyrr 4x4": (pyrr.Matrix44.from_z_rotation(0.5), lambda m: m * pyrr.Vector3([1.0, 0, 0])),
        "PyGLM": (glm.mat3(glm.rotate(0.5, (0, 0, 1))), lambda m: m * glm.vec3(1, 0, 0)),
        "USD": (Gf.Matrix3d(Gf.Rotation((0, 0, 1), 30)), lambda m: Gf.Vec3d(1, 0, 0) * m),
        "Panda3D": (panda.Mat3.rotate_mat(30, (0, 0, 1)), lambda m: m.xform((1, 0, 0))),
    },
)
def test_another_librarys_matrix_is_refused_and_the_manual_gives_the_turn_that_it_applies(m, turn):
    x_axis = [*map(float, turn(m))][:3]
    for call in rx.matrix_to_axes, rx.axes_to_angles:
        assert "Reading a matrix" in message(call, m)
    is_flat = len(m) > 4
    plain = made_plain(m, "flat" if is_flat else "nested")
    (layout,) = manual.layouts_that_fit(plain, x_axis)
    assert distance(layout.axes(plain).left, x_axis) < 1e-6
    assert is_flat or "USD, Panda3D, PyGLM, pyrr" in layout.examples


def test_a_plain_copy_of_a_panda3d_matrix_outlives_the_matrix_though_its_own_rows_do_not():
    plain = made_plain(panda.Mat3.rotate_mat(90, (0, 0, 1)), "nested")
    assert set(map(type, plain)) == {list}
    assert distance(manual.layout_of("Panda3D").axes(plain), rx.rotation_z(90)) < 1e-6


@each(
    "container kind",
    {
        "a numpy.matrix": (lambda m: np.array(m).view(np.matrix), "table"),
        "a DataFrame": (pandas.DataFrame, "table"),
        "a masked array": (np.ma.array, "nested"),
        "a DataArray": (lambda m: xarray.DataArray(np.array(m)), "nested"),
        "iterators": (lambda m: map(iter, m), "nested"),
        "a deque": (lambda m: collections.deque(flat(m)), "flat"),
        "a Series with labels": (lambda m: pandas.Series(flat(m), range(9, 0, -1)), "flat"),
        "SymPy's, which iterates flat": (sympy.Matrix, "flat"),
    },
)
def test_an_odd_container_is_read_by_the_manuals_table_once_it_is_plain(container, kind):
    for lines in TURN.rows, TURN.inverse().rows:
        plain = made_plain(container(lines), kind)
        (layout,) = manual.layouts_that_fit(plain, TURN.left)
        assert layout.axes(plain) == TURN


def test_an_array_subclass_with_no_product_of_its_own_is_read_by_rows():
    class Tracked(np.ndarray):
        pass

    for kind in Tracked, np.matrix, np.ma.MaskedArray:
        assert rx.matrix_to_axes(np.array(TURN.rows).view(kind)) == TURN


@each("bad", [np.nan, np.inf, -np.inf])
def test_nan_or_infinity_in_an_array_is_named_by_its_row_and_column(bad):
    for row, column in np.ndindex(3, 3):
        matrix = np.eye(3)
        matrix[row, column] = bad
        with pytest.raises(ValueError, match=rf"rows\[{row}\]\[{column}\] is non-finite"):
            rx.matrix_to_axes(matrix)


def test_a_numpy_matrix_is_read_by_rows_and_left_as_it_was():
    matrix = np.array(TURN.rows) * 2
    for layout in matrix, np.asfortranarray(matrix), matrix.astype("float32"), list(matrix):
        assert distance(rx.matrix_to_axes(layout), TURN) < 1e-7
    assert (matrix == np.array(TURN.rows) * 2).all()


@pytest.mark.parametrize("kind", [glm.mat3, glm.mat4, glm.dmat4])
def test_a_pyglm_matrix_is_never_silently_transposed(kind):
    matrix = kind(glm.rotate(glm.radians(30), glm.vec3(0, 0, 1)))
    with pytest.raises(TypeError, match="Reading a matrix"):
        rx.matrix_to_axes(matrix)
    advised = rx.Axes(*matrix) if len(matrix) == 3 else rx.modelview_to_axes(matrix)
    for axes in advised, rx.matrix_to_axes(zip(*matrix)), rx.matrix_to_axes(np.array(matrix)):
        assert distance(rx.axes_to_angles(axes), (0, 0, 30)) < 1e-5


def test_a_pyglet_matrix_is_a_modelview():
    matrix = Mat4.from_rotation(np.pi / 6, Vec3(0, 0, 1))
    assert distance(rx.modelview_to_axes(matrix), rx.rotation_z(30)) < 1e-15


def test_an_array_before_a_vector_gives_an_array():
    total = np.array([1.0, 2.0, 3.0]) + rx.Vector3(10, 20, 30)
    assert (type(total), total.tolist()) == (np.ndarray, [11, 22, 33])


def test_a_series_of_16_is_a_modelview():
    assert rx.modelview_to_axes(pandas.Series(rx.axes_to_modelview(TURN))) == TURN


@every_vector
def test_a_sympy_point_is_read_without_computing_its_unit_vector(name, call):
    computed = []
    with mock.patch.object(sympy.Point3D, "unit", property(computed.append)):
        assert call(sympy.Point3D(10, 20, 30)) == call((10, 20, 30))
    assert computed == []


def test_a_cffi_struct_is_a_position_and_a_scale():
    ffi = cffi.FFI()
    ffi.cdef("typedef struct { float x, y, z; } Vector;")
    pointer = ffi.new("Vector *", (2, 3, 4))
    expected = 2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 4, 0, 2, 3, 4, 1
    for value in pointer, pointer[0], ffi.new("float[3]", (2, 3, 4)):
        assert rx.angles_to_modelview((0, 0, 0), position=value, scale=value) == expected


def test_quaternions_that_iterate_w_first_are_read_right_with_either_layout():
    c, s = np.cos(np.pi / 12), np.sin(np.pi / 12)
    for kind, layouts in (
        (glm.quat, ["xyzw", "wxyz"]),
        (pyquaternion.Quaternion, ["xyzw", "wxyz"]),
        (Quaternion, ["xyzw", "wxyz"]),
        (panda.Quat, ["wxyz"]),  # it calls the first part x, so only the layout can tell
    ):
        for layout in layouts:
            axes = rx.quaternion_to_axes(kind(c, 0, 0, s), layout)
            assert distance(rx.axes_to_angles(axes), (0, 0, 30)) < 1e-5
            chosen = rx.axes_to_quaternion(axes, layout, near=kind(-c, 0, 0, s))
            assert abs(chosen[layout.index("w")] + c) < 1e-7


USER_PROGRAM = """
import numpy as np
import rotaxes as rx
from rotaxes import formulas

class Message:
    x, y, z = 1.0, 2.0, 3.0

order: str = "YXZ"
axes: rx.Axes = rx.angles_to_axes((30, 45.0, 60)) @ rx.angles_to_axes([1, 2, 3], order)
axes = rx.angles_to_axes(np.zeros(3, np.float32)) @ rx.rotation_x(np.float32(1))
axes = rx.Axes((1, 0, 0), [0, 1, 0], np.array([0, 0, 1])).inverse() @ round(axes, 6)
point: rx.Vector3 = axes @ (1, 2, 3) + 2 * (axes @ np.ones(3)) - axes @ axes.left
packed: tuple[float, ...] = rx.angles_to_modelview(point, "zyx", np.ones(3))
packed = rx.axes_to_modelview(axes, [point.x, point[1], 0])
axes = rx.matrix_to_axes(np.eye(3)) @ rx.matrix_to_axes([[1, 0, 0], [0, 1, 0], [0, 0, 1]])
axes = rx.modelview_to_axes(packed) @ rx.modelview_to_axes(np.eye(4))
axes = rx.quaternion_to_axes(rx.axes_to_quaternion(axes, "wxyz"), "wxyz")
axes = rx.slerp(axes, rx.axis_angle_to_axes(*rx.axes_to_axis_angle(axes)), 0.5)
packed = rx.axes_to_view(rx.look_at(point, np.ones(3)), rx.axes_to_angles(axes, near=point))
packed = rx.axes_to_modelview(*rx.modelview_to_parts(rx.angles_to_modelview(point, scale=2)))
packed = rx.axes_to_view(*rx.view_to_camera(packed))
axes = rx.sequence_to_axes(rx.axes_to_sequence(axes, "zxz", tolerance=1e-3), "zxz")
axes = rx.rotvec_to_axes([[0.1], [0.2], [0.3]]) @ rx.shortest_turn(Message(), round(point, 2))
packed = rx.axes_to_modelview(*rx.matrix_to_parts(np.eye(4))) + point[:2]
size: float = float(np.linalg.norm(point)) + np.radians(rx.axes_to_angles(axes))[0]
whole: list[int] = [1, 2, 3]
bare = formulas.angles_to_axes(whole) + formulas.angles_to_axes(point) + formulas.rotation_x(30)
bare = formulas.angles_to_axes(np.zeros(3)) + formulas.angles_to_axes(np.zeros(3, np.float32))
packed = formulas.axes_to_modelview(axes, point) + formulas.axes_to_modelview(np.eye(3), whole)
packed = formulas.axes_to_angles(axes) + formulas.axes_to_angles(np.eye(3).T)
packed = formulas.axes_to_angles([whole, whole, whole]) + formulas.axes_to_angles(bare)
rx.angles_to_axes("xyz")  # type: ignore[arg-type]
rx.axes_to_modelview(axes.rows)  # type: ignore[arg-type]
"""


def test_a_users_program_type_checks_and_its_mistakes_do_not(tmp_path):
    (tmp_path / "user.py").write_text(USER_PROGRAM)
    command = [sys.executable, "-m", "mypy", "--strict", "user.py"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
