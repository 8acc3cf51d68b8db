"""Pictures of automata, their runs and their constructions."""

from nlpkit.viz.automata import constructions, runs

__all__ = ["constructions", "runs"]
