"""What users' programs and stored notebooks may rely on, as lines of text.

`python -m tests.promises.surface` adds what is new to surface.txt, and never takes a line out.
"""

import ast
import inspect
import json
import pkgutil
import re
from importlib import import_module
from pathlib import Path

import typer.main

import nlpkit
from nlpkit.cli.app import app
from nlpkit.core.materials import LAB_SOURCES, LESSONS

RECORD = Path(__file__).with_name("surface.txt")
PACKAGES = [each.name for each in pkgutil.iter_modules(nlpkit.__path__) if each.ispkg]


def public_objects():
    for module in [nlpkit, *(import_module(f"nlpkit.{name}") for name in PACKAGES)]:
        for name in getattr(module, "__all__", []):
            yield f"{module.__name__}.{name}".removeprefix("nlpkit."), getattr(module, name)


def signature(function):
    """Names, order, kinds and defaults. Annotations are no part of the promise."""
    parts = []
    for each in inspect.signature(function).parameters.values():
        if each.kind is each.KEYWORD_ONLY and not any(part[0] == "*" for part in parts):
            parts.append("*")
        stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        is_plain = (
            isinstance(each.default, str | int | float | None) and len(str(each.default)) < 30
        )
        default = "" if each.default is each.empty else f"={each.default!r}" if is_plain else "=…"
        parts += [stars + each.name + default] if each.name != "self" else []
    return f"({', '.join(parts)})"


def members(kind):
    """The public attributes that our own classes give it, with the functions among them."""
    found = {}
    for base in reversed([base for base in kind.__mro__ if base.__module__.startswith("nlpkit")]):
        found |= dict.fromkeys([*vars(base), *inspect.get_annotations(base)])
        made = getattr(vars(base).get("__init__"), "__code__", None)
        if made and made.co_filename.endswith(".py"):
            assigned = re.findall(r"(?m)^ +(self\.[^=(\[]*)[=\[]", inspect.getsource(made))
            found |= dict.fromkeys(re.findall(r"self\.(\w+)", " ".join(assigned)))
    return {name: getattr(kind, name, None) for name in found if not name.startswith("_")}


def returned_classes(function):
    names = re.findall(r"\w+", str(inspect.get_annotations(function).get("return", "")))
    scope = inspect.unwrap(function).__globals__
    kinds = (scope[name] for name in names if inspect.isclass(scope.get(name)))
    return [kind for kind in kinds if kind.__module__.startswith("nlpkit")]


def library():
    """Each name in an `__all__`, and the attributes of what its functions and methods return."""
    waiting = list(public_objects())
    seen = {thing for _, thing in waiting if inspect.isclass(thing)}
    for name, thing in waiting:  # The list grows as we walk it.
        if inspect.isclass(thing) and thing.__module__.startswith("nlpkit"):
            is_made_by_users = "<" not in name and not issubclass(thing, Exception)
            yield name + (signature(thing) if is_made_by_users else "")
            waiting += [(f"{name}.{member}", value) for member, value in members(thing).items()]
        elif (
            inspect.isroutine(thing)
            and getattr(thing, "__module__", "").startswith("nlpkit")
            and callable(thing)
        ):
            yield name + signature(thing)
            for kind in set(returned_classes(thing)) - seen:
                seen.add(kind)
                waiting.append((f"{kind.__module__.split('.')[1]}.<{kind.__name__}>", kind))
        else:
            yield name


def command_line(command=None, words="nlpkit"):
    command = command or typer.main.get_command(app)
    arguments = [p.name.upper() for p in command.params if p.param_type_name == "argument"]
    yield f"$ {' '.join([words, *arguments])}"
    for option in (p for p in command.params if p.param_type_name == "option"):
        yield from (f"$ {words} {flag}" for flag in [*option.opts, *option.secondary_opts])
    for name, each in getattr(command, "commands", {}).items():
        yield from command_line(each, f"{words} {name}")


def stored_code(folders):
    for path in (path for folder in folders for path in sorted(folder.glob("**/*.*"))):
        if path.suffix == ".py":
            yield path.read_text("utf-8")
        elif path.suffix == ".ipynb":
            cells = json.loads(path.read_bytes())["cells"]
            yield "\n".join("".join(c["source"]) for c in cells if c["cell_type"] == "code")


def inner_names(folders=(LESSONS, LAB_SOURCES)):
    """Names from inside packages that lessons and labs use. Users keep copies of those files."""
    public = [name.split(".") for name, _ in public_objects()]
    for tree in map(ast.parse, stored_code(folders)):
        imports = [n for n in ast.walk(tree) if isinstance(n, ast.ImportFrom)]
        ours = {a.asname or a.name: f"{n.module}.{a.name}" for n in imports for a in n.names}
        ours = {name: path for name, path in ours.items() if path.startswith("nlpkit.")}
        for node in ast.walk(tree):
            first, dot, rest = (
                ast.unparse(node).partition(".")
                if isinstance(node, ast.Attribute | ast.Name)
                else ("", "", "")
            )
            if first in ours and re.fullmatch(r"[\w.]*", rest):
                parts = (ours[first] + dot + rest).split(".")[1:]
                is_public = parts[:2] in public and not parts[-1].startswith("_")
                if not (is_public or len(parts) == 1 or inspect.ismodule(resolve(".".join(parts)))):
                    yield "inner " + ".".join(parts)


def resolve(name):
    return pkgutil.resolve_name(f"nlpkit.{name}")


def current():
    return {*library(), *command_line(), *inner_names()}


def recorded():
    return set(RECORD.read_text("utf-8").splitlines())


if __name__ == "__main__":
    RECORD.write_text("".join(f"{line}\n" for line in sorted(recorded() | current())), "utf-8")
