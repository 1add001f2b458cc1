"""The slips that a porter makes: formulas.py with one wrong sign, or one sine for a cosine."""

import ast
import inspect
import re
from types import SimpleNamespace

from rotaxes import formulas

NOT_NUMBERS = {"angles", "axes", "position", "order", "left", "up", "forward", "abs", "ValueError"}
SINE_OR_COSINE = re.compile(r"[sc][xyz]?|(sin|cos)(_sign)?")
OPPOSITE = {ast.Add: ast.Sub, ast.Sub: ast.Add}


def swapped(name):
    if name.startswith(("sin", "cos")):
        return {"sin": "cos", "cos": "sin"}[name[:3]] + name[3:]
    return {"s": "c", "c": "s"}[name[0]] + name[1:]


def wrong_forms(node):
    """What may stand in this node's place. A minus before any number also undoes a minus."""
    if isinstance(node, ast.BinOp) and type(node.op) in OPPOSITE:
        yield ast.BinOp(node.left, OPPOSITE[type(node.op)](), node.right)
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float) and node.value:
        yield ast.UnaryOp(ast.USub(), node)
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
        is_number = node.id not in NOT_NUMBERS and not callable(getattr(formulas, node.id, None))
        if is_number:
            yield ast.UnaryOp(ast.USub(), node)
        if SINE_OR_COSINE.fullmatch(node.id):
            yield ast.Name(swapped(node.id), node.ctx)
    if isinstance(node, ast.Tuple) and len(node.elts) == 2:  # (s, c) the other way round
        yield ast.Tuple(node.elts[::-1], node.ctx)


def edits(parent):
    """Make each slip below this node in turn, yield where and what it is, and undo it."""
    for field, value in ast.iter_fields(parent):
        holder = value if isinstance(value, list) else vars(parent)
        for key in range(len(value)) if isinstance(value, list) else [field]:
            node = holder[key]
            if isinstance(node, ast.AST) and field not in ("annotation", "returns"):
                for wrong in wrong_forms(node):
                    holder[key] = ast.copy_location(wrong, node)
                    yield f"line {node.lineno}: {ast.unparse(wrong)} for {ast.unparse(node)}"
                holder[key] = node
                yield from edits(node)


def wrong_ports():
    """Yield (the slip, a port that has it)."""
    module = ast.parse(inspect.getsource(formulas))
    names = {}
    exec(compile(module, "port", "exec"), names)
    for function in module.body:
        if isinstance(function, ast.FunctionDef):
            right = names[function.name]
            for slip in edits(function):
                exec(compile(ast.Module([function], []), "port", "exec"), names)
                yield slip, SimpleNamespace(**names)
            names[function.name] = right
