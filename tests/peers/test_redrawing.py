"""Another tool's scene, redrawn by the manual. Mesa compares the two pictures, with culling on."""

import math

import cv2
import numpy as np
from OpenGL import GLU
from panda3d.core import Camera, NodePath
from pyglm import glm

import rotaxes as rx
from support import manual
from support.drawing import draw
from support.helpers import IDENTITY, NEGATE_Z, distance, each, flat, random_triples
from support.scenes import MIRROR

TRIANGLE = (0.2, 0.1, 0), (1.5, 0.3, 0.4), (0.6, 1.2, -0.3)  # no mirror or turn maps it to itself
EYES = [(x, y, z) for x, y, _ in random_triples(5, 2) for z in (-6, 6)]
(LEFT_HANDED,) = [code for code in manual.code(manual.TEXT) if "glm.perspectiveLH(" in code]
(CLOCKWISE,) = manual.code(manual.paragraphs("winding")[0])
WIDTH, HEIGHT = 200, 150
SIZE = {"width": WIDTH, "height": HEIGHT}


def load(gl, projection, view):
    for mode, matrix in (gl.GL_PROJECTION, projection), (gl.GL_MODELVIEW, view):
        gl.glMatrixMode(mode)
        gl.glLoadMatrixf(flat(matrix))


def picture(gl, triangle=TRIANGLE):
    """The triangle, wound one way in red and the other way in green. Culling leaves one colour."""
    gl.glViewport(0, 0, WIDTH, HEIGHT)
    gl.glEnable(gl.GL_CULL_FACE)
    return draw(gl, {(1, 0, 0): triangle, (0, 1, 0): triangle[::-1]})


def their_picture(gl, projection, view, triangle=TRIANGLE, is_clockwise=True):
    """Drawn with their own matrices and their own front faces. The default winding comes back."""
    load(gl, projection, view)
    gl.glFrontFace(gl.GL_CW if is_clockwise else gl.GL_CCW)
    theirs = picture(gl, triangle)
    gl.glFrontFace(gl.GL_CCW)
    return theirs


def set_lens(gl, code, **names):
    """Run code from the manual on a fresh GL_PROJECTION, and select GL_MODELVIEW again."""
    gl.glMatrixMode(gl.GL_PROJECTION)
    gl.glLoadIdentity()
    exec(code, {"GL": gl, "GLU": GLU, "math": math, **names})
    gl.glMatrixMode(gl.GL_MODELVIEW)


def assert_is_the_same(ours, theirs):
    assert np.count_nonzero(theirs) > 300
    assert np.count_nonzero(ours != theirs) <= 2  # rounding may move a pixel on an edge


@each("eye", EYES)
def test_the_whole_example_puts_a_triangle_where_their_view_and_projection_put_it(gl, eye):
    their_view = glm.lookAtLH(eye, (0, 0, 0), (0, 1, 0))
    theirs = their_picture(gl, eval(LEFT_HANDED), their_view)
    exec(manual.example("whole example"), {"their_view": their_view})
    assert_is_the_same(picture(gl), theirs)


def test_the_whole_example_leaves_camera_and_eye_in_your_world_for_a_later_view(gl):
    names = manual.run("whole example", their_view=glm.lookAtLH((1, 3, 5), (0, 0, 0), (0, 1, 0)))
    assert distance(names["eye"], (1, 3, -5)) < 1e-6
    assert rx.axes_to_view(names["camera"], names["eye"]) == names["view"]


@each("target is_ahead", [((0, 0, 0), True), ((0, 0, -12), False)])
def test_their_own_left_handed_projection_draws_what_is_behind_the_camera(gl, target, is_ahead):
    manual.run("whole example", their_view=glm.lookAtLH((0, 0, -6), target, (0, 1, 0)))
    assert picture(gl).any() == is_ahead
    load(gl, eval(LEFT_HANDED), gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX))
    assert picture(gl).any() != is_ahead


@each("eye", EYES[:2])
@each("are_front_faces_clockwise", [False, True])
def test_a_pass_that_culls_front_faces_goes_by_the_winding_of_the_faces_that_it_draws(
    gl, eye, are_front_faces_clockwise
):
    their_view = glm.lookAtLH(eye, (0, 0, 0), (0, 1, 0))
    gl.glCullFace(gl.GL_FRONT)
    theirs = their_picture(gl, eval(LEFT_HANDED), their_view, TRIANGLE, are_front_faces_clockwise)
    gl.glCullFace(gl.GL_BACK)

    manual.run("whole example", their_view=their_view)
    draws_clockwise_faces = not are_front_faces_clockwise
    gl.glFrontFace(gl.GL_CW if draws_clockwise_faces else gl.GL_CCW)
    assert_is_the_same(picture(gl), theirs)


@each("eye", EYES)
def test_the_steps_redraw_a_reflection_pass_whose_front_faces_are_clockwise_on_its_screen(gl, eye):
    their_view = glm.scale(glm.lookAtRH(eye, (0, 0, 0), (0, 1, 0)), (1, -1, 1))
    theirs = their_picture(gl, glm.perspectiveRH(glm.radians(45), 1, 0.1, 100), their_view)

    pose = manual.camera_of(manual.view_rows("PyGLM", their_view), manual.signs_of("reflection"))
    names = manual.redrawn(*pose, MIRROR)
    set_lens(gl, "GLU.gluPerspective(45, 1, 0.1, 100)")
    manual.run("mirrored scene", **names, GL=gl)
    eval(CLOCKWISE, {"GL": gl})
    assert_is_the_same(picture(gl), theirs)


# Their lens


@each("eye", EYES)
@each("world_change", [IDENTITY, rx.rotation_x(-90)])
def test_the_steps_redraw_a_panda3d_camera_whose_field_of_view_is_horizontal(gl, eye, world_change):
    render = NodePath("render")
    camera = render.attach_new_node(Camera("camera"))
    camera.set_pos(eye)
    camera.look_at(0, 0, 0)
    lens = camera.node().get_lens()
    lens.set_aspect_ratio(WIDTH / HEIGHT)
    lens.set_fov(60)
    matrices = lens.get_projection_mat(), render.get_mat(camera)
    theirs = their_picture(gl, *matrices, is_clockwise=False)

    call, *_, to_vertical = manual.code(manual.paragraphs("field of view")[0])
    planes = {"near": lens.get_near(), "far": lens.get_far()}
    set_lens(gl, f"{to_vertical}\n{call}", fov=60, **SIZE, **planes)
    names = manual.redrawn(*manual.panda3d_camera(render, camera), world_change)
    manual.run("mirrored scene", **names, GL=gl)
    assert_is_the_same(picture(gl), theirs)


K = np.array([(260.0, 0, 81.3), (0, 240, 60.7), (0, 0, 1)])  # the middle would be (99.5, 74.5)


def opencv_pixels(gl, k, eye, points):
    """Set OpenGL up by the manual, for an OpenCV camera at the eye. Give OpenCV's own pixels."""
    view = np.array(glm.lookAt(glm.dvec3(eye), glm.dvec3(0), glm.dvec3(0, 1, 0)))
    rows = np.diag((1, -1, -1)) @ view[:3]
    set_lens(gl, manual.example("frustum"), k=k, **SIZE, near=0.3, far=40)
    names = manual.redrawn(*manual.camera_of(rows, manual.signs_of("OpenCV")), IDENTITY)
    manual.run("mirrored scene", **names, GL=gl)
    rvec, _ = cv2.Rodrigues(rows[:, :3])
    pixels, _ = cv2.projectPoints(np.array(points), rvec, rows[:, 3], np.array(k, float), None)
    return pixels.reshape(-1, 2)


@each("eye", EYES)
@each("k", [K, K.astype("float32"), K.tolist(), [(900, 0, -30), (0, 700, 400), (0, 0, 1)]])
def test_the_frustum_of_a_k_puts_points_within_a_hundredth_of_opencvs_pixels(gl, eye, k):
    gl.glViewport(0, 0, WIDTH, HEIGHT)
    points = random_triples(10, 2)
    for point, pixel in zip(points, opencv_pixels(gl, k, eye, points)):
        given = {"vertex": point, "their_pixel": pixel, "height": HEIGHT}
        names = manual.run("check the pixel", GLU=GLU, **given)
        assert distance((names["column"], names["row"]), pixel) < 0.01


@each("eye", EYES)
def test_the_steps_redraw_an_opencv_camera_whose_k_is_off_centre(gl, eye):
    corners = [(*pixel, 0) for pixel in opencv_pixels(gl, K, eye, TRIANGLE)]
    ours = picture(gl)
    in_pixels = glm.ortho(-0.5, WIDTH - 0.5, HEIGHT - 0.5, -0.5)
    assert_is_the_same(ours, their_picture(gl, in_pixels, glm.mat4(), corners, is_clockwise=False))


*_, THEIR_BOX, OUR_BOX = manual.code(manual.paragraphs("box")[0])


@each("eye", EYES)
@each(
    "their_box our_box signs world_change",
    {
        "Y down": (THEIR_BOX, OUR_BOX, (1, -1, -1), IDENTITY),
        "Y down, and centred": (
            "glm.orthoLH(-4, 4, 3, -3, 0.1, 30)", "GL.glOrtho(-4, 4, -3, 3, 0.1, 30)",
            (1, -1, -1), IDENTITY,
        ),
        "X to the left": (
            "glm.orthoLH(6, -2, -1, 5, 0.1, 30)", "GL.glOrtho(-6, 2, -1, 5, 0.1, 30)",
            (-1, 1, -1), IDENTITY,
        ),
        "neither": (
            "glm.orthoLH(-2, 6, -1, 5, 0.1, 30)", "GL.glOrtho(-2, 6, -1, 5, 0.1, 30)",
            (-1, 1, -1), MIRROR,
        ),
    },
)  # fmt: skip
@each("zoom", [1, 1.25])
def test_the_steps_redraw_an_orthographic_camera_in_other_units(
    gl, eye, their_box, our_box, signs, world_change, zoom
):
    their_view = glm.scale(glm.vec3(zoom)) * glm.lookAtLH(eye, (0, 0, 0), (0, 1, 0))
    theirs = their_picture(gl, eval(their_box), their_view, is_clockwise=False)

    box = [0.01 * n / zoom for n in eval(our_box.removeprefix("GL.glOrtho"))]
    set_lens(gl, "GL.glOrtho(*box)", box=box)
    pose = manual.camera_of(manual.view_rows("PyGLM", their_view), signs)
    names = manual.redrawn(*pose, world_change)
    gl.glLoadMatrixf(rx.axes_to_view(names["camera"], 0.01 * (world_change @ pose[1])))
    gl.glMultMatrixf(eval(manual.code(manual.paragraphs("scene units")[0])[0], names))
    assert_is_the_same(picture(gl), theirs)


def test_a_change_of_units_lights_a_mesh_wrongly_until_the_manuals_cure(gl):
    def brightest(modelview):
        load(gl, glm.ortho(-2, 2, -2, 2, -1, 1), modelview)
        return picture(gl, [vertex / modelview[0] for vertex in np.array(TRIANGLE)]).max()

    scaled, cure = manual.code(manual.paragraphs("scene units")[0])
    in_other_units = eval(scaled, {"rx": rx, "world_change": IDENTITY})
    gl.glEnable(gl.GL_LIGHTING)
    gl.glEnable(gl.GL_LIGHT0)
    gl.glNormal3f(0.8, 0, 0.6)
    lit = brightest(rx.axes_to_modelview(IDENTITY))
    enlarged = rx.axes_to_modelview(IDENTITY, scale=100)
    assert brightest(enlarged) < lit < brightest(in_other_units) == 255
    eval(cure, {"GL": gl})
    assert brightest(enlarged) == lit == brightest(in_other_units)


# Imported meshes


@each("eye", EYES[:4])
@each("import_change", [IDENTITY, NEGATE_Z, rx.rotation_x(-90) @ rx.rotation_y(90) @ NEGATE_Z])
@each("is_reversed is_clockwise", [(False, False), (False, True), (True, False), (True, True)])
@each(
    "floor signs world_change",
    {
        "a reflection pass": (-1, (1, 1, -1), IDENTITY),
        "a reflection pass, with Z up made Y up": (-1, (1, 1, -1), rx.rotation_x(-90)),
        "an ordinary camera": (1, (-1, 1, -1), MIRROR),
    },
)
def test_the_steps_redraw_a_left_handed_scene_whatever_an_importer_did_to_its_meshes(
    gl, eye, import_change, is_reversed, is_clockwise, floor, signs, world_change
):
    their_view = glm.scale(glm.lookAtLH(eye, (0, 0, 0), (0, 1, 0)), (1, floor, 1))
    theirs = their_picture(gl, eval(LEFT_HANDED), their_view, is_clockwise=is_clockwise)

    stored = [import_change @ vertex for vertex in (TRIANGLE[::-1] if is_reversed else TRIANGLE)]
    pose = manual.camera_of(manual.view_rows("PyGLM", their_view), signs)
    set_lens(gl, "GLU.gluPerspective(45, 4 / 3, 0.1, 100)")
    names = manual.redrawn(*pose, world_change)
    manual.run("imported meshes", **names, import_change=import_change, GL=gl)
    if is_clockwise != is_reversed:
        eval(CLOCKWISE, {"GL": gl})
    assert_is_the_same(picture(gl, stored), theirs)
