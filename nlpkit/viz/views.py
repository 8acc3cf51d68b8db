"""The three views of an object: its picture, its frames, and its difference from a student's.

A module of pictures registers functions with `draw`, `film` and `contrast`.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, singledispatch
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from markupsafe import Markup, escape

from nlpkit.core.errors import NlpkitError
from nlpkit.viz.markup import grid, row, tag, titled


class Html(str):
    """A finished picture. It is a string of HTML that shows itself in a notebook."""

    def _repr_html_(self) -> str:
        return str(self)

    def __repr__(self) -> str:
        return "<picture>"


@dataclass(frozen=True)
class Frame:
    """One sentence that says what happened, and a picture that is drawn only when shown."""

    caption: str
    draw: Callable[[], Markup]

    def _repr_html_(self) -> str:
        return finish(tag("p", self.caption, mark="caption") + self.draw())

    def __repr__(self) -> str:
        return f"<Frame: {self.caption}>"


@singledispatch
def draw(subject: object) -> Markup:
    raise NlpkitError(f"There is no picture for a {type(subject).__name__}.")


@singledispatch
def film(result: object) -> Iterator[Frame]:
    raise NlpkitError(f"A {type(result).__name__} has no steps. Pass the result of an algorithm.")


@singledispatch
def contrast(right: object, yours: object) -> Markup:
    raise NlpkitError(f"There is no way to compare your work with a {type(right).__name__}.")


def too_large_to_step(result: object, limit: str) -> Frame:
    """The only frame of a result that is past the size at which steps can be shown."""
    return Frame(f"Steps are shown for up to {limit}. This is the outcome.", lambda: draw(result))


def picture(subject: object) -> Html:
    """The picture of an automaton, grammar, tree, model or result."""
    return finish(drawn(subject))


def frames(result: object) -> list[Frame]:
    """The steps of a result, each as a caption and a picture."""
    _load_views(result)
    return list(film(result))


def compare(right: object, yours: object) -> Html:
    """Draw your own table or automaton, marking where it departs from the right one."""
    _load_views(right)
    return finish(contrast(right, yours))


def side_by_side(subjects: Iterable[object] | Mapping[str, object]) -> Html:
    """Several pictures in a row. Pass a dict to give them titles."""
    if isinstance(subjects, Mapping):
        return finish(row(*(titled(name, drawn(each)) for name, each in subjects.items())))
    return finish(row(*map(drawn, subjects)))


def table(rows: Iterable[Sequence[object]], header: Sequence[object] = ()) -> Html:
    """Rows of text and numbers as a table."""
    return finish(grid(rows, header, "left"))


def finish(content: Markup) -> Html:
    """Add the style sheet, and keep MathJax away from any $ in a user's text."""
    return Html(_style() + tag("div", content, mark="nk tex2jax_ignore mathjax_ignore"))


def unstyled(picture: str) -> str:
    """A finished picture without its style sheet, for a page that has one already."""
    return str(picture).replace(_style(), "")


def drawn(subject: object) -> Markup:
    """Anything that can be shown, as part of a larger picture."""
    if isinstance(subject, Html):
        return Markup(unstyled(subject))
    if isinstance(subject, str):
        return escape(subject)
    _load_views(subject)
    return draw(subject)


def _load_views(subject: object) -> None:
    for kind in type(subject).__mro__:
        library, package, *_ = [*kind.__module__.split("."), ""]
        if library == "nlpkit" and find_spec(f"nlpkit.viz.{package}"):
            import_module(f"nlpkit.viz.{package}")


@cache
def asset(name: str) -> str:
    """The text of style.css or save.js."""
    return Path(__file__).with_name(name).read_text("utf-8")


def _style() -> Markup:
    return Markup(f"<style>{asset('style.css')}</style>")
