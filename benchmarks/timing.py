"""How everything is timed."""

import gc
import time
from collections.abc import Callable
from typing import TypeVar

Answer = TypeVar("Answer")
Row = tuple[str, str, str, str]  # What is measured, ours, the peer's, and the ratio.


def timed(work: Callable[[], Answer]) -> tuple[Answer, float]:
    """The answer, and the processor seconds that it took."""
    gc.collect()
    start = time.process_time()
    return work(), time.process_time() - start
