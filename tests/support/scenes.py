"""Other tools' scenes, and a reader who follows the manual's rules and cures on them.

Each scene is built from the picture back. So the right answer is known without any recipe.
"""

import itertools
import math
import random
import re
from typing import NamedTuple

import rotaxes
from rotaxes import Axes, Vector3
from support import manual
from support.helpers import IDENTITY, NEGATE_Z, random_triples, rows_of, transformed

ROW_ORDERS = list(itertools.permutations(range(3)))
SIGNS = list(itertools.product((1, -1), repeat=3))
MIRROR = manual.run("a mirror")["world_change"]


class Scene(NamedTuple):
    """Another tool's camera, and a point that suits the check."""

    screen: Axes  # the picture's right, its top and the line of sight, in the camera's coordinates
    is_left_handed: bool  # their world
    block: Axes  # the 3x3 part of their view
    eye: tuple
    seen: tuple  # where OpenGL's eye coordinates must have the point

    @property
    def t(self):
        return -(self.block @ self.eye)

    @property
    def rows(self):
        return rows_of(self.block, self.t)

    @property
    def pose(self):
        return self.block.inverse(), self.eye

    def point_at(self, right, up, depth):
        """The point of their world that lies so from the camera."""
        return self.block.inverse() @ self.screen @ (right, up, depth) + self.eye

    @property
    def point(self):
        right, up, z = self.seen
        return self.point_at(right, up, -z)


def scenes():
    """All 48 ways to lay out a camera's axes, each in a right-handed and a left-handed world."""
    rng = random.Random(7)
    layouts = itertools.product(ROW_ORDERS, SIGNS, (False, True))
    poses = zip(random_triples(96), random_triples(96, 5, seed=3))
    for (order, signs, is_left_handed), (angles, eye) in zip(layouts, poses, strict=True):
        screen = Axes(*(IDENTITY[i] * sign for i, sign in zip(order, signs)))
        # Right, top and sight are a left-handed trio, so a right-handed world is their mirror.
        block = screen @ rotaxes.angles_to_axes(angles) @ (IDENTITY if is_left_handed else NEGATE_Z)
        up, right, depth = sorted(rng.uniform(0.1, 9) for _ in range(3))
        yield Scene(screen, is_left_handed, block, eye, (right, up, -depth))


def is_mirror(axes):
    return axes.left.cross(axes.up).dot(axes.forward) < 0


SCENES = list(scenes())
POSES = [scene for scene in SCENES if not is_mirror(scene.block)]  # a pose holds a rotation
# Each gives the 3x3 part and the translation of a wrong view.
MISREADS = {
    "a pose taken for a view": lambda scene: scene.pose,
    "a transposed rotation": lambda scene: (scene.block.inverse(), scene.t),
    "an eye taken for t": lambda scene: (scene.block, scene.eye),
}


# The manual's steps


def drawn(rows, order, signs, world_change):
    """The view that the manual's steps give for these choices."""
    pose = manual.camera_of([rows[i] for i in order], signs)
    return manual.redrawn(*pose, world_change)["view"]


def posed(pose, ahead, top, world_change):
    """The view that the manual's steps give for their rotation and their position."""
    given = dict(zip(("their_rotation", "their_position"), pose))
    names = manual.run("their camera", **given, ahead=ahead, top=top, world_change=world_change)
    return names["view"]


def signs_that_pass(rows, order):
    """The four choices of signs that do not leave a mirror, for view_to_camera to refuse."""
    reordered = Axes(*(rows[i][:3] for i in order))
    return [signs for signs in SIGNS if (math.prod(signs) < 0) == is_mirror(reordered)]


def negated(signs, sentence):
    """The signs, after negating each one whose place the sentence names."""
    places = "first", "second", "third"
    return tuple(-sign if place in sentence else sign for place, sign in zip(places, signs))


SIGN_RULES = manual.paragraphs("sign rules")[0].split("\n- ")
MIRROR_TABLE = {row[0].partition(",")[0]: row for row in manual.table("mirror table")}


def by_the_rules(scene, is_reflected=False):
    """The order, the signs and the world_change that the manual's rules choose."""
    order = tuple([abs(n) for n in axis].index(1) for axis in scene.screen)
    grows_right, grows_up, grows_ahead = map(sum, scene.screen)
    holds = {
        "to the left": grows_right < 0,
        "down": grows_up < 0,
        "positive depth": grows_ahead > 0,
        "left-handed": scene.is_left_handed,
        "reflection": is_reflected,
    }
    signs = 1, 1, 1
    for words in filter(holds.get, holds):
        (rule,) = [rule for rule in SIGN_RULES if words in rule]
        signs = negated(signs, rule)
    _, ordinary, reflected = MIRROR_TABLE["left-handed" if scene.is_left_handed else "right-handed"]
    changes = {"no mirror": IDENTITY, "a mirror": MIRROR}
    return order, signs, changes[reflected if is_reflected else ordinary]


# The manual's cures

CURES = manual.table("cures")
SIZES = "smallest", "middle", "largest"
ROW_SIZES, AIM_SIZES = (
    re.findall("|".join(SIZES), manual.paragraphs(marker)[0])
    for marker in ("rows by size", "axes by size")
)


def first_cure(seen):
    """The cures for a view and for a pose in the first row that fits, or two empty ones."""
    names = dict(zip("xyz", seen))
    return next((row[2:] for row in CURES if eval(row[0].strip("`"), names)), ("", ""))


def by_size(items, seen, sizes):
    """Of the three items that belong to the check's x, y and z, those with the named sizes."""
    ranked = [item for _, item in sorted(zip(map(abs, seen), items), key=lambda pair: pair[0])]
    return tuple(ranked[SIZES.index(size)] for size in sizes)


def rows_by_size(order, seen):
    return by_size(order, seen, ROW_SIZES)


def aim_by_size(ahead, top, seen):
    """The new `ahead` and `top`. Each is a positive axis, and later cures may negate it."""
    axes = [Vector3(*map(abs, axis)) for axis in (Vector3(*ahead).cross(top), top, ahead)]
    return by_size(axes, seen, AIM_SIZES)


def toggled(world_change):
    return IDENTITY if world_change is MIRROR else MIRROR


def cured(rows, point, order, signs, change, steps=4):
    """The order, the signs and the world_change after that many steps. Four allow every cure."""
    for _ in range(steps):
        seen = transformed(drawn(rows, order, signs, change), change @ point)
        cure, _ = first_cure(seen)
        if "size" in cure:
            order = rows_by_size(order, seen)
            signs, *_ = signs_that_pass(rows, order)
        signs = negated(signs, cure)
        change = toggled(change) if "mirror" in cure else change
    return order, signs, change


def cured_pose(pose, point, ahead, top, change, steps=4):
    """The same for a pose: its `ahead`, its `top` and the world_change."""
    for _ in range(steps):
        seen = transformed(posed(pose, ahead, top, change), change @ point)
        _, cure = first_cure(seen)
        if "size" in cure:
            ahead, top = aim_by_size(ahead, top, seen)
        ahead = -ahead if cure == "Negate `ahead`" else ahead
        top = -top if cure == "Negate `top`" else top
        change = toggled(change) if "mirror" in cure else change
    return ahead, top, change
