"""An algorithm returns a result: its answer, and on request the steps that led there."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import Generic, TypeVar

Step = TypeVar("Step")


class Pictured:
    """Shows itself in a notebook. This is the one place where algorithms reach for drawing code."""

    def _repr_html_(self) -> str:
        from nlpkit import viz

        return viz.picture(self)


class Result(Pictured, ABC, Generic[Step]):
    """An answer whose steps are read back from the algorithm's tables when first asked for."""

    @cached_property
    def steps(self) -> list[Step]:
        """What happened, in order."""
        return list(self._replay())

    @abstractmethod
    def _replay(self) -> Iterator[Step]: ...
