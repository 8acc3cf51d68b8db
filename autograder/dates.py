"""Times as people and nbgrader write them. One that could mean two things is refused."""

import re
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from nlpkit.core.errors import NlpkitError

TIME = re.compile(
    r"(?P<year>\d{4})-(?P<month>\d\d?)-(?P<day>\d\d?)(?:T|,? +)(?P<hour>\d\d?)"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d+))?)?)?"
    r" *(?:(?P<half>[ap])\.?m\.?(?![\w/]))? *(?P<zone>\S*)",
    re.IGNORECASE,
)
OFFSET = re.compile(r"(?:UTC|GMT)?([-+−])(\d\d?)(?::?([0-5]\d))?", re.IGNORECASE)
# The places whose short names have one meaning. CST, IST and BST each have several.
PLACES = {
    "America/Los_Angeles": ["PST", "PDT"],
    "America/Denver": ["MDT"],
    "America/Phoenix": ["MST"],
    "America/Chicago": ["CDT"],
    "America/New_York": ["EST", "EDT"],
    "Europe/Berlin": ["CET", "CEST"],
    "Europe/Athens": ["EET", "EEST"],
    "Asia/Tokyo": ["JST"],
    "Pacific/Auckland": ["NZST", "NZDT"],
}
EXAMPLES = "2027-03-01T17:00+05:30 or “2027-03-01 11:59 PM America/New_York”"


def in_utc(text: str) -> datetime:
    """Without its zone, as nbgrader stores it. A time that names no zone is in UTC already."""
    found = TIME.fullmatch(" ".join(text.split()))
    try:
        local = _local(found) if found else None
    except ValueError:
        local = None
    if not (found and local):
        raise NlpkitError(f"{text!r} is not a time such as {EXAMPLES}.")
    zone = _zone(found["zone"], local)
    if zone is None:
        raise NlpkitError(
            f"The time zone of {text!r} is unknown, has several meanings, or is not in use on "
            f"that day. Give an offset or a place, as in {EXAMPLES}."
        )
    readings = {local.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)}
    if len(readings) > 1:
        raise NlpkitError(f"The clocks change at {text!r}. Give an offset, such as -05:00.")
    return readings.pop().replace(tzinfo=None)


def _local(found: re.Match[str]) -> datetime | None:
    hour = int(found["hour"])
    if found["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + 12 * (found["half"].lower() == "p")
    day = datetime(int(found["year"]), int(found["month"]), int(found["day"]))
    microsecond = int((found["fraction"] or "").ljust(6, "0")[:6])
    minute, second = int(found["minute"] or 0), int(found["second"] or 0)
    moment = day.replace(hour=hour, minute=minute, second=second, microsecond=microsecond)
    return moment if 1970 < day.year < 3000 else None


def _zone(name: str, local: datetime) -> tzinfo | None:
    if name.upper() in ("", "Z", "UTC", "GMT"):
        return UTC
    if offset := OFFSET.fullmatch(name):
        size = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(size if offset[1] == "+" else -size) if int(offset[2]) <= 14 else None
    for place in (place for place, names in PLACES.items() if name.upper() in names):
        for fold in 0, 1:
            there = local.replace(tzinfo=ZoneInfo(place), fold=fold)
            if there.tzname() == name.upper():
                return timezone(there.utcoffset() or timedelta())
    try:
        return ZoneInfo(name) if "/" in name else None
    except (LookupError, ValueError, OSError):
        return None
