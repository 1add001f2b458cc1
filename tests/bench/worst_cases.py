"""Hunt for the largest errors, and print the worst found. Not a test; it takes a few minutes.

Random angles rarely round badly all at once. So this keeps the angles whose sine and cosine round
worst, tries triples of them, and then climbs from the best triples by swapping one angle at a time
for a neighbour. Round trips also start beside every lock, and from products, which hold noise.
"""

import bisect
import math
import random
import sys
from decimal import Decimal
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))  # tests/, which holds support/

import rotaxes as rx
from support import precise
from support.helpers import SEQUENCES, direction, distance, with_rounding

RNG = random.Random(1)


def badly_rounded_angles():
    """From every half degree, the worst 10 of 200."""

    def badness(angle):
        c, s, _ = rx.rotation_z(angle).left
        return sum(abs(Decimal(p) - q) for p, q in zip((s, c), precise.sin_cos(angle)))

    pool = []
    for half in range(-360, 360):
        pool += sorted(((half + RNG.random()) / 2 for _ in range(200)), key=badness)[-10:]
    return sorted(pool)


def hunt(error, pool, tries=20_000, climbs=20, steps=1500):
    """The largest error(angles) found, and its angles."""
    triples = ([RNG.choice(pool) for _ in range(3)] for _ in range(tries))
    summits = []
    for best, angles in sorted((error(angles), angles) for angles in triples)[-climbs:]:
        for step in range(steps):
            trial, slot = [*angles], step % 3
            index = bisect.bisect(pool, angles[slot]) + round(RNG.gauss(0, 100))
            trial[slot] = pool[index % len(pool)]
            best, angles = max((best, angles), (error(trial), trial))
        summits.append((best, angles))
    return max(summits)


def round_trip(there_and_back, build):
    def error(angles):
        axes = build(angles)
        return distance(there_and_back(axes), axes)

    return error


def off_target(start, end):
    a, b = direction(start), direction(end)
    return distance(rx.shortest_turn(start, end) @ a, b)


def through(sequence):
    return lambda a: rx.sequence_to_axes(rx.axes_to_sequence(a, sequence), sequence)


def errors():
    """Yield (what is measured, its error as a function of three angles)."""
    for order in rx.ORDERS:
        yield "angles to axes", lambda t, o=order: precise.error(rx.angles_to_axes(t, o).rows, t, o)
    trips = [("angles and back", through(s), s) for s in SEQUENCES]
    for name, trip in {
        "quaternion": lambda a: rx.quaternion_to_axes(rx.axes_to_quaternion(a, "xyzw"), "xyzw"),
        "axis and angle": lambda a: rx.axis_angle_to_axes(*rx.axes_to_axis_angle(a)),
        "rotation vector": lambda a: rx.rotvec_to_axes(rx.axes_to_rotvec(a)),
    }.items():
        trips += [(name + " and back", trip, s) for s in ("xyz", "zyx", "zxz")]
    for name, trip, sequence in trips:

        def clean(t, s=sequence):
            return rx.sequence_to_axes(t, s)

        def beside_a_lock(t, s=sequence):
            lock = math.copysign(90, t[1]) + 90 * (s[0] == s[2])
            return rx.sequence_to_axes((t[0], lock + 10 ** -(abs(t[1]) % 16), t[2]), s)

        for build in clean, beside_a_lock:
            yield name, round_trip(trip, build)
            yield (
                name + ", from a product",
                round_trip(trip, lambda t, b=build: with_rounding(b(t))),
            )
    yield "shortest turn", lambda t: off_target(t, (t[1], -t[2], t[0]))
    for k in 1e-4, 1e-9, 1e-13, 3e-14:
        yield "shortest turn", lambda t, k=k: off_target(t, (k - t[0], -k - t[1], k - t[2]))


if __name__ == "__main__":
    pool, worst = badly_rounded_angles(), {}
    for name, error in errors():
        worst[name] = max(worst.get(name, (0,)), hunt(error, pool))
    for name, (size, angles) in worst.items():
        print(f"{name}: {size:.2e} at {angles}")
