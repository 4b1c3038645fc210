"""Make private what imports before release 0.3 stored as public, though its source marked it for staff.

Each stored source is read again. A text is taken out of its record if the source marks it, the import gave
it, and the source does not also say it in the open.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any, NamedTuple

from django.db import transaction

from archive import history
from archive.exchange.entry import Entry, Values, private_sections
from archive.exchange.formats import marc, mods, xml
from archive.exchange.formats.ead import reading as ead
from archive.exchange.formats.tei import reading as tei
from archive.exchange.limits import MAX_SHORT
from archive.exchange.storing import deliveries
from archive.exchange.tables import statuses
from archive.exchange.tables.cells import flattened, items_of, text_of
from archive.models import Collection, Delivery, DraftMention, Field, Place, Record, Revision, Site, bulk
from archive.models.field import undefined_columns, values_of_column
from archive.records import Loaded, State, Writer, privacy
from archive.records.states import upgraded, with_whole_rows

COMMENT = "Made private at the upgrade, as its source marks it"

_MAY_BE_MARKED = re.compile(r"(?i)internal|private|staff|confidential|non.?public|admin(?!Info)|shareable")
_MOST_COLUMNS, _VALUES_READ = 10_000, 50


class Sifted(NamedTuple):
    records: list[str]  # their identifiers
    columns: list[str]


@transaction.atomic
def sift() -> Sifted:
    """Make private what the stored sources mark for staff. Does so once, and only after an upgrade."""
    if not Site.objects.filter(needs_sifting=True).update(needs_sifting=False):
        return Sifted([], [])
    columns = [name for name, _count, _example in undefined_columns(_MOST_COLUMNS) if _is_private(name)]
    for name in columns:
        history.commit(Field.objects.create(name=name, private=True), None, COMMENT)
    writer, changed = Writer(None, COMMENT, marks={"automatic": ["sections"]}), []
    for batch in bulk.batches(Delivery.objects.filter(from_export=False).values_list("pk", flat=True)):
        sources = Delivery.objects.filter(pk__in=batch).values_list("pk", "source_text")
        marked = {pk: entry for pk, text in sources if (entry := _marked(text, columns))}
        for delivery in deliveries.in_full(Delivery.objects.filter(pk__in=list(marked))):
            sieve = _Sieve(marked[delivery.pk], delivery.given)
            changed += writer.edit([delivery.record_id], sieve.change)
            sieve.mend_deletion(delivery.record_id)
    identifiers = Record.objects.filter(pk__in=bulk.among(set(changed))).values_list("identifier", flat=True)
    return Sifted(sorted(identifiers), columns)


def _is_private(column: str) -> bool:
    is_named_so = len(column) <= MAX_SHORT and statuses.guarding(column, []) != ""
    return (
        is_named_so and statuses.guarding(column, values_of_column(column, _VALUES_READ)) == "private_notes"
    )


def _marked(source_text: str, hidden_columns: list[str]) -> Entry | None:
    """The source's record as it is read today, if any of it is not for the public."""
    entry = None
    if source_text.startswith("{"):
        entry = _of_row(
            {name: value for name, value in json.loads(source_text).items() if name not in hidden_columns}
        )
    elif source_text.startswith("=LDR"):
        entry = marc.reread(source_text)
    elif _MAY_BE_MARKED.search(source_text) and (source := xml.first_element(source_text)) is not None:
        is_ead = re.fullmatch(r"ead|c\d*", source.tag)
        entry = (ead if is_ead else mods if source.tag in ("mods", "relatedItem") else tei).reread(source)
    return entry if entry and (entry.withheld or entry.values.get("published") is False) else None


def _of_row(row: Values) -> Entry:
    cells = {column: text for column, value in row.items() if (text := text_of(value))}
    roles = {column: statuses.guarding(column, [text]) for column, text in cells.items()}
    notes = [
        (name[:MAX_SHORT], text)
        for name in cells
        if roles[name] == "private_notes"
        for text in items_of(row[name], r"\|")
    ]
    values: Values = {
        "sections": private_sections(notes),
        "extra": {column: text for column, text in cells.items() if roles[column] != "private_notes"},
    }
    if any(
        roles[name] == "published" and statuses.verdict(name, text) == "withhold"
        for name, text in cells.items()
    ):
        values["published"] = False
    return Entry("", values=values, withheld=[text for _label, text in notes])


class _Sieve:
    """Takes out of a record what one import gave it of its source's private texts."""

    def __init__(self, entry: Entry, given: Values) -> None:
        self._sections = [one for one in entry.values["sections"] if "private" in one]
        public = entry.values | {
            "sections": [one for one in entry.values["sections"] if "private" not in one]
        }
        self._open = _squeezed([public, [asdict(date) for date in entry.dates or ()]])
        self._private, self._given = _squeezed(entry.withheld), _squeezed(given)
        self._leaked = [text for text in entry.withheld if self._is_secret(text)]
        self._closes = entry.values.get("published") is False and given.get("published") is not False

    def change(self, held: Loaded) -> State:
        return self._sifted(held.state)

    def mend_deletion(self, pk: int) -> None:
        """If the record has been deleted, sift the state in which it would be recovered."""
        last = history.revisions_of(Record(pk=pk)).first()
        if last and last.action == Revision.Action.DELETED:
            last.state |= with_whole_rows(self._sifted(upgraded(last.state)))
            last.save()

    def _sifted(self, stored: State) -> State:
        state = privacy.without(stored, self._leaked) | dict(self._without_names(stored))
        if state != stored:
            have = {one["text"] for one in state["sections"] if one["private"]}
            state["sections"] = state["sections"] + [one for one in self._sections if one["text"] not in have]
            DraftMention.note([stored])  # or whoever is now named by no record would be listed
        return state | ({"published": False} if self._closes else {})

    def _is_secret(self, text: str) -> bool:
        squeezed = _squeezed(text)
        return squeezed not in self._open and squeezed in self._private and squeezed in self._given

    def _without_names(self, state: State) -> Iterator[tuple[str, Any]]:
        """Without the people, places, dates and images that only a private text gave."""
        people = ((one, one["written_as"].partition("\n")[0]) for one in state["involvements"])
        yield "involvements", [one for one, name in people if not self._is_secret(name)]
        yield (
            "datings",
            [one for one in state["datings"] if one["override_text"] or not self._is_secret(one["text"])],
        )
        yield "images", [one for one in state["images"] if not self._is_secret(one["url"])]
        for name, model in (("place_id", Place), ("collection_id", Collection)):
            if any(map(self._is_secret, model.objects.filter(pk=state[name]).values_list("name", flat=True))):
                yield name, None


def _squeezed(value: object) -> str:
    """Only its letters and figures, so that texts compare however they were spaced and punctuated."""
    return re.sub(r"[\W_]+", "", "".join(flattened(value)))
