"""Code as overlapping runs of syntax-tree nodes, so that comments and layout do not matter."""

import ast
from collections.abc import Iterable
from typing import Any

RUN = 12  # Nodes in a row.


def shape_runs(nodes: Iterable[ast.AST]) -> set[int]:
    """Renaming does not change these."""
    return _runs([type(node).__name__.removeprefix("Ann") for node in _walk(nodes)])


def word_runs(function: ast.FunctionDef) -> set[int]:
    """With the names and numbers too, except for what adapting a function to a task changes.

    That is the names of its parameters, and `self`.
    """
    given = {argument.arg for argument in ast.walk(function.args) if isinstance(argument, ast.arg)}

    def word(node: ast.AST) -> str:
        match node:
            case ast.Attribute(value=ast.Name(id="self")):
                return ""
            case ast.Name(id=name):
                return "parameter" if name in given else name
            case ast.Attribute(attr=name):
                return f".{name}"
            case ast.Constant(value=value):
                return repr(value)[:40]
        return type(node).__name__.removeprefix("Ann")

    return _runs([each for each in map(word, _walk(function.body)) if each])


def _runs(words: list[str]) -> set[int]:
    return set(map(hash, zip(*(words[start:] for start in range(RUN)))))


def _walk(nodes: Iterable[ast.AST]) -> list[ast.AST]:
    """The nodes from the top down, without annotations or docstrings."""
    found, waiting = [], list(nodes)[::-1]
    while waiting:
        node = waiting.pop()
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if is_docstring or not isinstance(node, ast.AST) or isinstance(node, ast.expr_context):
            continue
        found.append(node)
        for name in reversed(node._fields):
            if name not in ("annotation", "returns"):
                value: Any = getattr(node, name, None)
                waiting += value[::-1] if isinstance(value, list) else [value]
    return found
