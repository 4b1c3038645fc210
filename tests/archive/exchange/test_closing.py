"""A source that marks a record as not public."""

import pytest

from archive.models import Record
from tests.archive.exchange.editing import edit
from tests.archive.exchange.test_exports_coming_back import through_a_spreadsheet
from tests.archive.exchange.test_round_trip import exported


def catalogue(status):
    return f"id,title,published\na,Deed,{status}\n"


def is_public():
    return Record.objects.get().published


@pytest.mark.parametrize(
    ("first", "later"),
    [("", "no"), ("", "restricted"), ("", "internal"), ("draft", "restricted"), ("yes", "no")],
)
def test_a_closing_takes_effect_and_is_reported(load, first, later):
    load(catalogue(first))
    edit("a", published=True)
    assert "so it is withdrawn" in load(catalogue(later), "--publish")
    assert not is_public()


@pytest.mark.parametrize("status", ["no", "restricted"])
def test_an_editor_who_publishes_it_afterwards_is_not_overruled(load, status):
    load(catalogue(status))
    edit("a", published=True)
    report = load(catalogue(status))
    assert is_public()
    assert ("it stays public" in report, "is a draft" in report) == (True, False)


def test_a_closing_that_an_earlier_release_passed_over_takes_effect(load):
    load(catalogue(""))
    edit("a", published=True)
    load(catalogue("no"))
    record = Record.objects.get()
    Record.objects.update(published=True)  # as 0.2 left it: public, since before the source said no
    assert "so it is withdrawn" in load(catalogue("no"))
    assert not Record.objects.get(pk=record.pk).published


def test_a_closing_is_typed_into_a_stale_export(load):
    load(catalogue(""))
    content = exported("csv")
    edit("a", published=True)
    load(content, name="export.csv")
    assert is_public()
    load(through_a_spreadsheet(content, lambda row: row | {"published": "restricted"}), name="export.csv")
    assert not is_public()
