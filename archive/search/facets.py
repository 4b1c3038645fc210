"""How a search's hits divide. Each value, sent as the parameter of its facet's name, narrows to them."""

import json
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from django.db.models import Count
from django.utils.translation import gettext as _

import calendars
from archive.models import Collection, Field, Person, Place
from archive.search import Query, Reader, filters, hits_for
from archive.search.filters import key_of
from archive.search.query import visible_choice_fields
from archive.search.sql import Statements, on_postgresql
from archive.text import languages
from calendars.web.language import current_language

NAMES = ("collection", "type", "language", "place", "person", "subject", "original_calendar", "has_images")
MOST_VALUES = 50  # of each facet


class Value(NamedTuple):
    value: str
    label: str
    count: int  # type: ignore[assignment]  # it hides the method of tuples


class Facets(NamedTuple):
    groups: dict[str, list[Value]]
    is_complete: bool  # if not, only some of the hits were counted


def count(reader: Reader, query: Query, most: int | None = None) -> Facets:
    hits = hits_for(reader, query)
    statements = hits.statements
    ids = [id for (id,) in statements.rows(hits.ids() if most is None else hits.some_ids(most + 1))]
    counted = _Counted(statements, sorted(ids[:most]))
    columns = counted.of_records()
    in_span = "1 = 1" if query.recurrence else hits.dates.condition  # a filter asks it of the same dating
    with_images = counted.with_images(filters.shows_scans(hits.staff_kinds))
    groups = {
        "collection": _named(Collection, columns["collection_id"]),
        "type": _merged(columns["type"], lambda text: [text]),
        "language": _languages(columns["language"]),
        "place": _named(Place, columns["place_id"] + counted.places_of_datings()),
        "person": _named(Person, counted.people()),
        "subject": _merged(columns["subjects"], json.loads),
        "original_calendar": _calendars(counted.calendars(in_span)),
        "has_images": [Value("yes", _("has images"), number) for number in [with_images] if number],
    }
    fields = visible_choice_fields(hits.staff_kinds)
    extras = counted.extras() if fields else []
    groups |= {name: _chosen(one, extras, hits.staff_kinds) for name, one in fields.items()}
    return Facets(groups, most is None or len(ids) <= most)


class _Counted:
    """The hits that are counted."""

    def __init__(self, statements: Statements, ids: list[int]) -> None:
        self.statements = statements
        listed = ",".join(map(str, ids))
        if on_postgresql():
            self.ids = f"= ANY({statements.value(f'{{{listed}}}')}::bigint[])"
        else:
            self.ids = f"IN (SELECT value FROM json_each({statements.value(f'[{listed}]')}))"

    def of_records(self) -> dict[str, Counter[Any]]:
        names = ("collection_id", "place_id", "type", "language", "subjects")
        columns = ", ".join((*names[:-1], "CAST(subjects AS text)"))
        rows = self.statements.rows(f"SELECT {columns} FROM archive_record WHERE id {self.ids}")
        return {name: Counter(filter(None, (row[index] for row in rows))) for index, name in enumerate(names)}

    def places_of_datings(self) -> Counter[int]:
        """Where it is not the record's place too."""
        return (
            self._grouped(
                "d.place_id",
                "archive_dating d JOIN archive_record r ON r.id = d.record_id",
                "d.place_id > 0 AND d.place_id <> COALESCE(r.place_id, 0)",
            )
            if self.statements.rows("SELECT 1 FROM archive_dating WHERE place_id > 0 LIMIT 1")
            else Counter()
        )

    def people(self) -> Counter[int]:
        return self._grouped("d.person_id", "archive_involvement d", "1 = 1")

    def calendars(self, condition: str) -> Counter[str]:
        rows = self.statements.rows(
            "SELECT d.record_id, d.read_calendar FROM archive_dating d "
            f"WHERE d.record_id {self.ids} AND {condition}"
        )
        families = {id: filters.family_of(id) for id in {id for _, id in rows} if id}
        return Counter(family for _, family in {(record, families[id]) for record, id in rows if id})

    def with_images(self, condition: str) -> int:
        selects = (
            f"SELECT record_id FROM {table} WHERE record_id {self.ids}" for table in filters.IMAGE_TABLES
        )
        pictured = f"archive_record r WHERE r.id IN ({' UNION '.join(selects)})"
        return self.statements.number(f"SELECT COUNT(*) FROM {pictured} AND {condition}")

    def extras(self) -> list[tuple[str, dict[str, Any]]]:
        """Each record's kind and extra fields."""
        rows = self.statements.rows(
            f"SELECT kind, CAST(extra AS text) FROM archive_record WHERE id {self.ids}"
        )
        return [(kind, json.loads(extra)) for kind, extra in rows]

    def _grouped(self, column: str, tables: str, condition: str) -> Counter[int]:
        sql = f"SELECT {column}, COUNT(DISTINCT d.record_id) FROM {tables} WHERE d.record_id {self.ids}"
        return Counter(dict(self.statements.rows(f"{sql} AND {condition} GROUP BY {column}")))


def _commonest(values: Iterable[Value]) -> list[Value]:
    return sorted(values, key=lambda one: (-one.count, one.label))[:MOST_VALUES]


def _chosen(field: Field, extras: list[tuple[str, dict[str, Any]]], staff_kinds: list[str]) -> list[Value]:
    seen = (extra.get(field.name) for kind, extra in extras if kind in staff_kinds or not field.private)
    counts = Counter(str(value) for value in seen if isinstance(value, str | int | float) and value != "")
    return _commonest(Value(value, value, number) for value, number in counts.items())


def _named(model: type[Collection | Person | Place], counts: Counter[int]) -> list[Value]:
    """By name, unless another has the same."""
    commonest = dict(counts.most_common(MOST_VALUES))
    if not commonest:
        return []
    names = dict(model.objects.filter(pk__in=commonest).values_list("pk", "name"))
    bearers = model.objects.filter(name__in=names.values()).order_by().values("name").annotate(n=Count("pk"))
    shared = {row["name"] for row in bearers if row["n"] > 1}
    return _commonest(
        Value(f"{filters.BY_ID}{id}" if name in shared else name, name, commonest[id])
        for id, name in names.items()
    )


def _merged(counts: Counter[str], parts: Callable[[str], Iterable[str]]) -> list[Value]:
    """Spellings of one value count together, under the commonest."""
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    for text, number in counts.items():
        for key, part in {key_of(part): part for part in parts(text)}.items():
            spellings[key][part] += number
    usual = {key: own.most_common(1)[0][0] for key, own in spellings.items()}
    return _commonest(Value(usual[key], usual[key], own.total()) for key, own in spellings.items())


def _languages(counts: Counter[str]) -> list[Value]:
    values = _merged(counts, lambda text: map(languages.usual_name, languages.listed(text)))
    return [one._replace(label=languages.label(one.value, current_language())) for one in values]


def _calendars(counts: Counter[str]) -> list[Value]:
    def label(id: str) -> str:
        try:
            return calendars.get(id).label.text(current_language())
        except calendars.DateError:
            return id

    return _commonest(Value(id, label(id), number) for id, number in counts.items())
