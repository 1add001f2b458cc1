"""The picture: a turned cube with its left, up and forward arrows, over faint X, Y and Z."""

from math import atan2, cos, degrees, hypot, sin, tau

from . import formulas
from ._maths import product
from ._read.rotations import read_rotation
from .axes import Axes, new_axes
from .vector import Vector3

_VIEW = formulas.angles_to_axes((24, -33, 0))  # to a viewer above, between +X and +Z
_EDGE, _WORLD, _ARROW, _HEAD, _CUBE = 150, 125, 95, 16, 22  # pixels from the centre, or long
_COLOURS = "#e5484d", "#2f9e44", "#3b82f6"  # mid-tones, to read on a light or a dark page
_GREY = "#8b9099"


def axes_to_svg(axes: Axes) -> str:
    """SVG text, 300 pixels square, on a clear background. Left is red, up green, forward blue.

    >>> axes_to_svg(Axes((0, 1, 0), (-1, 0, 0), (0, 0, 1))).count("</text>")
    6
    """
    body, world = new_axes(product(_VIEW, read_rotation(axes, "axes"))), new_axes(_VIEW)
    # In the viewer's frame, z points out of the page. The cube is convex, so an arrow is
    # wholly behind it or wholly before it, as the face that it stands on is.
    arrows = sorted(zip(body, _COLOURS), key=lambda arrow: arrow[0].z)
    parts = [_arrow(axis, colour) for axis, colour in arrows if axis.z <= 0]
    for i, colour in enumerate(_COLOURS):
        sign = 1 if body[i].z > 0 else -1
        parts.append(_face(body[i] * sign, body[i - 1], body[i - 2], colour if sign > 0 else _GREY))
    for axis in world:
        start = axis * (_CUBE / max(abs(axis.dot(normal)) for normal in body))
        path = f"M{_xy(start)} L{_xy(axis * _WORLD)}"
        parts.append(f'<path d="{path}" stroke="{_GREY}" stroke-dasharray="4 3"/>')
    parts += [_arrow(axis, colour) for axis, colour in arrows if axis.z > 0]

    # Labels keep clear of circles (centre, radius) that cover all that is drawn so far.
    taken = [(Vector3(), _CUBE * 1.6)]
    taken += [(axis * reach, 1.0) for axis in world for reach in range(0, _WORLD + 1, 5)]
    taken += [(axis * reach, 6.0) for axis in body for reach in range(_ARROW, 0, -8)]
    for name, axis in zip("XYZ", world):
        parts.append(_label(name, axis * _WORLD, _GREY, taken))
    for name, axis, colour in zip(Axes._fields, body, _COLOURS):
        parts.append(_label(name, axis * _ARROW, colour, taken))
    size = 2 * _EDGE
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size}" height="{size}" '
        f'viewBox="{-_EDGE} {-_EDGE} {size} {size}" font-family="sans-serif" font-size="14" '
        'text-anchor="middle">\n' + "\n".join(parts) + "\n</svg>\n"
    )


def _xy(point: Vector3) -> str:
    return f"{point.x:.1f},{-point.y:.1f}"  # SVG's y runs down the page


def _face(normal: Vector3, a: Vector3, b: Vector3, colour: str) -> str:
    """One face of the cube: pale, tinted like its arrow, and darker as it turns from the light."""
    corners = " ".join(_xy((normal + side) * _CUBE) for side in (a + b, a - b, -a - b, b - a))
    light = 0.82 + 0.18 * normal.dot((-0.36, 0.8, 0.48))
    fill = "".join(f"{round(light * (160 + 0.37 * c)):02x}" for c in bytes.fromhex(colour[1:]))
    return (  # a little clear, so that an arrow behind the cube still shows
        f'<polygon points="{corners}" fill="#{fill}" fill-opacity="0.8" '
        'stroke="#5b6069" stroke-linejoin="round"/>'
    )


def _arrow(axis: Vector3, colour: str) -> str:
    """A shaft and a cone, foreshortened: drawn along +x, then turned into place."""
    shown = hypot(axis.x, axis.y)
    foot, neck, tip = (f"{reach * shown:.1f}" for reach in (_CUBE, _ARROW - _HEAD, _ARROW))
    return (
        f'<g transform="rotate({degrees(atan2(-axis.y, axis.x)):.1f})" fill="{colour}">'
        f'<path d="M{foot},0 H{neck}" stroke="{colour}" stroke-width="3" stroke-linecap="round"/>'
        f'<path d="M{neck},-6 L{tip},0 L{neck},6"/>'
        f'<ellipse cx="{neck}" rx="{6 * abs(axis.z):.1f}" ry="6"/></g>'
    )


def _label(text: str, tip: Vector3, colour: str, taken: list[tuple[Vector3, float]]) -> str:
    """Text at the free spot closest to the tip, outward if it can be. The spot joins `taken`."""
    wide, high = 2.0 + 4.2 * len(text), 8.0  # half the text's box

    def is_free(x: float, y: float) -> bool:
        return max(abs(x) + wide, abs(y) + high) < _EDGE and all(
            hypot(max(abs(p.x - x) - wide, 0), max(abs(p.y - y) - high, 0)) > radius + 1
            for p, radius in taken
        )

    outward = atan2(tip.y, tip.x)
    ways = [outward + step * tau / 24 for step in sorted(range(-11, 13), key=abs)]
    spots = (
        (tip.x + (wide + gap) * cos(way), tip.y + (high + gap) * sin(way))
        for gap in range(9, 2 * _EDGE, 4)
        for way in ways
    )
    x, y = next(spot for spot in spots if is_free(*spot))
    taken += [(Vector3(x + wide * step / 4, y), high + 2) for step in range(-4, 5)]
    return f'<text x="{x:.1f}" y="{5 - y:.1f}" fill="{colour}">{text}</text>'
