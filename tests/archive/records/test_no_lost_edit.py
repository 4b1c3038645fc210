"""No order of imports, exports, edits, merges, deletions and undoing loses an edit or moves it elsewhere.

The source is a finding aid without ids, whose files are all called "Letters". The test knows each part by its
year, and remembers what editors have done to which record.
"""

import pytest
from django.db import transaction
from hypothesis import HealthCheck, Phase, given, note, settings
from hypothesis import strategies as st

from archive import history
from archive.editing import duplicates
from archive.models import Import, Person, Record
from archive.records import Writer
from tests.archive.exchange.editing import run
from tests.archive.exchange.test_exports_coming_back import through_a_spreadsheet
from tests.archive.exchange.test_parts_again import c, ead
from tests.archive.exchange.test_round_trip import exported

SERIES, FILES = (1800, 1801), (1900, 1901, 1902, 1903)
YEAR = st.sampled_from(SERIES + FILES)
# Each file that the source has, in order: its year, its series, and the wording of its description.
SOURCE = st.lists(
    st.tuples(st.sampled_from(FILES), st.sampled_from(SERIES), st.integers(0, 1)),
    min_size=2,
    unique_by=lambda file: file[0],
)
STEP = st.one_of(
    st.tuples(st.sampled_from(["reimport", "overwrite", "overwrite_and_undo"]), SOURCE),
    st.tuples(st.sampled_from(["describe", "scan", "withdraw", "delete", "recover"]), YEAR),
    st.tuples(st.sampled_from(["delete", "recover", "move"]), YEAR),
    st.tuples(st.just("link"), st.tuples(YEAR, YEAR)),
    st.tuples(st.sampled_from(["export", "import_export", "undo", "merge"]), st.integers(0, 5)),
)
PEOPLE = "<controlaccess><persname>Sadi</persname><persname>Saadi</persname></controlaccess>"


def finding_aid(files):
    def parts(series):
        for year, own_series, wording in files:
            if own_series == series:
                more = f"<scopecontent><p>Wording {wording}</p></scopecontent>{PEOPLE}"
                yield c("Letters", date=str(year), more=more)

    return ead(*(c(f"Series {number}", *parts(year), date=str(year)) for number, year in enumerate(SERIES)))


class Archive:
    """Does each step, and keeps a check for each edit that must stand."""

    def __init__(self, load):
        self.load, self.exports = load, []
        (self.shelf,) = Writer().create([{"identifier": "shelf", "datings": [{"text": "1700"}]}])
        self.checks = {}  # by record and field
        self.years, self.deleted = {}, set()  # of the records that editors have worked on

    def record(self, year):
        return Record.objects.filter(datings__text=str(year)).first()

    def edit(self, year, name, change, check):
        if record := self.record(year):
            Writer().edit([record.pk], lambda held: change(held.state))
            self.years[record.pk], self.checks[record.pk, name] = year, check

    def describe(self, year):
        text = f"Editor's {len(self.checks)}"
        self.edit(year, "description", lambda _: {"description": text}, lambda now: now.description == text)

    def scan(self, year):
        scans = [{"file": f"scans/{year}.png"}]
        self.edit(
            year, "scans", lambda _: {"scans": scans}, lambda now: now.scans.get().file == scans[0]["file"]
        )

    def withdraw(self, year):
        self.edit(year, "published", lambda _: {"published": True}, None)
        self.edit(year, "published", lambda _: {"published": False}, lambda now: not now.published)

    def move(self, year):
        if year in FILES:
            shelf = self.shelf
            self.edit(year, "parent", lambda _: {"parent_id": shelf}, lambda now: now.parent_id == shelf)

    def link(self, years):
        source, target = map(self.record, years)
        if source and target and not source.links.filter(target=target):
            self.edit(
                years[0],
                f"link {target.pk}",
                lambda state: {"links": [*state["links"], {"target_id": target.pk}]},
                lambda now: now.links.filter(target=target.pk) or not Record.objects.filter(pk=target.pk),
            )

    def delete(self, year):
        if record := self.record(year):
            self.years[record.pk] = year
            self.deleted.add(record.pk)
            history.delete(record)

    def recover(self, year):
        for pk in [pk for pk in self.deleted if self.years[pk] == year]:
            self.deleted.remove(pk)
            history.revert(history.revisions_of(Record(pk=pk)).first())

    def merge(self, number):
        people = list(Person.objects.all())
        if len(people) == 2:
            duplicates.merge(people.pop(number % 2), people)

    def reimport(self, files, *options):
        self.load(finding_aid(files), "--publish", *options, name="aid.xml")

    def overwrite(self, files):
        """It outranks editors in what it speaks of, which is not their scans or links."""
        self.reimport(files, "--overwrite")
        given = {*SERIES, *(file[0] for file in files)}
        self.deleted -= {pk for pk in self.deleted if self.years[pk] in given}
        for pk, name in list(self.checks):
            if self.years[pk] in given and name in ("description", "published", "parent"):
                del self.checks[pk, name]

    def overwrite_and_undo(self, files):
        self.reimport(files, "--overwrite")
        run("undo_import", "last")

    def export(self, number):
        self.exports.append(exported("csv"))

    def import_export(self, number):
        """However stale it is, with one column edited. A record that an undoing has removed stays out."""
        if self.exports:
            content = through_a_spreadsheet(
                self.exports[number % len(self.exports)], lambda row: row | {"type": "x"}
            )
            with transaction.atomic():
                transaction.set_rollback("0 created" not in self.load(content, name="export.csv"))

    def undo(self, number):
        """Any but the first, after which the finding aid would begin anew."""
        standing = list(Import.objects.filter(undone_at=None, options__overwrite=False))[:-1]
        if standing:
            run("undo_import", standing[number % len(standing)].pk)

    def check(self):
        records = Record.objects.in_bulk()
        years = [one.datings.get().text for one in records.values() if one.identifier != "papers"]
        assert len(years) == len(set(years))
        assert not {str(self.years[pk]) for pk in self.deleted} & set(years)
        for (pk, name), stands in self.checks.items():
            if pk not in self.deleted:
                assert records[pk].datings.get().text == str(self.years[pk])
                assert stands(records[pk]), (self.years[pk], name)
        for record in records.values():
            last, state = history.revisions_of(record).first(), history.snapshot(record)
            assert (last.version, last.state.items() >= state.items()) == (record.version, True)
            people = [one["person_id"] for one in state["involvements"]]
            assert len(people) == len(set(people))


@pytest.mark.parametrize("examples", [15, pytest.param(80, marks=pytest.mark.slow)])
def test_no_edit_is_lost_or_moved(load, examples):
    # A failure is not shrunk, which would take many minutes.
    @settings(max_examples=examples, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(SOURCE, st.lists(STEP, min_size=15, max_size=25))
    def in_any_order(first, steps):
        with transaction.atomic():
            archive = Archive(load)
            for step, detail in [("reimport", first), ("export", 0), *steps]:
                note(f"{step} {detail}")
                getattr(archive, step)(detail)
                archive.check()
            transaction.set_rollback(True)

    in_any_order()
