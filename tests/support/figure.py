"""The README's figure, made of axes_to_svg panels. Run this file to write figure.svg again."""

from pathlib import Path

from rotaxes import angles_to_axes, axes_to_svg

FIGURE = Path(__file__).parents[2] / "src/rotaxes/docs/figure.svg"
PANELS = [  # left, top, caption, angles, order
    (0, 0, "+30 about X dips the blue arrow", (30, 0, 0), "xyz"),
    (300, 0, "+70 about Y swings it toward X", (0, 70, 0), "xyz"),
    (600, 0, "+30 about Z lifts the red arrow", (0, 0, 30), "xyz"),
    (150, 310, '(90, 90, 0) in "xyz"', (90, 90, 0), "xyz"),
    (450, 310, '(90, 90, 0) in "zyx"', (90, 90, 0), "zyx"),
]


def figure():
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="610" viewBox="0 0 900 610">'
    ]
    for left, top, caption, angles, order in PANELS:
        parts += [
            f'<g transform="translate({left} {top})">',
            axes_to_svg(angles_to_axes(angles, order)).rstrip(),
            '<text x="150" y="290" text-anchor="middle" font-family="sans-serif" font-size="15" '
            f'fill="#7d828b">{caption}</text></g>',
        ]
    return "\n".join([*parts, "</svg>\n"])


if __name__ == "__main__":
    FIGURE.write_text(figure())
