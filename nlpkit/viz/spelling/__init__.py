"""Pictures of edit-distance tables, channels and corrections."""

from nlpkit.viz.spelling import correction, distance

__all__ = ["correction", "distance"]
