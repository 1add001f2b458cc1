"""The manual's recipe for another tool's view matrix. tests/peers tries it on real tools' views."""

import itertools
import random
from types import SimpleNamespace

import pytest

import rotaxes
from support import manual, precise
from support.helpers import (
    IDENTITY,
    NEGATE_Z,
    TURN,
    direction,
    distance,
    each,
    every_container,
    flat,
    grouped,
    random_triples,
    rows_of,
    scaling,
    transformed,
)
from support.scenes import MIRROR

BOTTOM_ROW = 0, 0, 0, 1
LOOK_AT = rotaxes.axes_to_view(rotaxes.look_at((1, 3, 5), (0, 0, 0)), (1, 3, 5))
LOOK_AT_ROWS = [*zip(*grouped(LOOK_AT, 4))]
REFLECTED = [(x, -y, z, w) for x, y, z, w in LOOK_AT_ROWS]  # then glScalef(1, -1, 1)
UNITY = [(1, 0, 0, 0), (0, 1, 0, -1), (0, 0, -1, -10)]  # a new scene's camera, at (0, 1, -10)


def random_views(count):
    """3x4 views with a scale after, before and between their turns. Each says if it is a mirror."""
    rng = random.Random(5)
    for angles, shift in zip(random_triples(count), random_triples(count, 10, seed=3)):
        x, y, z = (rng.choice((-1, 1)) * 2 ** rng.uniform(-2, 2) for _ in range(3))
        scale, turn = scaling(x, y, z), rotaxes.angles_to_axes(angles)
        for block in turn @ scale, scale @ turn, TURN @ scale @ turn:
            yield rows_of(block, shift), x * y * z < 0


# The camera


@every_container
@each(
    "source rows eye forward up",
    {
        "a zoom": (
            "OpenGL", [(0.5, 0, 0, 0), (0, 0.5, 0, 0), (0, 0, 0.5, -5)],
            (0, 0, 10), (0, 0, -1), (0, 1, 0),
        ),
        "Unity's mirror": ("Unity", UNITY, (0, 1, -10), (0, 0, 1), (0, 1, 0)),
        "a left-handed look-at": (
            "XMMatrixLookAtLH", [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 5)],
            (0, 0, -5), (0, 0, 1), (0, 1, 0),
        ),
        "OpenCV's identity": (
            "OpenCV", [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), BOTTOM_ROW],
            (0, 0, 0), (0, 0, 1), (0, -1, 0),
        ),
        "gluLookAt, and a reflection in the floor": (
            "reflection", REFLECTED,
            (1, -3, 5), direction((-1, 3, -5)), direction((-3, -26, -15)),
        ),
    },
)  # fmt: skip
def test_a_view_and_its_signs_give_its_camera(vector, source, rows, eye, forward, up):
    camera, found = manual.camera_of([*map(vector, rows)], manual.signs_of(source))
    assert distance([found, camera.forward, camera.up], [eye, forward, up]) < 4e-15


def test_slight_shear_does_not_move_the_eye():
    # glScalef(0.75, 1, 1); glRotatef(1.7, 0, 1, 0); glTranslatef(0, 0, -10)
    block = scaling(0.75, 1, 1) @ rotaxes.rotation_y(1.7)
    _, eye = manual.camera_of(rows_of(block, block @ (0, 0, -10)), manual.signs_of("OpenGL"))
    assert distance(eye, (0, 0, 10)) < 4e-15


@each("ahead top", list(itertools.product(("-Z", "+Z"), ("+Y", "-Y"))))
def test_one_first_sign_gives_the_exact_inverses_camera_and_one_is_refused(ahead, top):
    second, third = -1 if top == "-Y" else 1, -1 if ahead == "+Z" else 1
    for rows, is_mirror in random_views(30):
        first = second * third * (-1 if is_mirror else 1)
        sight = precise.solved(rows, manual.direction(ahead))
        upward = rotaxes.Vector3(*precise.solved(rows, manual.direction(top)))
        true_eye = precise.solved(rows, [-row[3] for row in rows])
        for form in rows, [*rows, BOTTOM_ROW]:
            camera, eye = manual.camera_of(form, (first, second, third))
            assert distance(eye, true_eye) < 2e-13
            assert distance(camera.forward, direction(sight)) < 1e-14
            assert distance(camera.left, direction(upward.cross(sight))) < 1e-14
            with pytest.raises(ValueError, match="view is mirrored"):
                manual.camera_of(form, (-first, second, third))


def test_a_view_along_y_with_z_up_needs_its_rows_in_another_order_as_no_signs_will_do():
    along_y = [(1, 0, 0, 0), (0, 1, 0, 10), (0, 0, 1, 0)]
    for rows in along_y, [*along_y, BOTTOM_ROW]:
        reordered = manual.run("row order", rows=rows)["rows"]
        camera, eye = manual.camera_of(reordered, manual.signs_of("Panda3D"))
        assert distance([camera.forward, camera.up, eye], [(0, 1, 0), (0, 0, 1), (0, -10, 0)]) == 0
    for second, third in itertools.product((1, -1), repeat=2):
        camera, _ = manual.camera_of(along_y, (second * third, second, third))
        assert abs(camera.forward.z) == 1


def test_a_wrong_third_or_second_sign_silently_turns_the_camera_backward_or_upside_down():
    true, _ = manual.camera_of(LOOK_AT_ROWS, (1, 1, 1))
    assert manual.camera_of(LOOK_AT_ROWS, (-1, 1, -1))[0] == true @ rotaxes.rotation_y(180)
    assert manual.camera_of(LOOK_AT_ROWS, (-1, -1, 1))[0] == true @ rotaxes.rotation_z(180)


def test_unitys_view_reads_back_as_its_euler_angles_up_to_whole_turns():
    call = manual.code(manual.paragraphs("unity angles")[0])[0]
    for angles in (20, 130, 0), (340, 200, 15), (275, 10, 350):
        block = NEGATE_Z @ manual.our_axes("Unity", *angles).inverse()
        camera, _ = manual.camera_of(rows_of(block, (1, 2, 3)), manual.signs_of("Unity"))
        found = eval(call, {"rx": rotaxes, "camera": camera})
        assert distance([(n + 1) % 360 - 1 for n in found], angles) < 1e-12


# Getting the rows


def test_the_place_of_the_translation_picks_the_one_line_that_gives_the_rows():
    rows = rows_of(TURN, (4, 5, 6))
    square = [*rows, BOTTOM_ROW]
    nested = rows, square, [*zip(*rows)], [*zip(*square)]
    for m in *nested, flat(rows), flat(square), flat(zip(*square)):
        names = {"m": m}
        (cell,) = [
            cell
            for shapes, translation, cell, _ in manual.table("view rows")
            if manual.shape_label(m) in shapes.split(", ")
            and tuple(eval(translation.strip("`"), names)) == (4, 5, 6)
        ]
        assert [*map(tuple, eval(cell.strip("`"), names))] in (rows, square)


@each(
    "reader rotation",
    [
        ("rotvec_to_axes(rvec)", rotaxes.axes_to_rotvec(TURN)),
        ("matrix_to_axes(rvec)", TURN.rows),
        ("matrix_to_axes(zip(*rvec))", [*zip(*TURN.rows)]),
        ("quaternion_to_axes(rvec, 'wxyz')", rotaxes.axes_to_quaternion(TURN, "wxyz")),
    ],
)
def test_a_separate_rotation_and_translation_are_joined_as_for_opencv(reader, rotation):
    _, line = manual.example("opencv rows").splitlines()  # without the call of solvePnP
    names = {"rx": rotaxes, "rvec": rotation, "tvec": (1, 2, 3)}
    exec(line.replace("rotvec_to_axes(rvec)", reader).replace(".ravel()", ""), names)
    assert distance(names["rows"], rows_of(TURN, (1, 2, 3))) < 1e-15


# What is refused


def assert_is_refused_with_every_sign(rows, fault):
    for signs in itertools.product((1, -1), repeat=3):
        with pytest.raises(ValueError, match=fault):
            manual.camera_of(rows, signs)


def test_a_transposed_view_is_refused_whatever_the_signs():
    for rows in REFLECTED, *([*rows, BOTTOM_ROW] for rows, _ in random_views(5)):
        assert_is_refused_with_every_sign([*zip(*rows)], "must have a bottom row of.*given by rows")


def test_a_transposed_view_with_no_translation_silently_gives_a_wrong_camera():
    rows = [*rows_of(TURN, (0, 0, 0)), BOTTOM_ROW]
    right, wrong = (manual.camera_of(m, (1, 1, 1))[0] for m in (rows, zip(*rows)))
    assert rotaxes.angle_between(right, wrong) > 10


def test_a_perspective_projection_times_a_view_is_refused_whatever_the_signs():
    perspective = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, -2, -3), (0, 0, -1, 0)  # 90 degrees, 1 to 3
    for rows in LOOK_AT_ROWS, *([*rows, BOTTOM_ROW] for rows, _ in random_views(5)):
        assert_is_refused_with_every_sign(
            precise.product(perspective, rows), "must have a bottom row of"
        )


def test_a_flat_view_is_refused_whatever_the_signs():
    for rows, _ in random_views(5):
        assert_is_refused_with_every_sign([(x, 0, z, w) for x, _, z, w in rows], "view is flat")


def test_no_other_shape_is_cut_down_or_filled_up_to_a_view():
    for height, width in set(itertools.product(range(1, 7), repeat=2)) - {(3, 4), (4, 4)}:
        rows = [[float(i == j) for j in range(width)] for i in range(height)]
        assert_is_refused_with_every_sign(rows, r"has the shape|zip\(\)|not enough values")


# No lens


@each(
    "projection signs degrees",
    {
        "K": (((500, 0, 320), (0, 500, 240), (0, 0, 1)), (1, -1, -1), 38.7),
        "glOrtho(-1, 1, -1, 1, 1, 3)": (
            ((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, -1, -2), BOTTOM_ROW), (-1, 1, 1), 180,
        ),
    },
)  # fmt: skip
def test_a_projection_that_leaves_the_bottom_row_alone_silently_gives_a_wrong_camera(
    projection, signs, degrees
):
    view = LOOK_AT_ROWS[: len(projection)]
    true, _ = manual.camera_of(view, (1, *signs[1:]))
    wrong, _ = manual.camera_of(precise.product(projection, view), signs)
    _, off = rotaxes.axes_to_axis_angle(rotaxes.shortest_turn(true.forward, wrong.forward))
    assert round(off, 1) == degrees


def test_a_glortho_for_drawing_in_pixels_passes_for_a_view_with_no_mirror():
    # glOrtho(0, 800, 600, 0, -1, 1)
    ortho = 2 / 800, 0, 0, 0, 0, -2 / 600, 0, 0, 0, 0, -1, 0, -1, 1, 0, 1
    assert distance(rotaxes.view_to_camera(ortho)[1], (400, 300, 0)) < 1e-12


def test_help_and_the_top_of_the_section_warn_of_both_projections():
    section = manual.TEXT.partition("## Taking a projection off\n")[2]
    for text in rotaxes.view_to_camera.__doc__, section.partition("```")[0]:
        assert "glOrtho" in text
        assert "K[R|t]" in text


# No mirror


def drawn_at(point, camera, eye, world_change):
    """The eye coordinates of a point of their scene, drawn with the manual's OpenGL calls."""
    matrices = []
    gl = SimpleNamespace(glLoadMatrixf=matrices.append, glMultMatrixf=matrices.append)
    manual.run("mirrored scene", **manual.redrawn(camera, eye, world_change), GL=gl)
    view, model = matrices
    return transformed(view, transformed(model, point))


def test_unitys_view_is_redrawn_flipped_unless_the_scene_and_the_camera_are_mirrored():
    pose = manual.camera_of(UNITY, manual.signs_of("Unity"))
    assert drawn_at((1, 1, 0), *pose, IDENTITY) == [-1, 0, -10]
    assert drawn_at((1, 1, 0), *pose, MIRROR) == [1, 0, -10]


# Each view's right, top and line of sight in its own eye coordinates, and whether it is a mirror.
VIEWS = [
    ("OpenGL", "+X +Y -Z", False),
    ("Unity", "+X +Y -Z", True),
    ("reflection", "+X +Y -Z", True),
    ("lookAtLH", "+X +Y +Z", False),
    ("OpenCV", "+X -Y +Z", False),
]


@each("source screen is_mirror", VIEWS)
def test_a_point_stays_on_its_side_of_the_screen_if_a_first_sign_of_minus_1_gets_any_mirror(
    source, screen, is_mirror
):
    signs = manual.signs_of(source)
    to_screen = rotaxes.Axes(*map(manual.direction, screen.split()))
    mirrors = NEGATE_Z, scaling(-1, 1, 1), rotaxes.rotation_x(-90) @ NEGATE_Z
    for angles, point in zip(random_triples(10), random_triples(10, 5, seed=3)):
        block = rotaxes.angles_to_axes(angles) @ (NEGATE_Z if is_mirror else IDENTITY)
        right, up, depth = to_screen @ (block @ point + (1, 2, 3))
        pose = manual.camera_of(rows_of(block, (1, 2, 3)), signs)
        assert distance(drawn_at(point, *pose, IDENTITY), (signs[0] * right, up, -depth)) < 1e-14
        for world_change in mirrors if signs[0] == -1 else [TURN]:
            assert distance(drawn_at(point, *pose, world_change), (right, up, -depth)) < 1e-14


@each("first handedness world_change", [(-1, IDENTITY, IDENTITY), (1, NEGATE_Z, NEGATE_Z)])
def test_if_a_views_x_runs_left_it_is_a_first_sign_of_1_that_needs_the_mirror(
    first, handedness, world_change
):
    left, up, depth = TURN @ handedness @ (4, 5, 6) + (1, 2, 3)
    pose = manual.camera_of(rows_of(TURN @ handedness, (1, 2, 3)), (first, 1, -1))
    assert distance(drawn_at((4, 5, 6), *pose, world_change), (-left, up, -depth)) < 1e-14
