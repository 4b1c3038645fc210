"""Which column holds which field, from the columns' names and a sample of their values.

A layout maps fields to columns. A field that has several is numbered: "date", "date 2".
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

import calendars
from archive.exchange import columns, images
from archive.exchange.base import Row, column_key
from archive.exchange.limits import MAX_SHORT, BadFile
from archive.exchange.tables import atom, cells
from archive.exchange.tables.statuses import guarding, holds_status, status_of
from archive.models import Field
from calendars import DateError

Layout = dict[str, str]

DATE_FIELDS = ("date", "year", "conversion", "not_before", "not_after")
_REPEATABLE = {"subjects", "images", "published", *columns.PEOPLE, *columns.SECTIONS}
_VALUES_READ = 60  # of a column, to see whether they are dates
_SHARE_OF_DATES = 0.5  # that must read, in a column whose name only suggests a date
_SHARE_IF_UNNAMED = 0.9  # and where nothing but the values does
_FEWEST_IF_UNNAMED = 3
_AS_WRITTEN = "recorded, text, written, original, display, verbatim, wording"
_SECOND_TITLES = "alternative, alternate, other, uniform, standard, series, variant, translated, diğer"


def field_of(key: str) -> str:
    return key.partition(" ")[0]


class _Column:
    def __init__(self, name: str, sample: list[Row]) -> None:
        self.name = name
        self.raw: list[Any] = [row.values.get(name) for row in sample]
        self.texts = [cells.text_of(value) for value in self.raw]
        self.filled = [text for text in self.texts if text]

    @cached_property
    def is_yes_or_no(self) -> bool:
        return bool(self.filled) and all(status_of(text) is not None for text in self.filled)

    @cached_property
    def share_of_dates(self) -> float:
        items = [item for value in self.raw for item in cells.items_of(value, "[;|^]") if item][:_VALUES_READ]
        return 0 if self.is_yes_or_no or not items else sum(map(_is_date, items)) / len(items)

    @property
    def is_key(self) -> bool:
        is_short = all(len(text) <= MAX_SHORT for text in self.filled)
        return is_short and len(set(self.filled)) == len(self.texts) > 0

    @property
    def is_worded(self) -> bool:
        """Mostly words, and neither codes nor addresses."""
        worded = sum(any(map(str.isalpha, text)) and not text.startswith("http") for text in self.filled)
        return not self.is_yes_or_no and worded > len(self.filled) / 2

    def complements(self, other: "_Column") -> bool:
        return not any(mine and theirs for mine, theirs in zip(self.texts, other.texts, strict=True))


def _is_date(text: str) -> bool:
    text = cells.whole_number(text).lstrip("-")
    try:
        calendars.parse(text.partition(" (")[0])
    except DateError as error:
        return bool(error.candidates) or error.code in ("undated", "short-year")
    return True


def told_layout(told: Layout, names: list[str]) -> Layout:
    """The user's choices, with each column under its exact name. "" leaves a field without one."""
    by_key = {column_key(name): name for name in reversed(names)}
    layout = {}
    for key, column in told.items():
        if field_of(key) not in columns.FIELDS:
            message = _("There is no field “%(name)s”. The fields are: %(fields)s.")
            raise BadFile(message % {"name": key, "fields": ", ".join(columns.FIELDS)})
        layout[key] = column if column in names or not column else by_key.get(column_key(column), "")
        if column and not layout[key]:
            message = _("The file has no column “%(name)s”. Its columns are: %(columns)s.")
            raise BadFile(message % {"name": column, "columns": ", ".join(names)})
    return layout


def choose(names: list[str], sample: list[Row], told: Layout) -> Layout:
    told = {key: column for key, column in told.items() if not column or column in names}
    free = {name: _Column(name, sample) for name in names if name not in told.values()}
    guarded = _guarded(free, told)
    if not (layout := {k: name for k, name in atom.layout_of(names).items() if name in free}):
        layout = _by_usual_names(free) | told
        if told.get("year") and "date" not in told:
            layout.pop("date", None)
        for name in layout.values():
            free.pop(name, None)
        _add_dates(layout, free, told, sample)
        _add_by_words(layout, free, names[0] if names else "", {field_of(key) for key in told})
    layout |= told
    for field, column in guarded:
        _put(layout, field, column, {column.name: column})
    return {key: column for key, column in layout.items() if column}


def own_columns(names: list[str], fields: list[Field], told: Layout) -> dict[str, Field]:
    """The columns that are called as one of the archive's own fields is, by its name or its label.

    A usual name such as "notes" keeps its usual meaning, unless that would publish a private field.
    """
    called = {column_key(name) or name: one for one in fields for name in (one.label, one.name) if name}
    exact = {one.name: one for one in fields}
    found = {
        name: exact.get(name) or called.get(column_key(name)) for name in names if name not in told.values()
    }
    return {name: one for name, one in found.items() if one and (one.private or not columns.is_known(name))}


def _guarded(free: dict[str, _Column], told: Layout) -> list[tuple[str, _Column]]:
    """Take out the columns that keep things from visitors, before any is mistaken for a date or a note."""
    found = []
    for column in list(free.values()):
        if (field := guarding(column.name, column.filled)) and told.get(field) != "":
            found.append((field, free.pop(column.name)))
    return found


def _by_usual_names(free: dict[str, _Column]) -> Layout:
    def is_borne_out(column: _Column) -> bool:
        field, _rank = columns.usual_field(column.name) or ("", 0)
        if field in ("not_before", "not_after") and not columns.worded_field(column.name):
            return column.share_of_dates >= _SHARE_OF_DATES  # "from" and "to" may be a letter's
        return not (field in DATE_FIELDS and column.is_yes_or_no)

    return dict(columns.guess(tuple(name for name, column in free.items() if is_borne_out(column))))


def _put(layout: Layout, field: str, column: _Column, free: dict[str, _Column]) -> None:
    count = sum(field_of(key) == field for key in layout)
    layout[f"{field} {count + 1}" if count else field] = column.name
    del free[column.name]


def _add_dates(layout: Layout, free: dict[str, _Column], told: Layout, sample: list[Row]) -> None:
    def candidates(field: str) -> list[_Column]:
        named = (one for one in free.values() if columns.worded_field(one.name) == field)
        return sorted((one for one in named if one.share_of_dates >= _SHARE_OF_DATES), key=_rank_of_date)

    for end in ("not_before", "not_after"):
        for column in candidates(end)[: end not in layout]:
            _put(layout, end, column, free)
    if not told.keys() & {"date", "year"}:
        _add_dates_in_parts(layout, free)
    if "date" in told or "year" in layout:
        return
    plain = [one for one in candidates("date") if not columns.calendar_named(one.name)]
    in_calendars = {
        columns.calendar_named(one.name): one for one in reversed(candidates("date")) if one not in plain
    }
    if "date" not in layout and plain and not (in_calendars and columns.has(plain[0].name, "century")):
        _put(layout, "date", plain.pop(0), free)
    if (
        "date" not in layout
        and "conversion" not in told
        and columns.calendar_named(layout.get("conversion", ""))
    ):
        name = layout.pop("conversion")  # with nothing to be a conversion of, it is one of the wordings
        in_calendars["christian"] = free[name] = _Column(name, sample)
    main = _Column(layout.get("date", ""), sample)
    for column in plain if "date" in layout else ():
        is_its_normal_form = columns.words_of(column.name) < columns.words_of(main.name)
        if is_its_normal_form and columns.has(main.name, _AS_WRITTEN) and "conversion" not in layout:
            _put(layout, "conversion", column, free)
        elif column.complements(main):
            _put(layout, "date", column, free)
    for column in sorted(in_calendars.values(), key=lambda one: list(free).index(one.name)):
        _put(layout, "date", column, free)
    if not layout.keys() & set(DATE_FIELDS):
        for column in [one for one in free.values() if _is_unnamed_date(one)][:1]:
            _put(layout, "date", column, free)


def _add_dates_in_parts(layout: Layout, free: dict[str, _Column]) -> None:
    """Such as "Hijri year" with "Hijri month": names that differ only in the part."""
    groups: dict[frozenset[str], dict[str, _Column]] = {}
    for column in free.values():
        parts = [part for part, words in columns.DATE_PARTS.items() if columns.has(column.name, words)]
        if len(parts) == 1 and not columns.is_about_the_record(column.name):
            rest = (
                word
                for word in columns.words_of(column.name)
                if not columns.has(word, columns.DATE_PARTS[parts[0]])
            )
            groups.setdefault(frozenset(rest), {}).setdefault(parts[0], column)
    for group in groups.values():
        is_an_end = columns.worded_field(group["year"].name) != "date" if "year" in group else True
        if "month" in group and not is_an_end and "date" not in layout:
            count = sum(field_of(key) == "year" for key in layout)
            for part, column in group.items():
                layout[f"{part} {count + 1}" if count else part] = free.pop(column.name).name


def _rank_of_date(column: _Column) -> tuple[bool, bool, int, float]:
    is_coarse = columns.has(column.name, "century, year")
    return is_coarse, not columns.has(column.name, _AS_WRITTEN), -len(column.filled), -column.share_of_dates


def _is_unnamed_date(column: _Column) -> bool:
    """Only by months or eras in words: figures alone may be anything, or the day of cataloguing."""
    is_named = columns.has(column.name, "date, تاریخ, tarih") or columns.worded_field(column.name)
    if is_named or columns.is_about_the_record(column.name) or len(column.filled) < _FEWEST_IF_UNNAMED:
        return False
    return (
        column.is_worded
        and all(map(_has_figure, column.filled))
        and column.share_of_dates >= _SHARE_IF_UNNAMED
    )


def _has_figure(text: str) -> bool:
    return any(map(str.isdigit, text))


def _add_by_words(layout: Layout, free: dict[str, _Column], first: str, told: set[str]) -> None:
    if "identifier" not in layout and first in free and columns.may_identify(first) and free[first].is_key:
        _put(layout, "identifier", free[first], free)
    checks: dict[str, Callable[[_Column], bool]] = {
        "identifier": lambda column: column.is_key,
        "shelfmark": lambda column: bool(column.filled) and not column.is_yes_or_no,
    }
    for column in sorted(free.values(), key=_rank):
        field = columns.worded_field(column.name) or _by_values(column)
        if field == "type" and any("|" in text or len(text) > MAX_SHORT for text in column.filled):
            field = "subjects"  # lists of genre headings
        is_wanted = (
            field and field not in (*DATE_FIELDS, *told) and (field in _REPEATABLE or field not in layout)
        )
        if (
            field
            and is_wanted
            and (field in ("images", "published") or checks.get(field, _is_worded)(column))
        ):
            _put(layout, field, column, free)


def _is_worded(column: _Column) -> bool:
    return column.is_worded


def _rank(column: _Column) -> tuple[bool, bool, int]:
    """Of rivals for one field: the plain one before a variant, and the fuller before the emptier."""
    return (
        columns.is_in_other_script(column.name),
        columns.has(column.name, _SECOND_TITLES),
        -len(column.filled),
    )


def _by_values(column: _Column) -> str | None:
    addresses = [item for value in column.raw for item in cells.items_of(value, r"[|\s]+") if item][
        :_VALUES_READ
    ]
    if addresses and all(images.is_address(one) and images.kind_of(one) != "page" for one in addresses):
        return "images"
    return "published" if holds_status(column.name, column.filled) else None
