"""Small changes to a solution, made automatically. Hidden cases should catch every one.

A mutant that survives either behaves like the solution, or shows a blind spot in the cases.
"""

import ast
import copy
from collections.abc import Iterator
from typing import NamedTuple

from autograder.statements import parse

OPERATORS: dict[type, list[type]] = {
    ast.Lt: [ast.LtE, ast.Gt],
    ast.LtE: [ast.Lt, ast.Eq],
    ast.Gt: [ast.GtE, ast.Lt],
    ast.GtE: [ast.Gt, ast.Eq],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.Mult: [ast.Div, ast.Add],
    ast.Div: [ast.FloorDiv, ast.Mult],
    ast.FloorDiv: [ast.Mult],
    ast.Mod: [ast.FloorDiv],
    ast.Pow: [ast.Mult],
    ast.BitOr: [ast.BitAnd],
    ast.BitAnd: [ast.BitOr],
    ast.And: [ast.Or],
    ast.Or: [ast.And],
}
FUNCTIONS = {
    "min": "max",
    "max": "min",
    "any": "all",
    "all": "any",
    "sum": "max",
    "sorted": "list",
    "reversed": "list",
    "startswith": "endswith",
    "endswith": "startswith",
    "log": "log2",
    "log2": "log",
    "log10": "log",
}
REMOVABLE_CALLS = {"abs", "copy", "lower", "upper", "strip"}


class Mutant(NamedTuple):
    """`change` says what was done, such as `i < n → i <= n`, and `code` is the whole cell."""

    change: str
    code: str


def mutants(cell: str) -> Iterator[Mutant]:
    """Each way of changing one thing inside the cell's functions."""
    tree = parse(cell)
    seen, changes = {ast.unparse(tree)}, list[str]()
    for parent, field, index, node in list(_places(tree, inside=False)):
        for other in _variants(node):
            _put(parent, field, index, other)
            code = ast.unparse(ast.fix_missing_locations(tree))
            is_small = isinstance(node, ast.Constant | ast.Name | ast.UnaryOp | ast.Break)
            after = _first_line(parent if is_small else other)
            _put(parent, field, index, node)
            change = f"{_first_line(parent if is_small else node)} → {after}"
            if isinstance(node, ast.Break | ast.Continue):
                change = f"{_first_line(node)} → {_first_line(other)}"
            changes.append(change)
            if code not in seen:
                seen.add(code)
                again = changes.count(change)
                yield Mutant(change + f" (number {again})" * (again > 1), code)


def _first_line(node: ast.AST) -> str:
    return ast.unparse(node).strip().partition("\n")[0]


def _put(parent: ast.AST, field: str, index: int | None, node: ast.AST) -> None:
    if index is None:
        setattr(parent, field, node)
    else:
        getattr(parent, field)[index] = node


def _places(parent: ast.AST, inside: bool) -> Iterator[tuple[ast.AST, str, int | None, ast.AST]]:
    """Every node inside a function, with the place where its parent holds it."""
    for field, value in ast.iter_fields(parent):
        is_signature = isinstance(parent, ast.FunctionDef) and field != "body"
        children = enumerate(value) if isinstance(value, list) else [(None, value)]
        for index, node in () if is_signature or field == "annotation" else children:
            is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
            if isinstance(node, ast.AST) and not is_docstring:
                if inside:
                    yield parent, field, index, node
                yield from _places(node, inside or isinstance(node, ast.FunctionDef))


def _with(node: ast.AST, **fields: object) -> ast.AST:
    other = copy.copy(node)
    vars(other).update(fields)
    return other


def _variants(node: ast.AST) -> Iterator[ast.AST]:
    match node:
        case ast.Compare(ops=operators):
            for n, operator in enumerate(operators):
                for kind in OPERATORS.get(type(operator), []):
                    yield _with(node, ops=[*operators[:n], kind(), *operators[n + 1 :]])
        case ast.BinOp(op=operator) | ast.AugAssign(op=operator) | ast.BoolOp(op=operator):
            yield from (_with(node, op=kind()) for kind in OPERATORS.get(type(operator), []))
    match node:
        case ast.BoolOp(values=values):
            yield from values
        case ast.BinOp(left=left, right=right):
            yield from (left, right)
        case ast.AugAssign(target=target, value=value):
            yield ast.Assign([target], value, lineno=node.lineno)
        case ast.UnaryOp(operand=operand):
            yield operand
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value) | float(value)):
            yield from (ast.Constant(value + 1), ast.Constant(value - 1))
        case ast.IfExp(body=body, orelse=otherwise):
            yield from (body, otherwise)
        case ast.If():
            yield from (_with(node, test=ast.Constant(always)) for always in (True, False))
        case ast.While(test=test, body=body, orelse=[]):
            yield ast.If(test, body, [])
        case ast.comprehension(ifs=[_, *_]):
            yield _with(node, ifs=[])
        case ast.Break():
            yield ast.Continue()
        case ast.Continue():
            yield from (ast.Break(), ast.Pass())
        case ast.Expr():
            yield ast.Pass()
        case ast.Call(func=ast.Name(id=name)) if name in FUNCTIONS:
            yield _with(node, func=ast.Name(FUNCTIONS[name]))
        case ast.Call(func=ast.Attribute(value=owner, attr=name)) if name in FUNCTIONS:
            yield _with(node, func=ast.Attribute(owner, FUNCTIONS[name]))
        case ast.Call(func=ast.Name(id=name), args=[argument]) if name in REMOVABLE_CALLS:
            yield argument
        case ast.Call(func=ast.Attribute(value=owner, attr=name)) if name in REMOVABLE_CALLS:
            yield owner
