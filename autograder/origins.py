"""What one of our labs was when a course took it, so that the instructor's edits can be told."""

import hashlib
import json
from pathlib import Path
from typing import TypedDict

from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError

ORIGIN_FILE = "origin.json"  # In the lab's folder of checks.
FIRST_RELEASE = Path(__file__).with_name("first_release.json")  # It wrote no such file.


class Origin(TypedDict):
    """A digest of each file by its name, and of each cell by its key."""

    files: dict[str, str]
    cells: dict[str, str]


def digest(text: str) -> str:
    """An editor's line ends, and white space at the end, are no edit."""
    lines = (line.rstrip() for line in text.strip().splitlines())
    return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()[:12]


def key_of(cell: dict) -> str:
    """Its nbgrader id, or else its Jupyter id. If an editor has dropped both, its digest."""
    own = cell["metadata"].get("nbgrader", {}).get("grade_id") or cell.get("id")
    return own or digest_of(cell)


def digest_of(cell: dict) -> str:
    return digest("".join(cell["source"]))


def origin_of(folder: Path) -> Origin:
    """Of a lab as we ship it, with its notebook and its checks in one folder."""
    cells = json.loads(read_text(folder / f"{folder.name}.ipynb"))["cells"]
    return {
        "files": {path.name: digest(read_text(path)) for path in sorted(folder.glob("*.py"))},
        "cells": {key_of(cell): digest_of(cell) for cell in cells},
    }


def _of_format_1(checks: Path, cells: list[dict]) -> Origin | None:
    """Such a course may hold an earlier wording of ours, which is no edit either."""
    known = json.loads(FIRST_RELEASE.read_bytes()).get(checks.name)
    if known is None:
        return None
    files = {path.name: digest(read_text(path)) for path in checks.glob("*.py")}
    for kind, found in ("files", files), ("cells", {key_of(c): digest_of(c) for c in cells}):
        known[kind] |= {name: text for name, text in found.items() if text in known["earlier"]}
    return {"files": known["files"], "cells": known["cells"]}


def recorded_origin(checks: Path, cells: list[dict]) -> Origin | None:
    """None if we never had a lab of this name."""
    path = checks / ORIGIN_FILE
    if not path.exists():
        return _of_format_1(checks, cells)
    try:
        stored = json.loads(read_text(path))
        return {"files": dict(stored["files"]), "cells": dict(stored["cells"])}
    except (ValueError, LookupError, TypeError):
        raise NlpkitError(f"{path} is damaged. Restore it from a backup.") from None
