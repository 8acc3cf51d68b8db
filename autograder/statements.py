"""Cut a cell into top-level statements, so that one that fails takes no other with it."""

import ast
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

FRESH_START = re.compile(r"^(?=(?:def|class|import|from) |@|# ?(?:In\[|%%))", re.MULTILINE)
TIMING_MAGIC = re.compile(r"\A(?:\s*#.*\n)*\s*%%(?:time|timeit|capture|prun)\b.*")
TIMED_LINE = re.compile(r"^([ \t]*+(?:[\w, ]++= *+)?)%time\s+", re.MULTILINE)
UNPARSABLE = (SyntaxError, ValueError, LookupError, AssertionError, RecursionError, MemoryError)


@dataclass(frozen=True)
class Statement:
    """`code` has no comments and standard spacing. If it would not parse, `error` says why.

    `written` is the statement as the student typed it, and `line` is where it begins in its cell.
    """

    code: str
    binds: frozenset[str] = frozenset()
    is_import: bool = False
    error: str = ""
    written: str = field(default="", compare=False)
    line: int = field(default=1, compare=False)

    @property
    def is_definition(self) -> bool:
        return self.is_import or self.code.startswith(("def ", "class ", "@"))


@lru_cache(maxsize=512)
def split_cell(cell: str) -> tuple[Statement, ...]:
    """The statements of a cell. Around a syntax error, whatever can be saved is saved."""
    try:
        return tuple(_statements(cell, 0))
    except UNPARSABLE:
        found, above = [], 0
        for chunk in _chunks(cell):
            found += _salvaged(chunk, above)
            above += chunk.count("\n")
        return tuple(found)


def parse(cell: str) -> ast.Module:
    """Python or IPython. Timing magics are unwrapped; other magics become idle calls."""
    return _as_python(cell)[0]


def _as_python(cell: str) -> tuple[ast.Module, str]:
    with warnings.catch_warnings(action="ignore"):
        try:
            return ast.parse(cell), cell
        except SyntaxError:
            from IPython.core.inputtransformer2 import TransformerManager

            untimed = TIMED_LINE.sub(r"\1", TIMING_MAGIC.sub("", cell))
            blank_lines = untimed[: len(untimed) - len(untimed.lstrip())].count("\n")
            text = "\n" * blank_lines + TransformerManager().transform_cell(untimed)
            return ast.parse(text), text


def _statements(cell: str, above: int) -> Iterator[Statement]:
    """`above` is the number of lines that come before this text in its cell."""
    module, text = _as_python(cell)
    lines = text.encode().splitlines()  # The tree counts its columns in bytes.
    for node in module.body:
        code = ast.unparse(node)
        if re.match(
            r"get_ipython\(\)\.run_(cell_magic\('(time|capture|prun)|line_magic\('time')", code
        ):
            match node:  # A timed cell, as an export to .py writes it.
                case ast.Expr(ast.Call(args=[*_, ast.Constant(str(body))])):
                    yield from split_cell(body)
                    continue
        first = min(each.lineno for each in [node, *getattr(node, "decorator_list", [])])
        own = lines[first - 1 : node.end_lineno]
        own[-1] = own[-1][: node.end_col_offset]
        is_alone = not node.col_offset and (first == node.lineno or own[0].startswith(b"@"))
        written = b"\n".join(own).decode() if is_alone else code
        is_import = isinstance(node, ast.Import | ast.ImportFrom)
        yield Statement(code, frozenset(_bound(node)), is_import, "", written, above + first)


def imports_in(cell: str) -> Iterator[str]:
    """The modules that it imports anywhere, and the names that it takes from them."""
    for statement in split_cell(cell):
        for node in () if statement.error else ast.walk(ast.parse(statement.code)):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
                yield from (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))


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


def _salvaged(chunk: str, above: int) -> list[Statement]:
    """The statements before the faulty one, and then the fault."""
    try:
        return list(_statements(chunk, above))
    except UNPARSABLE as error:
        lines = chunk.split("\n")
        faulty = min(getattr(error, "lineno", None) or 1, len(lines)) - 1
        cause = f"{getattr(error, 'msg', 'it cannot be read')}, at `{lines[faulty].strip()[:200]}`"
    start = max((n for n in range(faulty + 1) if re.match(r"[^\s#)\]}]", lines[n])), default=0)
    names = frozenset(re.findall(r"^(?:def\s+(?=\w)|(?=\w+\s*=))(\w+)", lines[start]))
    where = f"in line {above + faulty + 1} of its cell"
    fault = Statement("\n".join(lines[start:]), names, error=f"a syntax error {where} ({cause})")
    try:
        return [*_statements("\n".join(lines[:start]), above), fault]
    except UNPARSABLE:
        return [fault]
