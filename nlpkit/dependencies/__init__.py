"""Dependency trees, and two ways to find them: by transitions and by graphs (lesson 3.8)."""

from nlpkit.dependencies.evaluation import attachment_scores
from nlpkit.dependencies.heads import HeadRules
from nlpkit.dependencies.parser import DependencyParser
from nlpkit.dependencies.spanning import chu_liu_edmonds
from nlpkit.dependencies.transitions import arc_standard
from nlpkit.dependencies.tree import DependencyTree

__all__ = [
    "DependencyParser",
    "DependencyTree",
    "HeadRules",
    "arc_standard",
    "attachment_scores",
    "chu_liu_edmonds",
]
