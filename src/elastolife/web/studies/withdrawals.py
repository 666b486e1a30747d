"""The days on which specimens come out of the ovens, and which of them have their readings."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta

from elastolife.archive.study_records import Study
from elastolife.wording import Phrase, Wording, phrase

_SAME_K = 0.5


@dataclass(frozen=True)
class Withdrawal:
    day: int
    date: date
    ovens_c: tuple[float, ...]
    specimens: int
    is_done: bool

    @property
    def is_overdue(self) -> bool:
        return not self.is_done and self.date < date.today()

    @property
    def task(self) -> Phrase:
        return phrase("schedule.task.withdraw", ovens_c=self.ovens_c, count=self.specimens)


def withdrawals(study: Study) -> list[Withdrawal]:
    """In order. One is done when its oven has readings nearer to its day than to the day before it."""
    if (calendar := study.calendar) is None:
        return []
    summary = study.summaries[max(study.summaries)] if study.summaries else None
    start = date.fromisoformat(calendar.start)
    waiting: dict[int, bool] = {}
    ovens: dict[int, list[float]] = {}
    for oven_c, days in calendar.ovens:
        times_h = (
            [time_h for at_c, time_h in summary.longest_h if abs(at_c - oven_c) < _SAME_K] if summary else []
        )
        for before, day in zip([0, *days], days, strict=False):
            ovens.setdefault(day, []).append(oven_c)
            if summary and not summary.longest_h:  # Failure times and rates do not say when they were read.
                is_done = start + timedelta(day) < date.today()
            else:
                is_done = max(times_h, default=0) > 12 * (before + day)
            waiting[day] = waiting.get(day, False) or not is_done
    return [
        Withdrawal(day, start + timedelta(day), tuple(ovens[day]), calendar.specimens, not waiting[day])
        for day in sorted(ovens)
    ]


def next_withdrawal(study: Study) -> Withdrawal | None:
    if study.state in ("issued", "closed"):
        return None
    return next((each for each in withdrawals(study) if not each.is_done), None)


def as_ics(study: Study, language: str) -> bytes:
    """One whole-day event for the loading and for each withdrawal. Importing it again updates the events."""
    from icalendar import Calendar, Event

    assert study.calendar is not None
    say, ovens_c = Wording(language), [oven_c for oven_c, _ in study.calendar.ovens]
    load = phrase("schedule.task.load", ovens_c=ovens_c, count=study.calendar.specimens)
    days = [
        (date.fromisoformat(study.calendar.start), load),
        *((each.date, each.task) for each in withdrawals(study)),
    ]
    calendar = Calendar()
    calendar.add("prodid", "-//elastolife//withdrawals//EN")
    calendar.add("version", "2.0")
    for index, (day, task) in enumerate(days):
        event = Event()
        fields = {"uid": f"{study.id}-{index}@elastolife", "sequence": study.last.revision}
        fields |= {"dtstamp": datetime.now(UTC), "dtstart": day, "dtend": day + timedelta(1)}
        for name, value in (fields | {"summary": say("cli.labelled", label=study.title, text=task)}).items():
            event.add(name, value)
        calendar.add_component(event)
    return bytes(calendar.to_ical())
