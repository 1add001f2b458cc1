"""The manual's recipes for other tools' cameras, judged by GLM, OpenCV, Panda3D and USD."""

import itertools

import cv2
import numpy as np
import pandas
import pyrr
import pytest
from panda3d.core import Camera, NodePath
from pxr import Gf
from pyglm import glm
from scipy.spatial.transform import Rotation

import rotaxes as rx
from support import manual
from support.helpers import AIMS, IDENTITY, TURN, distance, each, flat, grid_sample, random_triples

CAMERAS = np.array(AIMS)
WORLDS = [np.c_[x, y, sign * np.cross(x, y)] for x, y in CAMERAS for sign in (1, -1)]


def test_the_recipes_give_glms_lookat_and_go_back_for_all_24_cameras_in_all_48_worlds():
    assert (len(CAMERAS), len(WORLDS)) == (24, 48)
    cases = list(itertools.product(CAMERAS, WORLDS))
    poses = zip(random_triples(len(cases)), random_triples(len(cases), 5, seed=3))
    for ((ahead, top), world), (angles, position) in zip(cases, poses):
        rotation = Rotation.from_euler("xyz", angles, degrees=True).as_matrix()
        eye, sight, up = world @ position, world @ rotation @ ahead, world @ rotation @ top
        expected = glm.lookAt(glm.dvec3(eye), glm.dvec3(eye + sight), glm.dvec3(up))
        names = manual.run(
            "their camera",
            their_rotation=rx.matrix_to_axes(rotation),
            their_position=position,
            world_change=rx.Axes(*world.T),
            ahead=ahead,
            top=top,
        )
        assert distance(names["view"], expected) < 2e-14
        back = manual.run("aim their camera", **names)
        assert distance(back["their_rotation"].rows, rotation) < 2e-15
        assert tuple(back["their_position"]) == position


def test_the_opencv_recipe_finds_the_camera_and_a_view_that_sees_what_opencv_sees():
    lens, points = np.diag([800.0, 800, 1]), np.array(random_triples(12, 1))
    rvec, tvec = np.array([0.3, -2.0, 0.5]), np.array([0.5, -0.25, 6])
    pixels = cv2.projectPoints(points, rvec, tvec, lens, None)[0]
    given = {"points": points, "pixels": pixels, "lens": lens, "distortion": None}
    rows = manual.run("opencv rows", cv2=cv2, **given)["rows"]
    names = manual.redrawn(*manual.camera_of(rows, manual.signs_of("OpenCV")), IDENTITY)
    assert distance(names["their_position"], -cv2.Rodrigues(rvec)[0].T @ tvec) < 1e-5
    x, y, z, _ = (np.c_[points, np.ones(12)] @ np.reshape(names["view"], (4, 4))).T
    assert z.max() < 0  # OpenGL looks down -Z, and its Y runs up the picture
    assert distance(800 * np.c_[x / -z, y / z], pixels) < 1e-3


def test_the_view_of_a_blender_camera_is_the_inverse_of_its_matrix():
    for angles, eye in zip(random_triples(30), random_triples(30, 5, seed=3)):
        matrix = np.eye(4)
        matrix[:3] = np.c_[Rotation.from_euler("xyz", angles, degrees=True).as_matrix(), eye]
        names = manual.their_camera("Blender", manual.run("camera to world", rows=matrix))
        assert distance(names["view"], np.linalg.inv(matrix).T) < 1e-14


@each(
    "source look_at",
    {"right-handed": ("OpenGL", glm.lookAtRH), "left-handed": ("glm.lookAtLH", glm.lookAtLH)},
)
def test_the_recipe_for_a_view_matrix_finds_the_eye_and_target_of_glms_lookat(source, look_at):
    for eye, target in zip(random_triples(30, 5), random_triples(30, 5, seed=3)):
        view = look_at(glm.dvec3(*eye), glm.dvec3(*target), glm.dvec3(0, 1, 0))
        camera, found = manual.camera_of(manual.view_rows("PyGLM", view), manual.signs_of(source))
        assert distance(found, eye) < 1e-14
        assert distance(camera, rx.look_at(eye, target)) < 1e-14


def test_a_glm_matrix_that_is_passed_as_rows_is_refused():
    view = glm.scale(glm.lookAt((1, 3, 5), (0, 0, 0), (0, 1, 0)), (1, -1, 1))
    with pytest.raises(ValueError, match=r"must have a bottom row of.*given by rows"):
        manual.camera_of(view, manual.signs_of("reflection"))


@each("kind", ["float64", "float32"])
def test_the_recipe_for_a_view_matrix_agrees_with_numpys_inverse_for_any_shear_and_mirror(kind):
    for rows in np.random.default_rng(1).uniform(-2, 2, (500, 3, 4)).astype(kind):
        inverse = np.linalg.inv(np.r_[rows, [(0.0, 0, 0, 1)]])
        camera, eye = manual.camera_of(rows, (int(np.sign(np.linalg.det(inverse))), 1, 1))
        sight, true_eye = -inverse[:3, 2], inverse[:3, 3]
        assert distance(camera.forward, sight / np.linalg.norm(sight)) < 1e-12
        assert distance(eye, true_eye) < 1e-11 * np.linalg.norm(true_eye)


def test_a_left_handed_projection_comes_off_as_pyglms_matrix_or_as_16_floats():
    _, _, _, nested, sixteen = manual.code(manual.paragraphs("projection rows")[0])
    projection = glm.perspectiveLH(1, 1.5, 0.01, 100)
    product = projection * glm.lookAtLH((3, 4, 5), (0, 0, 0), (0, 1, 0))
    for to_rows, form in (nested, glm.mat4), (sixteen, flat):
        given = [eval(to_rows, {"numpy": np, "m": form(m)}) for m in (projection, product)]
        names = manual.run("projection off", numpy=np, projection=given[0], combined=given[1])
        camera, eye = manual.camera_of(names["rows"], manual.signs_of("glm.lookAtLH"))
        assert distance([eye, camera], [(3, 4, 5), rx.look_at((3, 4, 5), (0, 0, 0))]) < 1e-5


LENS = np.array([[500.0, 0, 320], [0, 510, 240], [0, 0, 1]])


def lens_and_rows(combined, point):
    """The manual's steps for K[R|t], when K is not known. The camera sees the point."""
    (depth,) = [code for code in manual.code(manual.paragraphs("projections")[0]) if "@" in code]
    if eval(depth, {"combined": combined, **dict(zip("xyz", point))}) < 0:
        combined = -combined
    names = manual.run("unknown k", cv2=cv2, numpy=np, combined=combined)
    return names["k"], manual.run("projection off", **names)["rows"]


@each("factor", [1, 0.003, 250, -1])
@each("handedness", {"right-handed": 1, "left-handed": -1})
def test_an_unknown_k_comes_off_at_any_scale_or_sign_in_a_world_of_either_hand(factor, handedness):
    for angles in random_triples(30) + grid_sample(30) + [(0, 0, 0)]:
        r = Rotation.from_euler("xyz", angles, degrees=True).as_matrix() * (1, 1, handedness)
        position = np.array((1, 2, 3))
        combined = factor * LENS @ np.c_[r, -r @ position]
        lens, rows = lens_and_rows(combined, position + r[2])
        assert distance(lens, LENS) < 1e-9
        camera, eye = manual.camera_of(rows, (handedness, *manual.signs_of("OpenCV")[1:]))
        assert distance([eye, camera.forward, camera.up], [position, r[2], -r[1]]) < 1e-11


def test_in_a_left_handed_world_opencvs_k_ends_in_minus_1_though_nothing_was_negated():
    combined = np.array([(700.0, 0, 320, 1600), (0, -700, 240, 1200), (0, 0, 1, 5)])
    assert cv2.decomposeProjectionMatrix(combined)[0][2, 2] == -1
    _, rows = lens_and_rows(combined, (0, 0, 0))
    camera, eye = manual.camera_of(rows, (-1, -1, -1))
    assert distance([camera.forward, camera.up, eye], [(0, 0, 1), (0, 1, 0), (0, 0, -5)]) < 1e-12


def test_panda3ds_view_gives_its_cameras_own_forward_up_and_position_from_the_rows_x_z_y():
    world = NodePath("world")
    theirs = world.attach_new_node(Camera("camera"))
    poses = [((30, 20, 10), (1, 2, 3)), *zip(random_triples(30), random_triples(30, 5, seed=3))]
    for angles, position in poses:
        theirs.set_pos_hpr(position, angles)
        camera, eye = manual.panda3d_camera(world, theirs)
        expected = theirs.get_quat().get_forward(), theirs.get_quat().get_up(), position
        assert distance([camera.forward, camera.up, eye], expected) < 1e-5
        sight = theirs.node().get_lens().get_view_vector()
        assert distance(theirs.get_quat().xform(sight), camera.forward) < 1e-5


@pytest.mark.filterwarnings("ignore:the matrix subclass")
def test_a_numpy_matrix_or_a_pandas_table_gives_its_camera_after_asarray():
    (convert,) = [code for code in manual.code(manual.paragraphs("plain view")[0]) if "(m)" in code]
    rows = [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, -5)]
    for m in np.matrix(rows), pandas.DataFrame(rows):
        camera, eye = manual.camera_of(eval(convert, {"numpy": np, "m": m}), (1, 1, 1))
        assert distance([camera.forward, eye], [(0, 0, -1), (0, 0, 5)]) == 0


@pytest.mark.filterwarnings("ignore:the matrix subclass")
def test_a_projection_comes_off_a_numpy_matrix():
    combined = np.matrix(LENS @ np.c_[np.eye(3), (0, 0, 5)])
    given = manual.run("projection off", numpy=np, projection=np.matrix(LENS), combined=combined)
    for rows in given["rows"], lens_and_rows(combined, (0, 0, 0))[1]:
        camera, eye = manual.camera_of(rows, manual.signs_of("OpenCV"))
        assert distance([camera.forward, eye], [(0, 0, 1), (0, 0, -5)]) < 1e-12


def test_opencv_projects_through_the_pose_that_the_recipe_hands_it():
    lens = np.array([[500.0, 0, 320], [0, 500, 240], [0, 0, 1]])
    pose = manual.aim_their_camera("OpenCV", rx.look_at((1, 2, 5), (0, 0, 0)), (1, 2, 5))
    names, points = manual.run("to opencv", **pose), np.array([(0.0, 0, 0), (1, 1, 0)])
    pixels = cv2.projectPoints(points, names["rvec"], names["tvec"], lens, None)[0]
    assert distance(pixels, [(320, 240), (419.4604, 152.8373)]) < 5e-5


@pytest.mark.parametrize("up", [(0, 1, 0), (0, 0, 1)], ids=["Y up", "Z up"])
def test_a_camera_for_a_tool_that_looks_down_minus_z_is_the_inverse_of_usds_lookat(up):
    for eye in random_triples(30, 5):
        camera = rx.look_at(eye, (0, 0, 0), up)
        rotation = manual.aim_their_camera("Blender", camera, eye)["their_rotation"]
        view = Gf.Matrix4d().SetLookAt(Gf.Vec3d(eye), Gf.Vec3d(0), Gf.Vec3d(up))
        assert distance(rx.axes_to_modelview(rotation, eye), view.GetInverse()) < 1e-13


@each("vector", [np.array, lambda v: np.array(v, "float32"), pyrr.Vector3, glm.vec3])
@each(
    "recipe result vectors",
    [
        ("orbit camera", "view", "target"),
        ("point and normal", "local_point", "world_point local_normal"),
        ("point and normal", "world_normal", "world_point local_normal"),
        ("their camera", "view", "their_position ahead top"),
        ("aim their camera", "their_rotation", "eye ahead top"),
        ("aim their camera", "their_position", "eye ahead top"),
        ("their object", "model", "their_position ahead top"),
        ("the rule", "new_position", "position"),
    ],
)
def test_a_recipe_gives_the_same_result_on_another_librarys_vectors(
    vector, recipe, result, vectors
):
    rotations = "their_rotation world_change body_change axes camera"
    given = dict.fromkeys(rotations.split(), TURN)
    given |= dict.fromkeys(("elevation", "azimuth", "distance"), np.float32(3))
    given["position"] = rx.Vector3(0.1, 0.2, 0.3)
    tuples = {name: (1.0, 2.0 + i * i, 3.0 - i) for i, name in enumerate(vectors.split())}
    theirs = {name: vector(value) for name, value in tuples.items()}
    expected = manual.run(recipe, **given | tuples)[result]
    assert manual.run(recipe, **given | theirs)[result] == expected


@each("vector", [np.array, lambda v: np.array(v, "float32"), pyrr.Vector3, glm.vec3])
def test_a_chain_gives_the_same_model_on_another_librarys_vectors(vector):
    chain = [(TURN, (1.0, 2.0, 3.0), (2.0, -1.0, 0.5))] * 3
    theirs = [(turn, vector(offset), vector(scale)) for turn, offset, scale in chain]
    assert manual.run("chain", chain=theirs)["model"] == manual.run("chain", chain=chain)["model"]
