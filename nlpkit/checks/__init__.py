"""What a lab's test cells call, and what its hidden cases and mistakes are written with."""

from nlpkit.checks.secret_cases import hidden
from nlpkit.checks.tasks import Mistake, Task
from nlpkit.checks.verdicts import CheckFailed, equal
from nlpkit.checks.visible import example

__all__ = ["CheckFailed", "Mistake", "Task", "equal", "example", "hidden"]
