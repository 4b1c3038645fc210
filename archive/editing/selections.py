"""Change or delete many records at once, each with its history."""

from collections.abc import Sequence

from archive import records
from archive.dates import evidence, usual_calendar
from archive.records import Editor, Loaded, State, Writer
from archive.records.writer import Progress, no_progress


def change(ids: Sequence[int], values: State, user: Editor, progress: Progress = no_progress) -> int:
    """Give these values to each record. Returns how many were not so already.

    Beside a record's own fields, `values` may hold a `calendar` for the datings that have none or, with
    `replace_calendars`, for all.
    """
    fields = dict(values)
    calendar, is_replacing = fields.pop("calendar", None), fields.pop("replace_calendars", False)

    def in_calendar(dating: State) -> State:
        is_open = is_replacing or not dating["calendar"]
        return (
            {**dating, "calendar": calendar} if is_open and _may_be_in(dating["text"], calendar) else dating
        )

    def changes_to(held: Loaded) -> State:
        return (
            fields if calendar is None else {**fields, "datings": [*map(in_calendar, held.state["datings"])]}
        )

    return len(Writer(user).edit(ids, changes_to, progress))


def _may_be_in(wording: str, calendar: str) -> bool:
    """A selection is mixed, and "3 May 1850" is not to be labelled Hijri with the rest."""
    return not calendar or usual_calendar.fits(evidence.weigh(wording, calendar), calendar)


def delete(ids: Sequence[int], user: Editor, progress: Progress = no_progress) -> int:
    return records.delete(Writer(user), ids, progress)
