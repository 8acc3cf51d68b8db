"""A notebook's Markdown as HTML. Formulas become MathML, which browsers draw by themselves."""

import re
from collections.abc import Callable
from itertools import pairwise

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup
from math_core import LatexError, LatexToMathML

from nlpkit.core.errors import NlpkitError

Relink = Callable[[str], str | None]  # Where a link should lead on the site; None if nowhere.

MARKDOWN = MarkdownIt("commonmark").enable(["table", "strikethrough"])
CODE_OR_FORMULA = re.compile(
    r"(`+)(?s:.+?)\1 | \\\$"  # Code and an escaped dollar are passed over.
    r"| \$\$(?P<display>(?s:.+?))\$\$ | \$(?P<inline>(?:\\.|[^$\\\n]|\n(?!\n))+)\$",
    re.VERBOSE,
)
HELD = "\ue000{}\ue001"  # Private-use characters hold a formula's place while Markdown is read.


def prose(source: str, relink: Relink) -> Markup:
    """As in Jupyter, formulas are taken out first, so that their * and _ are not emphasis."""
    formulas: list[str] = []

    def hold(found: re.Match[str]) -> str:
        if not (latex := found["display"] or found["inline"]):
            return found[0]
        formulas.append(_mathml(latex, display=bool(found["display"])))
        return HELD.format(len(formulas) - 1)

    tokens = MARKDOWN.parse(CODE_OR_FORMULA.sub(hold, source))
    names = iter(headings(source))
    for token in tokens:
        if token.type == "heading_open":
            token.attrSet("id", anchor(next(names)[1]))
        _relink(token.children or [], relink)
    html = MARKDOWN.renderer.render(tokens, MARKDOWN.options, {})
    return Markup(re.sub(HELD.format(r"(\d+)"), lambda held: formulas[int(held[1])], html))


def headings(source: str) -> list[tuple[int, str]]:
    """The level and text of each heading."""
    tokens = MARKDOWN.parse(source)
    return [
        (int(opening.tag[1]), "".join(part.content for part in inside.children or []))
        for opening, inside in pairwise(tokens)
        if opening.type == "heading_open"
    ]


def anchor(heading: str) -> str:
    """The name that JupyterLab gives a heading, so that one link serves both."""
    return heading.replace(" ", "-")


def _mathml(latex: str, display: bool) -> str:
    converter = LatexToMathML(fancy_error=False, allow_unreliable_rendering=True)
    try:
        return converter.convert_with_local_state(latex, displaystyle=display)
    except LatexError as error:
        raise NlpkitError(f"The formula ${latex}$ cannot be drawn: {error}") from None


def _relink(tokens: list[Token], relink: Relink) -> None:
    for link in (token for token in tokens if token.type == "link_open"):
        target = relink(str(link.attrs["href"]))
        link.attrs = {"href": target} if target else {"title": "Open this in JupyterLab"}
