"""How everything is timed."""

import gc
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from nlpkit import NlpkitError, data

Answer = TypeVar("Answer")
Row = tuple[str, str, str, str]  # What is measured, ours, the peer's, and the ratio.


def timed(work: Callable[[], Answer]) -> tuple[Answer, float]:
    """The answer, and the processor seconds that it took."""
    gc.collect()
    start = time.process_time()
    return work(), time.process_time() - start


def required(corpus: str) -> Path:
    """The folder of a public corpus. No figure here may rest on our own samples."""
    if folder := data.find(corpus):
        return folder
    raise NlpkitError(f"This benchmark needs a public corpus: nlpkit data get {corpus}")
