"""Pictures of dependency trees, and of the two parsers that find them."""

from nlpkit.viz.dependencies import arcs, spanning, transitions

__all__ = ["arcs", "spanning", "transitions"]
