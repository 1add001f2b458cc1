"""Check a port of formulas.py against cases.json. In another language, translate this file too.

The cases come from 60-digit arithmetic. Each has `angles` in an `order`, and then:

- `left`, `up`, `forward`, and the `modelview` at its `position`, all within its `tolerance`;
- `angles_back`, within its `degrees_tolerance`, modulo 360;
- `needs_exact_reduction`, if an angle is too large for plain radians to hold. Such a case is
  not run on `angles_to_axes`;
- `beside_lock`, if a port with a wider gimbal lock may give another valid triple.
"""

import json
import math
from pathlib import Path

CASES = json.loads(Path(__file__).with_name("cases.json").read_text())


def check_port(port, kind="double", cases=CASES):
    """Fail at the first wrong result. Otherwise, return the names that were checked.

    `port` has any of the functions of formulas.py, and works in "double" or "float".
    """
    checked = set()
    for case in cases:
        for name, arguments, wanted in calls(case):
            if hasattr(port, name):
                got = getattr(port, name)(*arguments)
                if not is_right(name, got, wanted, case, kind):
                    raise AssertionError(f"{name}{arguments} gave {got}, wanted {wanted}")
                checked.add(name)
    if not checked:
        raise AssertionError(f"{port} has none of the functions of formulas.py")
    return sorted(checked)


def axes_of(case):
    return [case["left"], case["up"], case["forward"]]


def calls(case):
    """Yield (a function's name, its arguments, the right result)."""
    angles, order, axes = case["angles"], case["order"], axes_of(case)
    if not case["needs_exact_reduction"]:
        yield "angles_to_axes", (angles, order), axes
    for letter, angle in zip("xyz", angles):
        if angle != 0 and angles.count(0) == 2:
            yield f"rotation_{letter}", (angle,), axes
    yield "axes_to_modelview", (axes, case["position"]), case["modelview"]
    if not case["beside_lock"]:
        yield "axes_to_angles", (axes, order), case["angles_back"]


def is_right(name, got, wanted, case, kind):
    if len(got) != len(wanted):
        return False
    if name == "axes_to_angles":
        gaps = [math.remainder(a - b, 360) for a, b in zip(got, wanted)]
        return all(abs(gap) <= case["degrees_tolerance"][kind] for gap in gaps)
    if name == "axes_to_modelview":
        gaps = [a - b for a, b in zip(got, wanted)]
    else:
        gaps = [a - b for axis, right in zip(got, wanted) for a, b in zip(axis, right, strict=True)]
    return all(abs(gap) <= case["tolerance"][kind] for gap in gaps)
