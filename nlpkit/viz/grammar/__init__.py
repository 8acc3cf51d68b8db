"""Pictures of grammars, trees and derivations."""

from nlpkit.viz.grammar import derivations, rewriting, rules, trees

__all__ = ["derivations", "rewriting", "rules", "trees"]
