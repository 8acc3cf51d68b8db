"""Cut a cell into top-level statements, so that one that fails takes no other with it."""

import ast
import re
import warnings
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

FRESH_START = re.compile(r"^(?=(?:def|class|import|from) |@|# ?(?:In\[|%%))", re.MULTILINE)
TIMING_MAGIC = re.compile(r"\A(?:\s*#.*\n)*\s*%%(?:time|timeit|capture|prun)\b.*")
TIMED_LINE = re.compile(r"^([ \t]*+(?:[\w, ]++= *+)?)%time\s+", re.MULTILINE)
UNPARSABLE = (SyntaxError, ValueError, RecursionError, MemoryError)


class Statement(NamedTuple):
    """`code` has no comments and standard spacing. If it would not parse, `error` says why."""

    code: str
    binds: frozenset[str] = frozenset()
    is_import: bool = False
    error: str = ""


@lru_cache(maxsize=512)
def split_cell(cell: str) -> tuple[Statement, ...]:
    """The statements of a cell. Around a syntax error, whatever can be saved is saved."""
    try:
        return tuple(_statements(parse(cell)))
    except UNPARSABLE:
        return tuple(statement for chunk in _chunks(cell) for statement in _salvaged(chunk))


def parse(cell: str) -> ast.Module:
    """Python or IPython. Timing magics are unwrapped; other magics become idle calls."""
    with warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(cell)
        except SyntaxError:
            from IPython.core.inputtransformer2 import TransformerManager

            untimed = TIMED_LINE.sub(r"\1", TIMING_MAGIC.sub("", cell))
            return ast.parse(TransformerManager().transform_cell(untimed))


def _statements(module: ast.Module) -> Iterator[Statement]:
    for node in module.body:
        code = ast.unparse(node)
        if re.match(
            r"get_ipython\(\)\.run_(cell_magic\('(time|capture|prun)|line_magic\('time')", code
        ):
            match node:  # A timed cell, as an export to .py writes it.
                case ast.Expr(ast.Call(args=[*_, ast.Constant(str(body))])):
                    yield from split_cell(body)
                    continue
        yield Statement(
            code, frozenset(_bound(node)), isinstance(node, ast.Import | ast.ImportFrom)
        )


def _bound(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
        yield node.name
    elif isinstance(node, ast.alias):
        yield (node.asname or node.name).partition(".")[0]
    elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id
    elif not isinstance(node, ast.comprehension | ast.Lambda):
        for child in ast.iter_child_nodes(node):
            yield from _bound(child)


def _chunks(cell: str) -> Iterator[str]:
    held = ""
    for chunk in FRESH_START.split(cell):
        held += chunk
        if not chunk.startswith("@"):  # A decorator belongs to what follows it.
            yield held
            held = ""


def _salvaged(chunk: str) -> list[Statement]:
    """The statements before the faulty one, and then the fault."""
    try:
        return list(_statements(parse(chunk)))
    except UNPARSABLE as error:
        lines = chunk.split("\n")
        faulty = min(getattr(error, "lineno", None) or 1, len(lines)) - 1
        cause = f"{getattr(error, 'msg', 'too deeply nested')}, at `{lines[faulty].strip()[:200]}`"
    start = max((n for n in range(faulty + 1) if re.match(r"[^\s#)\]}]", lines[n])), default=0)
    names = frozenset(re.findall(r"^(?:def\s+(?=\w)|(?=\w+\s*=))(\w+)", lines[start]))
    fault = Statement("\n".join(lines[start:]), names, error=f"a syntax error ({cause})")
    try:
        return [*_statements(parse("\n".join(lines[:start]))), fault]
    except UNPARSABLE:
        return [fault]
