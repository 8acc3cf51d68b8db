"""The `nlpkit` command. Each command imports what it needs when it runs, so --help is quick."""

import sys

__all__ = ["main"]


def main() -> None:
    """Run the command line. A user's mistake gets a message, not a traceback."""
    # If it can, jsonschema loads this checker of addresses. It takes over a second, and no
    # schema of a notebook uses it.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]

    from nlpkit.cli.app import app
    from nlpkit.core.errors import NlpkitError

    for stream in sys.stdout, sys.stderr:
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # An old console cannot show every name.
    try:
        app(prog_name="nlpkit")
    except NlpkitError as error:
        sys.exit(f"nlpkit: {error}")
    except OSError as error:
        sys.exit(f"nlpkit: {error.filename or 'the system'}: {error.strerror or error}")
