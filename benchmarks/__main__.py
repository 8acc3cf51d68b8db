"""Run the benchmarks, each in a process of its own, and print them as Markdown."""

import os
import subprocess
import sys
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path

from nlpkit import NlpkitError

HELPERS = {"__init__", "__main__", "timing"}
TOPICS = sorted({path.stem for path in Path(__file__).parent.glob("*.py")} - HELPERS)


def main(topics: list[str]) -> None:
    if unknown := set(topics) - set(TOPICS):
        sys.exit(f"There is no benchmark called {unknown.pop()}. Try: {', '.join(TOPICS)}.")
    if len(topics) > 1:
        sys.exit(max([subprocess.call([sys.executable, "-m", "benchmarks", t]) for t in topics]))
    print(f"\n## {topics[0]}\n\n| Measure | nlpkit | Peer | Ratio |\n|---|---|---|---|", flush=True)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # A second thread's waiting would be timed.
    table = sys.stdout
    try:
        with redirect_stdout(sys.stderr):  # Progress lines stay out of the table.
            for row in import_module(f"benchmarks.{topics[0]}").measure():
                print(f"| {' | '.join(row)} |", file=table, flush=True)
    except NlpkitError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main(sys.argv[1:] or TOPICS)
