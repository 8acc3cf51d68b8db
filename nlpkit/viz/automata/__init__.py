"""Pictures of automata and transducers, their runs and their constructions."""

from nlpkit.viz.automata import constructions, runs, transducers

__all__ = ["constructions", "runs", "transducers"]
