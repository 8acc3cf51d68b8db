"""Signed numbers, as they are written in working."""

from collections.abc import Iterable


def signed(value: float) -> str:
    """Three significant figures, and a proper minus sign. Rounding noise is 0."""
    return f"{float(f'{round(value, 12):.3g}') + 0:g}".replace("-", "−").replace("inf", "∞")


def product(*factors: float) -> str:
    return " · ".join(f"({signed(x)})" if signed(x)[0] == "−" else signed(x) for x in factors)


def dot(u: Iterable[float], v: Iterable[float]) -> str:
    return " + ".join(map(product, u, v))


def vector(values: Iterable[float]) -> str:
    return f"({', '.join(map(signed, values))})"
