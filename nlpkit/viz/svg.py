"""Shapes for diagrams. They carry no colours: style.css paints them by their marks."""

import math
from collections.abc import Iterable, Sequence

from markupsafe import Markup

from nlpkit.core.errors import display_width
from nlpkit.viz.markup import tag

Point = tuple[float, float]
SMALLEST_SCALE = 0.7  # A diagram that would have to shrink further scrolls instead.


def text_width(text: str) -> float:
    """About how wide text is, in pixels. We err on the wide side, since fonts differ."""
    return 9.0 * display_width(text) + sum(2.5 for c in text if c.isupper() or c in "mw@%")


def canvas(width: float, height: float, description: str, shapes: Iterable[Markup]) -> Markup:
    """A diagram that fits its cell, with a text alternative."""
    diagram = tag(
        "svg",
        *shapes,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        width=f"{width:.0f}",
        style=f"min-width:{width * SMALLEST_SCALE:.0f}px",
        role="img",
        aria_label=description,
    )
    return tag("div", diagram, mark="scroll")


def label(at: Point, text: object, mark: str = "") -> Markup:
    return tag("text", text, x=f"{at[0]:.1f}", y=f"{at[1]:.1f}", mark=mark)


def oval(at: Point, width: float, height: float, mark: str = "") -> Markup:
    sizes = {"cx": at[0], "cy": at[1], "rx": width / 2, "ry": height / 2}
    return tag("ellipse", mark=mark, **{key: f"{size:.1f}" for key, size in sizes.items()})


def box(at: Point, width: float, height: float) -> Markup:
    x, y = at[0] - width / 2, at[1] - height / 2
    return tag("rect", x=f"{x:.1f}", y=f"{y:.1f}", width=f"{width:.1f}", height=height, rx=6)


def line(start: Point, end: Point) -> Markup:
    return tag("path", d=f"M{_written([start, end])}")


def curve(points: Sequence[Point]) -> Markup:
    """A cubic Bézier spline: a start, then three points for each segment."""
    return tag("path", d=f"M{_written(points[:1])}C{_written(points[1:])}")


def arrowhead(behind: Point, tip: Point) -> Markup:
    angle = math.atan2(tip[1] - behind[1], tip[0] - behind[0])
    wings = [
        (tip[0] - 11 * math.cos(a), tip[1] - 11 * math.sin(a)) for a in (angle - 0.45, angle + 0.45)
    ]
    return tag("polygon", points=_written([tip, *wings]))


def arrow(start: Point, tip: Point) -> Markup:
    share = 1 - 8 / math.dist(start, tip)
    neck = start[0] + (tip[0] - start[0]) * share, start[1] + (tip[1] - start[1]) * share
    return line(start, neck) + arrowhead(start, tip)


def _written(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
