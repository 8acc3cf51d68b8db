"""Show the library's own source in a lesson, so that the two cannot drift apart."""

import inspect
import textwrap
from typing import Any

from markupsafe import Markup

from nlpkit.viz.markup import tag
from nlpkit.viz.views import Html, finish


def source(*definitions: Any) -> Html:
    """The source of functions, methods or classes, under the name of the file it is in."""
    code = "\n\n".join(textwrap.dedent(inspect.getsource(each)) for each in definitions)
    files = dict.fromkeys(each.__module__.replace(".", "/") + ".py" for each in definitions)
    return finish(tag("p", ", ".join(files), mark="legend") + highlighted(code))


def highlighted(code: str) -> Markup:
    return tag("pre", coloured(code), mark="listing")


def coloured(code: str) -> Markup:
    from pygments import highlight
    from pygments.formatters.html import HtmlFormatter
    from pygments.lexers.python import PythonLexer

    return Markup(highlight(code, PythonLexer(stripnl=False), HtmlFormatter(nowrap=True)))
