"""The records that answer a query, as SQL."""

from functools import cached_property

from archive import words
from archive.normalising import OPEN_CLASS
from archive.search import filters, heirs, terms, text
from archive.search.query import Query
from archive.search.scans import COLUMNS, Dates
from archive.search.sql import NOTHING, Statements, all_of, counting, on_postgresql
from archive.search.terms import Condition, Word

DAY_BITS = 23  # a day number fits in so many
NO_DAY = 2**DAY_BITS - 1  # a dating with no year sorts last
FIRST_DAY = f"COALESCE(d.earliest, d.latest, {NO_DAY})"
_LAST_DAY = f"COALESCE(d.latest, d.earliest, {NO_DAY})"
_WIDTH = f"COALESCE(d.width_class, {OPEN_CLASS})"
# A record's place in each order is the least key among its matching datings.
KEYS = {
    "closest": f"CAST({_WIDTH} AS bigint) * {2**DAY_BITS} + {FIRST_DAY}",
    "date": f"CAST({FIRST_DAY} AS bigint) * {2**DAY_BITS} + {_LAST_DAY}",
    "id": "0",
}
MANY = 2000  # hits; fewer are simply opened and sorted
_FEW_RECORDS = 20_000  # a list of so many is made sooner than each dating's record is opened


class Hits:
    """`draft_kinds` are the kinds of which the reader may see drafts too."""

    def __init__(self, query: Query, draft_kinds: list[str]) -> None:
        self.query, self.draft_kinds = query, draft_kinds
        self.statements = Statements()
        self.terms = terms.read_terms(query.words)
        self.dates = Dates(self.statements, query)
        self.seen = filters.seen_by(draft_kinds, query.kind, "r.")
        self.filters = self._filters()
        self.words = self.narrowed(terms.matching(self.terms) if self.terms else None)

    def _filters(self) -> list[str]:
        query, statements = self.query, self.statements
        conditions = filters.of_record(statements, query)
        conditions += [
            f"r.search_text LIKE {statements.value(f'% {one} %')}" for one in terms.phrases(self.terms)
        ]
        is_only_signs = query.words and not self.terms
        if is_only_signs or (query.within and not self._sees(query.within)):
            conditions.append(NOTHING)
        return conditions

    def _sees(self, id: int) -> bool:
        seen = filters.seen_by(self.draft_kinds, "", "r.")
        return bool(
            self.statements.rows(f"SELECT 1 FROM archive_record r WHERE {all_of(f'r.id = {id}', seen)}")
        )

    def narrowed(self, typed: Condition | None) -> Condition | None:
        """With all else that the word index knows of the query."""
        query = self.query
        parts = [typed] if typed else []
        parts += [Word(words.subject_word(query.subject))] if query.subject else []
        if parts and (start := query.start) and (end := query.end):
            periods = words.period_words(start.jdn - start.slack, end.jdn + end.slack)
            parts += [terms.any_of(*map(Word, periods))] if periods else []
        return terms.all_of(*parts) if parts else None

    @property
    def is_by_datings(self) -> bool:
        return self.query.is_dated or bool(self.query.original_calendar)

    def count(self, most: int | None = None) -> int:
        if most is None and self.words and not (self.is_by_datings or self.filters or on_postgresql()):
            return self._count_in_word_index(self.words)
        return self.statements.number(counting(self.ids(), most))

    def _count_in_word_index(self, words: Condition) -> int:
        """Drafts are few as a rule, and striking them out opens no record."""
        if self.query.kind:
            return self.statements.number(counting(self.ids()))
        ids = text.ids_with(self.statements, words)
        if not self.seen:
            return self.statements.number(counting(ids))
        few = self.statements.number(counting(self.ids(), MANY))
        if few < MANY:
            return few
        hidden = f"SELECT r.id FROM archive_record r WHERE NOT r.published AND NOT {self.seen}"
        return self.statements.number(counting(f"{ids} AND +rowid NOT IN ({hidden})"))

    def ids(self) -> str:
        """One row for each hit, with the one column `id`."""
        if not self.is_by_datings:
            return self.records("r.id")
        return f"SELECT id FROM ({self._once_each('d.record_id', {})}) hits"

    def records(self, columns: str, *conditions: str) -> str:
        """The records `r` that meet all but the query's dates, found through their words if it has any."""
        tables, found = (
            text.records_with(self.statements, self.words) if self.words else ("archive_record r", "")
        )
        return f"SELECT {columns} FROM {tables} WHERE {all_of(found, self.seen, *self.filters, *conditions)}"

    def ranges(self) -> str:
        """One row for each hit, with as `a` and `b` the days of a dating that matched, or the preferred."""
        if not self.query.is_dated:
            return self.records("r.sort_earliest AS a, r.sort_latest AS b", self.has_dating)
        days = f"MIN({KEYS['date']})"
        columns = {f"{FIRST_DAY} AS a": f"{days} / {2**DAY_BITS}", f"{_LAST_DAY} AS b": f"{days} & {NO_DAY}"}
        return self._once_each(COLUMNS, columns)

    def _once_each(self, scanned: str, columns: dict[str, str]) -> str:
        """A record has only one preferred dating, so only the others need grouping, and they are few.

        `columns` gives each column for a preferred dating, and for a group of the others.
        """
        others = [self.datings("NOT d.preferred", scanned), *self.inherited(scanned)]
        grouped = ", ".join(
            ["d.record_id AS id", *(f"{one} AS c{n}" for n, one in enumerate(columns.values()))]
        )
        is_new = (
            "NOT EXISTS (SELECT 1 FROM others WHERE others.id = d.record_id)"
            if on_postgresql()
            else "d.record_id NOT IN (SELECT id FROM others)"
        )
        return (
            f"WITH others AS (SELECT {grouped} FROM ({' UNION ALL '.join(others)}) d GROUP BY d.record_id) "
            f"SELECT {', '.join(['d.record_id AS id', *columns])} FROM ({self.datings('d.preferred', scanned)}) d "
            f"WHERE {is_new} UNION ALL SELECT * FROM others"
        )

    def datings(self, condition: str = "", columns: str = COLUMNS) -> str:
        """The matching datings of the hits."""
        rows = self.dates.select(all_of(condition, self.of_dating), columns)
        if not self.words:
            return rows
        # Behind this fence the word index is asked once, and not for each scan.
        fence = "OFFSET 0" if on_postgresql() else "LIMIT -1"
        return f"SELECT * FROM ({rows} {fence}) d WHERE {self._has_words}"

    @property
    def _has_words(self) -> str:
        return f"d.record_id IN ({text.ids_with(self.statements, self.words)})" if self.words else ""

    @property
    def has_dating(self) -> str:
        """The query's dates, as a condition on a record `r` that is already at hand."""
        if not self.is_by_datings:
            return ""
        if self.query.recurrence:
            datings = " UNION ALL ".join([self.dates.select(), *self.inherited()])
            return f"r.id IN (SELECT record_id FROM ({datings}) d)"
        own = "d.record_id = r.id"
        if self.has_heirs:
            shows = "d.record_published OR (NOT r.published AND r.kind = d.record_kind)"
            own = f"d.record_id IN (r.id, r.dated_by_id) AND ({own} OR {shows})"
        is_read = "d.width_class + 0 >= 0" if self.query.is_dated else ""
        return f"EXISTS (SELECT 1 FROM archive_dating d WHERE {all_of(own, is_read, self.dates.condition)})"

    @cached_property
    def has_heirs(self) -> bool:
        return heirs.are_sought(self.statements, self.query)

    def inherited(self, columns: str = COLUMNS) -> list[str]:
        """Rows like a dating's for the hits that are dated from above, if there can be any."""
        if not self.has_heirs:
            return []
        rows = heirs.of(self.dates.select())
        return [f"SELECT {columns} FROM ({rows}) d WHERE {all_of(self.of_dating, self._has_words)}"]

    @cached_property
    def of_dating(self) -> str:
        """All but the query's dates and words, as a condition on the dating `d`."""
        conditions = [filters.seen_by(self.draft_kinds, self.query.kind, "d.record_")]
        if self.filters:
            records = f"SELECT r.id FROM archive_record r WHERE {all_of(*self.filters)}"
            is_few = not self.words and self.statements.number(counting(records, _FEW_RECORDS)) < _FEW_RECORDS
            conditions.append(  # the sum keeps a database from leaving the dates' index for another
                f"d.record_id + 0 IN ({records})" if is_few else f"EXISTS ({records} AND r.id = d.record_id)"
            )
        return all_of(*conditions)
