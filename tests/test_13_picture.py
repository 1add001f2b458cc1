"""axes_to_svg, and the README's figure."""

import itertools
import math
import re
from xml.etree import ElementTree

import pytest

from rotaxes import Axes, Vector3, angles_to_axes, axes_to_svg, rotation_x, rotation_y, rotation_z
from support import figure, precise
from support.helpers import IDENTITY, distance, each, random_triples, rotations

RED, GREEN, BLUE = "#e5484d", "#2f9e44", "#3b82f6"
VIEW = precise.rows((24, -33, 0))
TURNS = [*map(angles_to_axes, random_triples(20))]


def parse(axes):
    return ElementTree.fromstring(axes_to_svg(axes))


def headings(axes):
    """Each arrow's direction on the page by its colour: 0 is right, -90 is up."""
    arrows = parse(axes).findall("{*}g")
    return {g.get("fill"): float(g.get("transform")[len("rotate(") : -1]) for g in arrows}


def seen(vector):
    """(right, down, toward the viewer), who stands 24 degrees up and 33 round toward +X."""
    x, y, z = (sum(float(m) * n for m, n in zip(row, vector)) for row in VIEW)
    return x, -y, z


def numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+", text)]


def points(text):
    coordinates = numbers(text)
    return list(zip(coordinates[::2], coordinates[1::2]))


def test_left_is_red_up_is_green_and_forward_is_blue_over_x_y_and_z():
    colours = {text.text: text.get("fill") for text in parse(IDENTITY).findall("{*}text")}
    assert list(colours) == ["X", "Y", "Z", "left", "up", "forward"]
    assert list(colours.values())[3:] == [RED, GREEN, BLUE]


def test_the_view_is_right_handed_with_y_up_the_page():
    heading = headings(IDENTITY)
    assert heading[GREEN] == -90
    assert 0 < heading[RED] < 90 < heading[BLUE] < 180


def test_each_turn_goes_the_way_the_convention_says():
    assert headings(rotation_x(90))[BLUE] == 90
    assert headings(rotation_y(90))[BLUE] == headings(IDENTITY)[RED]
    assert headings(rotation_z(90))[RED] == -90


def test_an_arrow_that_points_away_is_drawn_behind_the_cube():
    for axes, behind in (IDENTITY, []), (rotation_y(180), [RED, BLUE]):
        before_the_cube = itertools.takewhile(lambda e: "polygon" not in e.tag, parse(axes))
        assert {element.get("fill") for element in before_the_cube} == set(behind)


def test_the_page_is_300_pixels_square_with_the_origin_at_its_centre():
    page = parse(IDENTITY)
    assert [*map(page.get, ("width", "height", "viewBox"))] == ["300", "300", "-150 -150 300 300"]


@each("axes", TURNS)
def test_each_arrow_runs_from_the_cubes_face_to_95_pixels_along_its_axis(axes):
    arrows = {g.get("fill"): g for g in parse(axes).findall("{*}g")}
    for axis, colour in zip(axes, (RED, GREEN, BLUE)):
        x, y, z = seen(axis)
        shown, (shaft, head, base) = math.hypot(x, y), arrows[colour]
        assert abs(headings(axes)[colour] - math.degrees(math.atan2(y, x))) < 0.06
        foot, neck, tip = 22 * shown, 79 * shown, 95 * shown
        assert distance(numbers(shaft.get("d")), (foot, 0, neck)) < 0.06
        assert distance(points(head.get("d")), [(neck, -6), (tip, 0), (neck, 6)]) < 0.06
        ellipse = [float(base.get(name)) for name in ("cx", "rx", "ry")]
        assert distance(ellipse, (neck, 6 * abs(z), 6)) < 0.06


@each("axes", TURNS)
def test_the_nearer_of_two_arrows_is_drawn_later_and_the_cube_at_depth_zero(axes):
    depth = {colour: seen(axis)[2] for axis, colour in zip(axes, (RED, GREEN, BLUE))}
    solids = [e for e in parse(axes) if e.tag.endswith(("}g", "}polygon"))]
    depths = [depth[e.get("fill")] if e.tag.endswith("}g") else 0 for e in solids]
    assert len(depths) == 6
    assert depths == sorted(depths)


@each("axes", TURNS)
def test_the_cube_shows_its_three_near_faces_each_tinted_like_its_arrow_or_grey(axes):
    faces = parse(axes).findall("{*}polygon")
    assert len(faces) == 3
    for i, face in enumerate(faces):
        has_arrow, corners = seen(axes[i])[2] > 0, points(face.get("points"))
        centre = axes[i] if has_arrow else -axes[i]
        for a, b in itertools.product((1, -1), repeat=2):
            expected = seen((centre + axes[i - 1] * a + axes[i - 2] * b) * 22)[:2]
            assert min(distance(corner, expected) for corner in corners) < 0.06
        diagonals = [[p + q for p, q in zip(corners[k], corners[k + 2])] for k in (0, 1)]
        assert distance(*diagonals) < 0.21  # they share a midpoint: the outline is not a bow tie
        rgb = list(bytes.fromhex(face.get("fill")[1:]))
        assert rgb.index(max(rgb)) == i if has_arrow else max(rgb) - min(rgb) < 8


@each("axes", TURNS)
def test_x_y_and_z_run_from_the_cubes_surface_to_125_pixels(axes):
    for axis, line in zip(IDENTITY, parse(axes).findall("{*}path"), strict=True):
        surface = 22 / max(abs(normal.dot(axis)) for normal in axes)
        ends = [seen(Vector3(*axis) * reach)[:2] for reach in (surface, 125)]
        assert distance(points(line.get("d")), ends) < 0.06


@each("axes", TURNS)
def test_each_label_is_near_its_own_tip_and_covers_no_line(axes):
    tips = [seen(Vector3(*axis) * 125) for axis in IDENTITY] + [seen(axis * 95) for axis in axes]
    for label, (tip_x, tip_y, _) in zip(parse(axes).findall("{*}text"), tips, strict=True):
        x, y, half = float(label.get("x")), float(label.get("y")) - 5, 4.2 * len(label.text)
        assert math.hypot(max(abs(x - tip_x) - half, 0), y - tip_y) < 60
        for (u, v, _), step in itertools.product(tips, range(51)):
            assert abs(u * step / 50 - x) > half or abs(v * step / 50 - y) > 7


def test_no_label_is_clipped_or_overlaps_another():
    for axes in rotations(60):
        labels = parse(axes).findall("{*}text")  # 14-pixel text, at most 8.4 wide to a letter
        boxes = [(float(t.get("x")), float(t.get("y")) - 5, 4.2 * len(t.text)) for t in labels]
        assert all(abs(x) + half < 150 and abs(y) + 7 < 150 for x, y, half in boxes)
        for (x, y, half), (u, v, other) in itertools.combinations(boxes, 2):
            assert abs(x - u) > half + other or abs(y - v) > 14


def test_the_picture_follows_the_one_rule_for_rotations():
    assert axes_to_svg(Axes((0, 2, 0), (-3, 0, 0), (0, 0, 4))) == axes_to_svg(rotation_z(90))
    for forward, fault in ((0, 0, -1), "mirrored"), ((0, 0, math.nan), "non-finite"):
        with pytest.raises(ValueError, match=fault):
            axes_to_svg(Axes((1, 0, 0), (0, 1, 0), forward))


def test_the_readme_figure_is_current():
    assert figure.FIGURE.read_text() == figure.figure(), "run python tests/support/figure.py"
