"""axes_to_svg, and the README's figure."""

import itertools
import math
from xml.etree import ElementTree

import pytest

import figure
from helpers import IDENTITY, rotations
from rotaxes import Axes, axes_to_svg, rotation_x, rotation_y, rotation_z

RED, GREEN, BLUE = "#e5484d", "#2f9e44", "#3b82f6"


def parse(axes):
    return ElementTree.fromstring(axes_to_svg(axes))


def headings(axes):
    """Each arrow's direction on the page by its colour: 0 is right, -90 is up."""
    arrows = parse(axes).findall("{*}g")
    return {g.get("fill"): float(g.get("transform")[len("rotate(") : -1]) for g in arrows}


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


def test_no_label_is_clipped_or_overlaps_another():
    for axes in rotations(20):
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
    assert figure.FIGURE.read_text() == figure.figure(), "run python tests/figure.py"
