"""The picture: a turned cube with its left, up and forward arrows, over faint X, Y and Z.

Vectors here are in the viewer's frame: x runs right, y runs up, and z points out of the page.
"""

from math import atan2, cos, degrees, hypot, sin, tau

from . import formulas
from ._maths import product
from ._read.rotations import read_rotation
from .axes import Axes, new_axes
from .vector import Vector3

_VIEW = formulas.angles_to_axes((24, -33, 0))  # to a viewer above, between +X and +Z
_LIGHT = -0.36, 0.8, 0.48  # toward the light, which is above the viewer's left shoulder
_COLOURS = "#e5484d", "#2f9e44", "#3b82f6"  # mid-tones, to read on a light or a dark page
_GREY = "#8b9099"

# Lengths in pixels.
_HALF_PAGE = 150
_HALF_CUBE = 22
_WORLD_AXIS = 125
_ARROW = 95
_ARROW_HEAD = 16
_HALF_LETTER = 4.2  # half the width of the widest letter, in 14-pixel text

_Circle = tuple[Vector3, float]  # a centre and a radius


def axes_to_svg(axes: Axes) -> str:
    """Draw a rotation as a cube with three arrows: left is red, up green and forward blue.

    Args:
        axes: The rotation, as an Axes.

    Returns:
        The text of an SVG file, 300 pixels square, with a clear background.

    >>> from rotaxes import rotation_y
    >>> axes_to_svg(rotation_y(30)).startswith("<svg")
    True
    """
    body = new_axes(product(_VIEW, read_rotation(axes, "axes")))
    world = new_axes(_VIEW)
    # The painter's algorithm: draw from back to front. The cube is convex, so each arrow is
    # wholly behind it or wholly in front of it, like the face that the arrow stands on.
    arrows = sorted(zip(body, _COLOURS), key=lambda arrow: arrow[0].z)
    parts = [_arrow(axis, colour) for axis, colour in arrows if axis.z <= 0]
    parts += _near_faces(body)
    parts += [_dashed_line(axis, body) for axis in world]
    parts += [_arrow(axis, colour) for axis, colour in arrows if axis.z > 0]
    parts += _labels(body, world)
    size = 2 * _HALF_PAGE
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size}" height="{size}" '
        f'viewBox="{-_HALF_PAGE} {-_HALF_PAGE} {size} {size}" font-family="sans-serif" '
        'font-size="14" text-anchor="middle">\n' + "\n".join(parts) + "\n</svg>\n"
    )


def _xy(point: Vector3) -> str:
    return f"{point.x:.1f},{-point.y:.1f}"  # SVG's y runs down the page


def _near_faces(body: Axes) -> list[str]:
    """The three faces of the cube that show. A face that bears an arrow takes its colour."""
    faces = []
    for i, (axis, colour) in enumerate(zip(body, _COLOURS)):
        other_axes = body[i - 1], body[i - 2]
        if axis.z > 0:
            faces.append(_face(axis, *other_axes, colour))
        else:
            faces.append(_face(-axis, *other_axes, _GREY))
    return faces


def _face(normal: Vector3, a: Vector3, b: Vector3, colour: str) -> str:
    """The face whose edges run along a and b. It is darker as it turns from the light."""
    corners = [(normal + corner) * _HALF_CUBE for corner in (a + b, a - b, -a - b, b - a)]
    brightness = 0.82 + 0.18 * normal.dot(_LIGHT)
    pale = [160 + 0.37 * channel for channel in bytes.fromhex(colour[1:])]  # mixed with white
    fill = "".join(f"{round(brightness * channel):02x}" for channel in pale)
    return (  # a little transparent, so that an arrow behind the cube still shows
        f'<polygon points="{" ".join(map(_xy, corners))}" fill="#{fill}" fill-opacity="0.8" '
        'stroke="#5b6069" stroke-linejoin="round"/>'
    )


def _dashed_line(world_axis: Vector3, body: Axes) -> str:
    """One of the world's axes, from where it comes out of the cube."""
    to_surface = _HALF_CUBE / max(abs(world_axis.dot(normal)) for normal in body)
    path = f"M{_xy(world_axis * to_surface)} L{_xy(world_axis * _WORLD_AXIS)}"
    return f'<path d="{path}" stroke="{_GREY}" stroke-dasharray="4 3"/>'


def _arrow(axis: Vector3, colour: str) -> str:
    """A shaft and a cone. They are drawn along the page's +x, then turned into place."""
    foreshortening = hypot(axis.x, axis.y)
    reaches = _HALF_CUBE, _ARROW - _ARROW_HEAD, _ARROW
    foot, neck, tip = (f"{reach * foreshortening:.1f}" for reach in reaches)
    return (
        f'<g transform="rotate({degrees(atan2(-axis.y, axis.x)):.1f})" fill="{colour}">'
        f'<path d="M{foot},0 H{neck}" stroke="{colour}" stroke-width="3" stroke-linecap="round"/>'
        f'<path d="M{neck},-6 L{tip},0 L{neck},6"/>'
        f'<ellipse cx="{neck}" rx="{6 * abs(axis.z):.1f}" ry="6"/></g>'
    )


def _labels(body: Axes, world: Axes) -> list[str]:
    """The names of the six axes, each clear of the drawing and of the other names."""
    # Circles stand in for what is drawn: one covers the cube, and a row of them covers each line.
    taken = [(Vector3(), _HALF_CUBE * 1.6)]
    taken += [(axis * reach, 1.0) for axis in world for reach in range(0, _WORLD_AXIS + 1, 5)]
    taken += [(axis * reach, 6.0) for axis in body for reach in range(_ARROW, 0, -8)]
    texts = "X", "Y", "Z", *Axes._fields
    tips = [axis * _WORLD_AXIS for axis in world] + [axis * _ARROW for axis in body]
    colours = _GREY, _GREY, _GREY, *_COLOURS

    labels = []
    for text, tip, colour in zip(texts, tips, colours):
        half_width, half_height = 2.0 + _HALF_LETTER * len(text), 8.0
        x, y = _free_spot(tip, half_width, half_height, taken)
        taken += [(Vector3(x + half_width * step / 4, y), half_height + 2) for step in range(-4, 5)]
        baseline = 5 - y  # SVG places text by its baseline, 5 pixels below its middle
        labels.append(f'<text x="{x:.1f}" y="{baseline:.1f}" fill="{colour}">{text}</text>')
    return labels


def _free_spot(
    tip: Vector3, half_width: float, half_height: float, taken: list[_Circle]
) -> tuple[float, float]:
    """The centre for a box near the tip, on the page and clear of every circle in `taken`.

    The search goes round the tip in ever wider rings. On each ring it tries outward first.
    """

    def gap_to(point: Vector3, x: float, y: float) -> float:
        """The distance to a point from the edge of the box, when the box is at (x, y)."""
        return hypot(max(abs(point.x - x) - half_width, 0), max(abs(point.y - y) - half_height, 0))

    def is_free(x: float, y: float) -> bool:
        is_on_page = max(abs(x) + half_width, abs(y) + half_height) < _HALF_PAGE
        return is_on_page and all(gap_to(centre, x, y) > radius + 1 for centre, radius in taken)

    outward = atan2(tip.y, tip.x)
    bearings = [outward + step * tau / 24 for step in sorted(range(-11, 13), key=abs)]
    spots = (
        (tip.x + (half_width + ring) * cos(bearing), tip.y + (half_height + ring) * sin(bearing))
        for ring in range(9, 2 * _HALF_PAGE, 4)
        for bearing in bearings
    )
    return next(spot for spot in spots if is_free(*spot))
