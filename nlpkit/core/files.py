"""Write files so that an interrupted run leaves the old content or the new, never half."""

import os
from pathlib import Path


def write_whole(path: Path, content: bytes | str) -> None:
    """Write a file, in UTF-8 if it is text, making its folder if need be."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        draft.write_bytes(
            content.encode("utf-8", "replace") if isinstance(content, str) else content
        )
        draft.replace(path)
    except OSError as error:
        error.filename = str(path)  # The user has never heard of the draft.
        if isinstance(error, PermissionError) and path.exists():
            error.strerror = "it cannot be replaced. Is it open in another program, or read-only?"
        raise
    finally:
        draft.unlink(missing_ok=True)
