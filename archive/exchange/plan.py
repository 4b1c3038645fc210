"""How a file is to be imported: what the user has said, and the rest settled from the file itself."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

import calendars
from archive.exchange import columns
from archive.exchange.ledger import Ledger
from archive.exchange.limits import BadFile
from archive.exchange.sources import open_source
from archive.exchange.sources.base import MORE, Hints, Row, Source, column_key
from archive.normalising import read_conversion
from calendars import DateError, Precision

CONVERSIONS = {"julian": "christian", "proleptic": "gregorian"}
SELEUCID = ("seleucid", "seleucid-hebrew")
_SAMPLE = 400  # rows of evidence for each question
_MAX_LABELS = 200


@dataclass(frozen=True)
class Options:
    columns: dict[str, str] = field(default_factory=dict)  # by field; "" leaves a field without one
    calendar: str = ""  # for rows that name none
    calendar_names: dict[str, str] = field(default_factory=dict)  # what the file's own names stand for
    conversions: str = ""  # one of CONVERSIONS: how the catalogue writes dates before 1582
    publish: bool = False
    encoding: str = ""
    sheet: str = ""


@dataclass
class Plan:
    source: Source
    options: Options  # complete
    rows: int
    remarks: list[str]
    unsure_of_conversions: bool = False  # it matters, nobody has said, and the file does not show

    def with_conversions(self, conversions: str) -> "Plan":
        return replace(
            self, options=replace(self.options, conversions=conversions), unsure_of_conversions=False
        )


def make_plan(path: Path, options: Options) -> Plan:
    """Reads the whole file, so that a damaged one is refused before anything is stored."""
    told = {column_key(column) for column in options.columns.values()} - {""}
    hints = Hints(
        lambda name: columns.is_known(name) or column_key(name) in told, options.encoding, options.sheet
    )
    source = open_source(path, hints)
    mapping = _mapping(source, options)
    survey = _Survey(source, mapping, "identifier" in options.columns)
    remarks = list(source.remarks)
    if not survey.rows:
        remarks.append(_("The file holds no records."))
    elif survey.key:
        mapping["identifier"] = survey.key
    elif "identifier" not in mapping:
        remarks.append(
            _("No column identifies the rows, so a row that is edited will be imported as a new record.")
        )
    if survey.rows and not (
        mapping.keys() & {"date", "year", "conversion", "not_before"}
        or {"datings", MORE} & set(source.columns)
    ):
        remarks.append(_("No column of dates was recognised. Name it with --map date=COLUMN."))
    default = options.calendar and _calendar_id(options.calendar)
    told_names = {column_key(name): _calendar_id(id) for name, id in options.calendar_names.items()}
    names = {
        label: told_names.get(column_key(label)) or _settle(label, survey, remarks) for label in survey.labels
    }
    conversions = options.conversions or ("proleptic" if source.proleptic else "")
    if not conversions and (conversions := survey.conversion_style(names, default)):
        remarks.append(
            _("The conversions are Julian before 1582, as the dates themselves show.")
            if conversions == "julian"
            else _("The conversions are Gregorian throughout, as the dates themselves show.")
        )
    settled = replace(options, columns=mapping, calendar=default, calendar_names=names)
    unsure = not conversions and survey.has_early_conversions
    return Plan(source, replace(settled, conversions=conversions or "julian"), survey.rows, remarks, unsure)


def _mapping(source: Source, options: Options) -> dict[str, str]:
    by_key = {column_key(column): column for column in reversed(source.columns)}
    told = {}
    for name, column in options.columns.items():
        if name not in columns.FIELDS:
            message = _("There is no field “%(name)s”. The fields are: %(fields)s.")
            raise BadFile(message % {"name": name, "fields": ", ".join(columns.FIELDS)})
        told[name] = (
            column if column in source.columns else by_key.get(column_key(column), "") if column else ""
        )
        if column and not told[name]:
            message = _("The file has no column “%(name)s”. Its columns are: %(columns)s.")
            raise BadFile(message % {"name": column, "columns": ", ".join(source.columns)})
    guessed = dict(columns.guess(tuple(one for one in source.columns if one not in told.values())))
    if told.get("year"):
        guessed.pop("date", None)
    mapping = {name: column for name, column in (guessed | told).items() if column}
    if source.columns and not mapping and not {"datings", MORE} & set(source.columns):
        message = _("No column was recognised among: %(columns)s. Add a header, or use --map FIELD=COLUMN.")
        raise BadFile(message % {"columns": ", ".join(source.columns)[:300]})
    return mapping


def _calendar_id(name: str) -> str:
    try:
        return calendars.registry.as_hint(name)
    except DateError as error:
        raise BadFile(str(error)) from error


def _settle(label: str, survey: "_Survey", remarks: list[str]) -> str:
    """What a name in the file's calendar column stands for. An unknown one is kept, and its rows flagged."""
    try:
        id = _calendar_id(label)
    except BadFile:
        return label
    if id != "seleucid" or column_key(label) not in ("seleucid", column_key("سلوکی")):
        return id
    syriac, hebrew = (survey.support(label, one) for one in SELEUCID)
    id = SELEUCID[hebrew > syriac]
    message = (
        _("“%(label)s” is read as %(id)s, which fits the file's dates better.")
        if hebrew != syriac
        else _("“%(label)s” is assumed to be %(id)s. The Hebrew era is seleucid-hebrew (--calendar-name).")
    )
    remarks.append(message % {"label": label, "id": id})
    return id


class _Survey:
    """One pass over the rows: how many, which calendar names, a key column, and samples as evidence."""

    def __init__(self, source: Source, mapping: dict[str, str], key_is_told: bool) -> None:
        self.rows = 0
        self.labels: dict[str, list[tuple[str, str]]] = {}  # with (wording, conversion) samples
        self.has_early_conversions = False
        first = source.columns[0] if source.columns else ""
        free = not key_is_told and "identifier" not in mapping and first not in mapping.values()
        self.key = first if free and columns.may_identify(first) else ""
        self._unlabelled: list[tuple[str, str]] = []
        with Ledger() as ledger:
            for row in source.rows():
                self.rows += 1
                if self.key and (not (key := str(row.values.get(first) or "")) or ledger.meet(key, "", "")):
                    self.key = ""
                if MORE not in row.values:
                    self._look_at(row, mapping)

    def _look_at(self, row: Row, mapping: dict[str, str]) -> None:
        def cell(name: str) -> Any:
            return row.values.get(mapping.get(name, ""))

        nested = row.values.get("datings")
        datings = [
            (cell("date"), cell("calendar"), cell("conversion") or cell("not_before") or cell("not_after"))
        ]
        for one in nested if isinstance(nested, list) else ():
            if isinstance(one, dict):
                datings.append((one.get("text"), one.get("calendar"), one.get("conversion_text")))
        for values in datings:
            text, label, conversion = (str(value or "").strip() for value in values)
            if label and len(self.labels) < _MAX_LABELS:
                self.labels.setdefault(label, [])
            samples = self.labels.get(label, self._unlabelled)
            if text and len(samples) < _SAMPLE:
                samples.append((text, conversion))
            if conversion and not self.has_early_conversions:
                with suppress(DateError):
                    reading = read_conversion(conversion)
                    self.has_early_conversions = (reading.earliest or reading.latest or 0) < 2299161

    def support(self, label: str, calendar: str) -> int:
        """How well a calendar explains the dates under one name, by their months and conversions."""
        score = 0
        for text, conversion in self.labels[label]:
            with suppress(DateError):
                reading = calendars.parse(text, calendar)
                score += reading.calendar == calendar
                for style in CONVERSIONS.values() if conversion else ():
                    theirs = read_conversion(conversion, style)
                    score += 2 * ((reading.earliest, reading.latest) == (theirs.earliest, theirs.latest))
        return score

    def conversion_style(self, names: dict[str, str], default: str) -> str:
        """The style in which clearly more conversions meet their wording to the day; else nothing."""
        votes: Counter[str] = Counter()
        for label, samples in [*self.labels.items(), ("", self._unlabelled)]:
            for text, conversion in (sample for sample in samples if sample[1]):
                with suppress(DateError):
                    ours = calendars.parse(text, names.get(label) or default or None)
                    theirs = {style: read_conversion(conversion, id) for style, id in CONVERSIONS.items()}
                    fitting = [style for style, one in theirs.items() if _coincide(ours, one)]
                    votes.update(fitting if len(fitting) == 1 else ())
        (best, most), *others = votes.most_common() or [("", 0)]
        return best if most > 3 * sum(count for _style, count in others) else ""


def _coincide(ours: calendars.Reading, theirs: calendars.Reading) -> bool:
    if theirs.precision in (Precision.YEAR, Precision.MONTH):
        return False
    ends = ((ours.earliest, theirs.earliest), (ours.latest, theirs.latest))
    return all(a is not None and b is not None and abs(a - b) <= ours.margin for a, b in ends)
