"""The manual and help() are true: their `>>>` examples, links, drawings and figures.

The other examples are recipes. This file checks that a test names each one. Most of those tests
are in the next five files, or in tests/peers if they need a peer.
"""

import doctest
import importlib
import inspect
import json
import math
import re
import typing
from pathlib import Path

import pytest

import rotaxes
from rotaxes.__main__ import _parser
from support import manual, precise
from support.helpers import (
    IDENTITY,
    NEGATE_Z,
    distance,
    each,
    flat,
    flaw,
    random_triples,
    rotations,
    scaling,
)

MODULES = "formulas axes vector core matrices angles quaternions turns camera svg"
PUBLIC = {name: getattr(rotaxes, name) for name in rotaxes.__all__}
FUNCTIONS = [*filter(inspect.isfunction, PUBLIC.values())]
INDEX = manual.ROOT / "tests/README.md"
every_page = each("page", list(manual.PAGES))


def run_examples(text, names):
    examples = doctest.DocTestParser().get_doctest(text, names, "example", None, 0)
    return doctest.DocTestRunner(verbose=False).run(examples)


def drawn(marker):
    """The matrices that stand side by side in a drawing. Each is rows of entries, as text."""
    rows = [re.findall(r"\|([^|]*)\|", line) for line in manual.example(marker).splitlines()]
    return [[re.split(r" {2,}", row.strip()) for row in m] for m in zip(*filter(None, rows))]


def evaluated(matrix, names):
    return [[eval(entry, {}, names) for entry in row] for row in matrix]


def sines_and_cosines(angles):
    pairs = [map(float, precise.sin_cos(angle)) for angle in angles]
    return dict(zip(("sx", "cx", "sy", "cy", "sz", "cz"), flat(pairs)))


# The pages


@every_page
def test_the_examples_on_each_page_give_what_they_show(page):
    text = manual.PAGES[page]
    failed, attempted = run_examples(manual.examples(text, "pycon"), {})
    assert failed == 0
    assert attempted == text.count(">>> ")


def test_every_other_example_has_a_marker_that_a_test_asks_for():
    tests = "".join(path.read_text(encoding="utf-8") for path in INDEX.parent.rglob("*.py"))
    blocks = re.findall(r"^(.*)\n```(\w+)$", manual.TEXT, re.MULTILINE)
    above = [line for line, language in blocks if language not in ("pycon", "sh")]  # CI runs sh
    assert above
    for line in above:
        marker = re.fullmatch(r"<!-- (.*) -->", line)[1]
        assert re.search(rf'(run|example|drawn)\(\s*"{marker}"', tests), marker


@each("page", [*manual.PAGES, INDEX])
def test_every_link_and_every_path_resolves(page):
    text = page.read_text(encoding="utf-8")
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        target = (page.parent / path).resolve() if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
        if page.parent == manual.DOCS:  # so that the link works in an installed package too
            assert target.is_relative_to(manual.DOCS.parent.resolve())
    for path in re.findall(r"\b(?:tests|src)/[\w/.-]*\w", text):
        assert (manual.ROOT / path).exists(), path


def test_the_pages_ship_with_the_package_and_the_front_page_links_to_each():
    installed = Path(rotaxes.__file__).with_name("docs")
    for path in manual.DOCS.iterdir():
        assert (installed / path.name).exists()
        assert f"](src/rotaxes/docs/{path.name})" in manual.PAGES[manual.README]


def test_each_upgrade_step_names_a_version_that_is_no_later_than_this_one():
    pattern = r"(\d+)\.(\d+)\.(\d+)"
    current = [*map(int, re.fullmatch(pattern, rotaxes.__version__).groups())]
    for case, _ in manual.table("upgrades"):
        latest = max([*map(int, version)] for version in re.findall(pattern, case))
        assert latest <= current


def test_the_index_of_the_tests_has_a_line_for_each_file_of_the_specification():
    listed = re.findall(r"^\| \[(test_\w+\.py)\]", INDEX.read_text(encoding="utf-8"), re.MULTILINE)
    assert listed == sorted(path.name for path in INDEX.parent.glob("test_*.py"))


# The convention


@each("text", [*manual.paragraphs("convention"), rotaxes.__doc__, rotaxes.formulas.__doc__])
def test_the_unrotated_axes_point_where_the_docs_say(text):
    stated = re.findall(r"\b(left|up|forward)\b[^.,]*?([-+\N{MINUS SIGN}][XYZ])", text)
    assert [name for name, _ in stated] == ["left", "up", "forward"]
    assert distance([manual.direction(d) for _, d in stated], rotaxes.angles_to_axes([0] * 3)) == 0


def test_the_front_page_is_right_about_handedness_units_and_the_sense_of_a_turn():
    (text,) = manual.paragraphs("convention")
    quarter = {"degrees": 90, "radians": 1.5708}[re.search(r"degrees|radians", text)[0]]
    left, up, forward = rotaxes.rotation_z(quarter)
    # Seen from the tip of Z, X runs right and Y up. So counter-clockwise takes X to Y.
    sense = {(0, 1, 0): "counter-clockwise", (0, -1, 0): "clockwise"}[tuple(left)]
    assert re.findall(r"[\w-]*clockwise", text) == [sense]
    assert re.findall(r"\w+-handed", text) == ["right-handed"]
    assert left.cross(up) == forward


@each("text", [*manual.paragraphs("convention"), rotaxes.__doc__, rotaxes.formulas.__doc__])
def test_each_slot_of_the_angles_turns_about_the_axis_that_the_docs_say(text):
    letters = re.search(r"\([^)]*?([XYZ]),[^)]*?([XYZ]),[^)]*?([XYZ])\)", text).groups()
    for letter, angles in zip(letters, [(30, 0, 0), (0, 30, 0), (0, 0, 30)]):
        assert rotaxes.angles_to_axes(angles) == getattr(rotaxes, f"rotation_{letter.lower()}")(30)


@each("text", [*manual.paragraphs("signs"), rotaxes.__doc__, rotaxes.angles_to_axes.__doc__])
def test_positive_pitch_and_yaw_move_the_forward_axis_the_way_that_the_docs_say(text):
    directions = {"up": (0, 1, 0), "down": (0, -1, 0), "left": (1, 0, 0), "right": (-1, 0, 0)}
    for name, angles in ("pitch", (90, 0, 0)), ("yaw", (0, 90, 0)):
        word = re.search(rf"(?is)positive\s+{name}.*?\b(up|down|left|right)\b", text)[1]
        assert tuple(rotaxes.angles_to_axes(angles, "yxz").forward) == directions[word]


def test_a_positive_roll_lifts_the_side_that_the_front_page_says():
    (text,) = manual.paragraphs("signs")
    word = re.search(r"roll lifts.*?(left|right)", text)[1]
    side = {"left": (1, 0, 0), "right": (-1, 0, 0)}[word]
    assert tuple(rotaxes.angles_to_axes((0, 0, 90), "yxz") @ side) == (0, 1, 0)


def test_the_drawn_rx_ry_and_rz_are_those_of_the_package():
    labels = re.findall(r"R([xyz]) =", manual.example("three matrices"))
    assert labels == ["x", "y", "z"]
    for angles in random_triples(10):
        for letter, matrix, angle in zip(labels, drawn("three matrices"), angles, strict=True):
            rows = getattr(rotaxes, f"rotation_{letter}")(angle).rows
            assert distance(evaluated(matrix, sines_and_cosines(angles)), rows) < 1e-15


def test_the_drawn_product_has_the_packages_axes_under_their_labels():
    drawing, (matrix,) = manual.example("product"), drawn("product")
    labels, order = drawing.splitlines()[0].split(), "".join(re.findall(r"R([xyz])", drawing))
    for angles in random_triples(10):
        axes = rotaxes.angles_to_axes(angles, order)
        columns = zip(*evaluated(matrix, sines_and_cosines(angles)))
        assert distance(columns, [getattr(axes, label) for label in labels]) < 1e-15


def test_the_drawn_grid_is_the_layout_of_the_16_floats():
    axes, position = rotaxes.angles_to_axes((10, 20, 30)), rotaxes.Vector3(4, 5, 6)
    slots = {f"m{i}": n for i, n in enumerate(rotaxes.axes_to_modelview(axes, position))}
    grid, contents = drawn("modelview")
    assert sorted(entry for row in grid for entry in row) == sorted(slots)
    assert evaluated(grid, slots) == evaluated(contents, axes._asdict() | {"position": position})


def test_each_row_of_the_table_of_orders_turns_as_its_users_expect():
    names = {"pitch": 30, "yaw": 90, "roll": 0, "x": 90, "y": 90, "z": 0}
    first_person, ros, gl = (
        rotaxes.angles_to_axes(*(eval(cell.strip("`"), names) for cell in row[1:]))
        for row in manual.table("orders")
    )
    assert (
        distance([first_person.forward, first_person.left], [(0.866, -0.5, 0), (0, 0, -1)]) < 5e-4
    )
    assert distance([ros.left, ros.up], [(0, 0.866, -0.5), (-1, 0, 0)]) < 5e-4  # ahead, and port
    assert gl == rotaxes.rotation_x(90) @ rotaxes.rotation_y(90)


# Figures and limits


def test_the_stated_bound_is_the_one_that_is_proved():
    (headlines,) = manual.paragraphs("headlines")
    (_, bound, allowed, found, _), *_ = manual.table("errors")
    assert float(re.search(r"[\d.]+e-\d+", headlines)[0]) == precise.BOUND
    assert float(bound) == float(allowed) == precise.BOUND
    assert (
        f"{precise.error(rotaxes.angles_to_axes(precise.WORST).rows, precise.WORST):.1e}" == found
    )


def test_the_headline_speeds_are_those_of_the_measured_table():
    (headlines,) = manual.paragraphs("headlines")
    (_, ours, theirs, *_), *_ = manual.table("speeds")
    (percent,) = re.findall(r"(\d+)%", headlines)
    assert abs(float(percent) - 100 * float(ours) / float(theirs)) < 5
    (_, _, ours, _, _, scipy), *_ = manual.table("batch speeds")
    assert abs(float(re.search(r"(\d+) times", headlines)[1]) - float(scipy) / float(ours)) < 1


def test_the_headline_limit_on_shear_is_where_repair_ends():
    (headlines,) = manual.paragraphs("headlines")
    limit = float(re.search(r"shear of up to (\d+)°", headlines)[1])
    at_the_limit, beyond = [
        [(1, math.tan(math.radians(degrees)), 0), (0, 1, 0), (0, 0, 1)]
        for degrees in (limit, 1.01 * limit)
    ]
    assert flaw(rotaxes.matrix_to_axes(at_the_limit)) < 1e-15
    with pytest.raises(ValueError, match="sheared"):
        rotaxes.matrix_to_axes(beyond)
    assert "except in `view_to_camera`" in headlines
    view = rotaxes.axes_to_modelview(rotaxes.Axes(*zip(*beyond)))
    assert distance(rotaxes.view_to_camera(view)[0].forward, (0, 0, -1)) == 0


def test_formulas_refuses_an_upper_case_order_and_need_not_pass_a_nan_on():
    with pytest.raises(ValueError, match="order must be one of"):
        rotaxes.formulas.angles_to_axes((1, 2, 3), "XYZ")
    assert rotaxes.formulas.axes_to_angles(((1, 0, 0), (0, 1, 0), (0, 0, math.nan))) == (0, 0, 0)


# The reference, and help()


@each(
    "shape",
    {
        "a rotation": IDENTITY,
        "a scale": scaling(2, 3, 4),
        "a mirror": NEGATE_Z,
        "a shear": rotaxes.Axes((1, 0, 0), (0.5, 1, 0), (0, 0, 1)),
    },
)
def test_an_axes_that_is_saved_by_its_rows_loads_bit_for_bit(shape):
    for turn in rotations(200):
        axes = turn @ shape
        assert repr(manual.run("saving", json=json, axes=axes)["axes"]) == repr(axes)


def test_the_saved_text_is_the_textbook_matrix_and_a_loaded_scale_still_stretches_a_point():
    names = manual.run("saving", json=json, axes=rotaxes.rotation_z(30) @ scaling(2, 3, 4))
    assert distance(json.loads(names["text"]), [(1.73, -1.5, 0), (1, 2.6, 0), (0, 0, 4)]) < 0.005
    assert distance(names["axes"] @ (1, 1, 1), (0.23, 3.60, 4)) < 0.005


@each(
    "text",
    [
        "[[1, 0, 0, 9], [0, 1, 0], [0, 0, 1]]",
        "[[1, 0, 0, 9], [0, 1, 0, 9], [0, 0, 1, 9]]",
        "[[1, 0, 0], [0, 1, 0], [0, 0, 1], [9, 9, 9]]",
    ],
)
def test_saved_rows_with_a_number_too_many_are_refused_by_the_first_use_and_never_cut(text):
    _, load = manual.example("saving").splitlines()
    with pytest.raises((TypeError, ValueError), match=r"is shorter|arguments|must be 3 numbers"):
        exec(f"{load}\naxes @ (1, 0, 0)", {"rx": rotaxes, "json": json, "text": text})


def test_columns_that_are_saved_as_json_load_as_the_inverse():
    axes = rotaxes.angles_to_axes((10, 20, 30))
    for columns in axes, rotaxes.formulas.angles_to_axes((10, 20, 30)):
        loaded = json.loads(json.dumps(columns, default=list))
        assert rotaxes.matrix_to_axes(loaded) == axes.inverse() != axes


def test_the_reference_lists_every_public_name_with_its_arguments():
    cells = " ".join(row[0] for row in manual.table("names"))
    listed = dict(re.findall(r"`(\w+)(\(.*?\))?`", cells))
    assert sorted(listed) == sorted(rotaxes.__all__)
    for name in filter(listed.get, listed):
        signature = inspect.signature(getattr(rotaxes, name))
        bare = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
        assert listed[name] == str(inspect.Signature(bare)).replace("'", '"')


def test_the_reference_and_help_name_each_annotation_that_is_our_own():
    shown = " ".join(str(inspect.signature(function)) for function in FUNCTIONS)
    ours = set(re.findall(r"\b[A-Z]\w+", shown)) - {"None", *typing.__all__, *rotaxes.__all__}
    assert ours == {"Numbers"}
    for text in manual.PAGES[manual.DOCS / "reference.md"], rotaxes.__doc__:
        assert ours <= set(manual.code(text))


def test_the_reference_lists_every_option_of_the_command():
    usage = _parser("rotaxes").format_usage()
    listed = [manual.code(row[0])[0] for row in manual.table("options")]
    assert sorted(listed) == sorted(re.findall(r"\[(--.*?)\]", usage))


def test_an_editor_knows_every_name_that_the_manual_takes_from_the_package():
    # Without running the package, it knows those in __all__, and those imported as themselves.
    modules = re.findall(r"^from \. import (\w+) as \1\b", inspect.getsource(rotaxes), re.MULTILINE)
    assert set(re.findall(r"\brx\.(\w+)", manual.TEXT)) - set(rotaxes.__all__) == set(modules)


@each("name", ["", *(f".{module}" for module in MODULES.split())])
def test_the_docstring_examples_give_what_they_show(name):
    failed, attempted = doctest.testmod(importlib.import_module("rotaxes" + name), verbose=False)
    assert failed == 0
    assert attempted > 0


@each("function", FUNCTIONS)
def test_help_gives_a_summary_every_argument_and_an_example_that_needs_only_public_names(function):
    text = inspect.getdoc(function)
    summary, _, rest = text.partition("\n\n")
    described = re.findall(r"^    (\w+): \S", rest.split("Args:\n")[1].split("\n\n")[0], re.M)
    assert "\n" not in summary
    assert described == list(inspect.signature(function).parameters)
    failed, attempted = run_examples(text, PUBLIC)
    assert failed == 0
    assert attempted > 0


def test_help_describes_every_field_and_operator_of_the_value_types():
    for kind, fields in (rotaxes.Vector3, "x y z"), (rotaxes.Axes, "left up forward"):
        assert re.findall(r"^    (\w+): \S", inspect.getdoc(kind), re.M) == fields.split()
        written = re.findall(r"^    def (\w+)", inspect.getsource(kind), re.M)
        assert [name for name in written if not getattr(kind, name).__doc__] == []
    assert "TypeError" in inspect.getdoc(rotaxes.Axes.__mul__)
    assert "+Z" in inspect.getdoc(rotaxes.Axes.forward)


def test_help_names_every_order_in_the_front_pages_table():
    orders = [manual.code(row[2])[0] for row in manual.table("orders")]
    for text in rotaxes.__doc__, rotaxes.angles_to_axes.__doc__, rotaxes.axes_to_angles.__doc__:
        assert set(re.findall(r'"[xyz]{3}"', text)) == set(orders)


@each("name", [name for name in rotaxes.__all__ if name not in ("Order", "ORDERS")])
def test_help_shows_a_signature_of_about_two_lines_and_an_editor_finds_the_source(name):
    public = getattr(rotaxes, name)
    assert f" {name}" in inspect.getsource(public)
    methods = inspect.getmembers(public, inspect.isfunction) if inspect.isclass(public) else []
    for function in public, *(method for _, method in methods):
        assert len(str(inspect.signature(function))) <= 170
    assert typing.get_type_hints(public)
