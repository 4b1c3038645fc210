"""The records that are dated near one."""

from django.http import HttpRequest

from archive.models import Record
from archive.models.record import UNDATED
from archive.search.paging import after

_REACH_DAYS = 731  # two years, between the starts and between the ends
_WIDEST_DAYS = 3660  # two records of one century need not be near each other
_SHOWN = 6
_CANDIDATES = 12  # on each side
_COLUMNS = ("sort_earliest", "sort_latest", "id")


def nearby(request: HttpRequest, record: Record) -> list[Record]:
    """The nearest few, in order of date."""
    if not _is_closely_dated(record):
        return []
    start, end = record.sort_earliest, record.sort_latest
    within_reach = Record.objects.visible_to(request.user).filter(
        sort_earliest__range=(start - _REACH_DAYS, start + _REACH_DAYS),
        sort_latest__range=(end - _REACH_DAYS, end + _REACH_DAYS),
    )
    keys = [
        key
        for backwards in (True, False)
        for key in after(within_reach, _COLUMNS, (start, end, record.pk), backwards).values_list(*_COLUMNS)[
            :_CANDIDATES
        ]
    ]
    candidates = Record.objects.filter(pk__in=[key[-1] for key in keys]).only(
        "title", "shelfmark", "identifier", "type", "sort_earliest", "sort_latest"
    )
    nearest = sorted(
        filter(_is_closely_dated, candidates.prefetch_related("datings")),
        key=lambda other: (abs(other.sort_earliest - start) + abs(other.sort_latest - end), other.pk),
    )
    return sorted(nearest[:_SHOWN], key=lambda other: (other.sort_earliest, other.sort_latest, other.pk))


def _is_closely_dated(record: Record) -> bool:
    """An open range sorts by its one end, but may lie anywhere beyond it."""
    if record.sort_earliest == UNDATED or record.sort_latest - record.sort_earliest > _WIDEST_DAYS:
        return False
    reading = next(filter(None, (dating.reading for dating in record.all_datings)), None)
    return reading is not None and None not in (reading.earliest, reading.latest)
