"""Pictures: pure functions from results to HTML and SVG.

The pictures for `nlpkit.x` are in `nlpkit.viz.x`, which is loaded when first needed.
"""

from nlpkit.viz.listing import source
from nlpkit.viz.views import Frame, compare, frames, picture, side_by_side, table

__all__ = ["Frame", "compare", "frames", "picture", "side_by_side", "source", "table"]
