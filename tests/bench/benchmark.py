"""Print the manual's tables of rotaxes against its peers, and each job's variants.

It needs the `peers` extra.
Times are the best of many interleaved rounds over the same seeded data, as ratios to the floor.
contenders.py holds the single calls that are timed, and batches.py the calls on whole arrays.
"""

import gc
import math
import os
import platform
import subprocess
import sys
import time
import tracemalloc
from importlib.metadata import version
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))  # tests/, which holds support/

import numpy as np
from scipy.spatial.transform import Rotation

import rotaxes as rx
from batches import (
    BATCH_COLUMNS,
    BATCH_SIZE,
    COMPILED_FLOOR_JOB,
    WAY_BACK,
    WAY_OUT,
    batch_jobs,
    first_call_seconds,
)
from contenders import (
    ANGLES,
    BASELINE_IMPORT,
    CONTENDERS,
    everyday_jobs,
    floor,
    scipy_matrix,
)
from support import precise
from support.helpers import QUARTER_TURNS, distance, flat, random_triples

ROUNDS = 100
COLUMNS = "rotaxes", "transforms3d", "pyglet", "SciPy", "NumPy"
FLOOR_JOB = floor, [(a,) for a in ANGLES]


def best_times(jobs):
    """Seconds per call for each job, which is a function and its argument tuples.

    A job runs once before it is timed. Otherwise it would pay for the job before it, which left
    the caches cold, and may have tuned the interpreter to ints in place of floats.
    """
    best = dict.fromkeys(jobs, math.inf)
    for _ in range(ROUNDS):
        for key, (function, calls) in jobs.items():
            one_round(function, calls)
            best[key] = min(best[key], one_round(function, calls) / len(calls))
    return best


def one_round(function, calls):
    """The calls are spelled out, since function(*arguments) would slow the quick ones most."""
    start = time.perf_counter()
    if len(calls[0]) == 1:
        for (a,) in calls:
            function(a)
    elif len(calls[0]) == 2:
        for a, b in calls:
            function(a, b)
    elif len(calls[0]) == 3:
        for a, b, c in calls:
            function(a, b, c)
    else:
        for a, b, c, d in calls:
            function(a, b, c, d)
    return time.perf_counter() - start


def import_times(modules):
    """Best of 15 fresh interpreters each, with bytecode cached as it is once installed."""
    script = "import time; t = time.perf_counter(); import {}; print(time.perf_counter() - t)"
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    best = dict.fromkeys(modules, math.inf)
    for _ in range(15):
        for module in best:
            command = [sys.executable, "-c", script.format(module)]
            best[module] = min(
                best[module], float(subprocess.check_output(command, env=environment))
            )
    return best


def memory(function):
    """Bytes per result while results are held, and bytes per call still there once they go."""
    inputs, results = random_triples(10_000), [None] * 10_000
    gc.collect()  # which also empties the free lists, whose reuse tracemalloc cannot see
    tracemalloc.start()
    for i, angles in enumerate(inputs):
        results[i] = function(angles)
    held = tracemalloc.get_traced_memory()[0]
    del results
    gc.collect()
    kept = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    return held / len(inputs), kept / len(inputs)


def worst_error(contender, triples):
    return max(precise.error(contender.rows(contender.matrix(a)), a) for a in triples)


def exact_quarter_turns(contender):
    matrices = (flat(contender.rows(contender.matrix(angles))) for angles in QUARTER_TURNS)
    return sum(set(entries) <= {-1, 0, 1} for entries in matrices)


def error_near_the_lock(contender):
    """Read angles out of a matrix, then rebuild the matrix from them in high precision.

    Everyone gets the same matrices. They come from quaternions, so that their smallest
    entries hold rounding noise, as after any real calculation.
    """
    yaws = [lock + side * 10.0**-k for lock in (90, -90) for side in (1, -1) for k in range(17)]
    matrices = scipy_matrix([(x, yaw, z) for yaw in yaws for x, _, z in ANGLES[:10]]).tolist()
    return max(precise.error(m, contender.angles(contender.from_rows(m))) for m in matrices)


def comparable(result):
    """A result as flat numbers: a vector, or a matrix as a column-major 4x4."""
    if isinstance(result, Rotation):
        result = result.as_matrix()
    m = flat(result.T.tolist() if isinstance(result, np.ndarray) else result)
    return [*m[0:3], 0, *m[3:6], 0, *m[6:9], 0, 0, 0, 0, 1] if len(m) == 9 else m


def check_that_all_give_the_same_result():
    for c in CONTENDERS:
        assert worst_error(c, ANGLES) < 1e-12, c.name
        for angles in ANGLES if c.angles else []:
            matrix = c.matrix(angles)
            assert precise.error(c.rows(matrix), c.angles(matrix)) < 1e-9, c.name
    first = {}
    for job, who, function, calls in everyday_jobs():
        results = [comparable(function(*call)) for call in calls[:10]]
        expected = first.setdefault(job, results)
        assert who == "rotaxes" or distance(results, expected) < 1e-4, (job, who)
    for job, who, function, (call,) in batch_jobs():  # this compiles them too, before any timing
        results = [*map(comparable, function(*call)[:500])]
        expected = first.setdefault(job.partition(",")[0], results)
        allowed = 1e-12 if job == WAY_OUT else 1e-9  # the way back is in degrees
        is_other_order = call[1:] not in ((), ("xyz",))
        assert is_other_order or distance(results, expected) < allowed, (job, who)


def measure_speeds(jobs, floor_job):
    """The floor's seconds per call, and {job: {who: ratio}}. Ours is for the slowest order."""
    keyed = {(job, who, i): call for i, (job, who, *call) in enumerate(jobs)}
    best = best_times({"floor": floor_job, **keyed})
    rows = {}
    for job, who, i in keyed:
        row = rows.setdefault(job, {})
        row[who] = max(row.get(who, 0), best[job, who, i] / best["floor"])
    return best["floor"], rows


def print_table(rows, columns=COLUMNS):
    print("| job |", " | ".join(columns), "|")
    print("|---" * (1 + len(columns)) + "|")
    for job, row in rows.items():
        cells = [f"{row[who]:.1f}" if who in row else "" for who in columns]
        print(f"| {job} |", " | ".join(cells), "|")
    print()


def print_speeds():
    """The manual's table, in which a job stands for its slowest variant, and then every variant."""
    floor_seconds, rows = measure_speeds(everyday_jobs(), FLOOR_JOB)
    slowest = {}
    for job, row in rows.items():
        name, _, _ = job.partition("; ")
        slowest[name] = max(row, slowest.get(name, row), key=lambda r: r["rotaxes"])
    print_table(slowest)
    print_table({job: row for job, row in rows.items() if "; " in job})
    machine = f"Python {platform.python_version()}, {platform.system()} {platform.machine()}"
    print(f"The floor took {floor_seconds * 1e9:.0f} ns on {machine}.\n")


def print_inputs():
    """What other containers of angles cost angles_to_modelview."""
    cases = {
        "with a position": [(a, "xyz", (1.0, 2.0, 3.0)) for a in ANGLES],
        "a list": [(list(a),) for a in ANGLES],
        "an array": [(np.array(a),) for a in ANGLES],
        "a Vector3": [(rx.Vector3(*a),) for a in ANGLES],
        "NumPy scalars": [(tuple(np.array(a)),) for a in ANGLES],
    }
    jobs = {case: (rx.angles_to_modelview, calls) for case, calls in cases.items()}
    best = best_times({"floor": FLOOR_JOB, **jobs})
    for case in cases:
        print(f"- angles_to_modelview in xyz, {case}: {best[case] / best['floor']:.1f}")
    print()


def print_batches():
    """The table of batches, as ratios to the compiled floor, and what a first call costs."""
    floor_seconds, rows = measure_speeds(batch_jobs(), COMPILED_FLOOR_JOB)
    print_table(rows, BATCH_COLUMNS)
    floor_each = floor_seconds / BATCH_SIZE
    print(
        f"The compiled floor took {floor_each * 1e9:.0f} ns for each of {BATCH_SIZE:,} rotations."
    )
    for job in WAY_OUT, WAY_BACK:
        for who, ratio in rows[job].items():
            if who.startswith("rotaxes"):
                print(f"- {job}, {who}: {rows[job]['SciPy'] / ratio:.1f} times as fast as SciPy")
    first_calls = first_call_seconds()
    for who, seconds in first_calls.items():
        speed = first_calls["SciPy"] / seconds
        print(f"- The first call, {who}: {seconds:.3f} s, or {speed:.2f} times as fast as SciPy's")
    print(f"- Numba {version('numba')}, NumPy {version('numpy')}, SciPy {version('scipy')}\n")


def print_libraries():
    times = best_times({c: (c.matrix, [(a,) for a in ANGLES]) for c in CONTENDERS})
    imports = import_times(c.module for c in CONTENDERS)
    far = [tuple(1e6 + angle for angle in angles) for angles in ANGLES]
    print("| | to matrix | import | bytes | error, ±360° | at 1e6° | exact | near lock |")
    print("|---" * 8 + "|")
    for c in CONTENDERS:
        cells = [
            c.name if c.module in (BASELINE_IMPORT, "rotaxes") else f"{c.name} {version(c.name)}",
            f"{times[c] / times[CONTENDERS[0]]:.1f}",
            f"{imports[c.module] / imports[BASELINE_IMPORT]:.1f}",
            f"{memory(c.matrix)[0]:.0f}",
            f"{worst_error(c, random_triples(2000, 360)):.1e}",
            f"{worst_error(c, far):.1e}",
            f"{exact_quarter_turns(c)}",
            f"{error_near_the_lock(c):.1e}" if c.angles else "",
        ]
        print("|", " | ".join(cells), "|")
    kept = max(memory(f)[1] for f in (rx.angles_to_modelview, rx.angles_to_axes))
    print(f"\n- rotaxes keeps {kept:.0f} bytes per call.")


if __name__ == "__main__":
    check_that_all_give_the_same_result()
    print_speeds()
    print_inputs()
    print_batches()
    print_libraries()
