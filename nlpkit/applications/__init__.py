"""Programs that put the other algorithms to work (lesson 1.1)."""

from nlpkit.applications.eliza import Eliza
from nlpkit.applications.pipeline import analyze

__all__ = ["Eliza", "analyze"]
