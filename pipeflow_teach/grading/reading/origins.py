"""Reads who sent a file, and when, from the name that an LMS gave it."""

import re
from collections import Counter
from collections.abc import Set
from dataclasses import dataclass
from datetime import UTC, datetime

_CANVAS = re.compile(
    r"(?P<name>[^_]*?(?:_\D[^_]*?)*?)_(?P<late>LATE_|late_)?(?P<user>[1-9]\d*)_"
    r"(?:(?P<attachment>[1-9]\d*)_.+|(?:text|link)\.html)"
)
_CANVAS_ANONYMOUS = re.compile(
    r"(?P<late>LATE_)?anon_(?P<user>[A-Za-z0-9]+)_(?:(?P<attachment>\d+)_.+|(?:text|link)\.html)"
)
_MOODLE = re.compile(r"(?P<name>.*?)_(?P<participant>\d+)_assignsubmission_.*")
_BLACKBOARD = re.compile(r"(?P<stem>.+?_.+?)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:[_.].*)?")


@dataclass(frozen=True)
class Origin:
    """What the LMS says of a file. `account` is its word for the person, and `name` ours.

    `time` is in ISO form, with no offset if the LMS gave none. `attempt` rises from one attempt
    to the next, and is 0 where the LMS does not say.
    """

    system: str = ""
    account: str = ""
    name: str = ""
    late: bool = False
    time: str = ""
    attempt: float = 0

    @property
    def uploader(self) -> str:
        return f"{self.name}_{self.account}" if self.name else self.account

    @property
    def is_named(self) -> bool:
        """Whether the LMS gave the person's name, as it does not in blind marking."""
        return self.name not in ("", "anon", "Participant")

    @property
    def is_login(self) -> bool:
        """Whether `account` is a login, such as a plain roster may list."""
        return self.system in ("blackboard", "nbgrader")

    @property
    def key(self) -> str:
        account = self.account.casefold() if self.is_login else self.account
        return f"{self.system}:{account}" if self.system else ""


def origin_of(parts: tuple[str, ...], own: int, timestamp: str = "") -> Origin:
    """The origin of a file, from the folders and zips that lead to it.

    Only the last `own` parts lie in what the instructor named. The outermost name that an LMS
    made decides, since a student chooses the names inside it. `timestamp` is nbgrader's.

    >>> origin_of(("hw.zip", "raoasha_LATE_1234_98766_hw1-1.ipynb"), 2).uploader
    'raoasha_1234'
    """
    for index, part in enumerate(parts):
        inside = index >= len(parts) - own
        if found := _MOODLE.fullmatch(part):
            return Origin("moodle", found["participant"], found["name"])
        if part == "submitted" and len(parts) - index >= 4 and (inside or timestamp):
            return _timed("nbgrader", parts[index + 1], _nbgrader_time(timestamp))
        # Canvas and Blackboard name files, never folders; the download itself is not theirs.
        named = index == len(parts) - 1 or (
            index > len(parts) - own and part.lower().endswith(".zip")
        )
        if named and (origin := _blackboard(part) or _canvas(part)):
            return origin
    if timestamp and len(parts) >= 3:
        return _timed("nbgrader", parts[-3], _nbgrader_time(timestamp))
    return Origin()


def _canvas(name: str) -> Origin | None:
    found = _CANVAS_ANONYMOUS.fullmatch(name) or _CANVAS.fullmatch(name)
    if not found:
        return None
    anonymous = found.re is _CANVAS_ANONYMOUS
    return Origin(
        "anonymous" if anonymous else "canvas",
        found["user"],
        "anon" if anonymous else found["name"],
        late=bool(found["late"]),
        attempt=float(found["attachment"] or 0),
    )


def _blackboard(name: str) -> Origin | None:
    if not (found := _BLACKBOARD.fullmatch(name)):
        return None
    try:
        time = datetime.strptime(found["time"], "%Y-%m-%d-%H-%M-%S")
    except ValueError:
        return None
    # Both the title and the login may hold "_", so the stem stays whole until the class is known.
    return _timed("blackboard", found["stem"], time)


def blackboard_logins(stems: Set[str], ids: Set[str]) -> dict[str, str]:
    """Each stem without its title: what they all begin with, or what several known `ids` follow.

    >>> blackboard_logins({"HW_1_a_rao", "HW_1_bo"}, set())["HW_1_a_rao"]
    'a_rao'
    >>> blackboard_logins({"HW_a_li"}, {"a_li"})
    {'HW_a_li': 'a_li'}
    """
    titles = {stem: [stem[: cut.end()] for cut in re.finditer("_", stem)] for stem in stems}
    uses = Counter(title for own in titles.values() for title in own)
    fits = Counter(t for stem in stems for t in titles[stem] if stem[len(t) :].casefold() in ids)
    logins = {}
    for stem, own in titles.items():
        likely = [title for title in own if uses[title] == len(stems) or fits[title] > 1]
        logins[stem] = stem.removeprefix(max(likely, key=lambda t: (fits[t], len(t)), default=""))
    return logins


def _nbgrader_time(text: str) -> datetime | None:
    try:
        time = datetime.fromisoformat(re.sub(r"\s*(UTC|GMT)$", "", text.strip()))
    except ValueError:
        return None
    return time.replace(tzinfo=time.tzinfo or UTC)


def _timed(system: str, login: str, time: datetime | None) -> Origin:
    if time is None:
        return Origin(system, login)
    attempt = time.replace(tzinfo=time.tzinfo or UTC).timestamp()
    return Origin(system, login, time=time.isoformat(), attempt=attempt)
