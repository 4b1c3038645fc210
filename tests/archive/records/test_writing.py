"""Every road stores a record alike."""

import pytest

from archive import history
from archive.models import Collection, Dating, Event, Person, Place, Record, Section
from calendars.models import AttestedMonthStart
from tests.archive.admin.forms import edit_url, submit
from tests.archive.exchange.editing import edit, values

TEXTS = ["Two\nlines", "From Windows\r\nas it came", " padded\n", "\nafter a blank line"]


@pytest.mark.parametrize("text", TEXTS)
def test_an_untouched_form_changes_nothing(admin_client, make_record, text):
    dating = {"text": f"471 AH{text}", "source": text, "equivalents": [{"text": "a | b", "calendar": ""}]}
    fields = dict.fromkeys(("title", "description", "transcription", "shelfmark", "type"), text)
    record = make_record(dating, subjects=[text], extra={"note": text}, **fields)
    record.sections.create(label="notes", text=text, position=5)
    record.images.create(url="https://example.org/1.jpg", caption=text)
    record.scans.create(file="scans/ab/abc.png", caption=text)
    record.links.create(target=make_record(), relation=text)
    named = {"name": text, "description": text}
    others = [model.objects.create(**named) for model in (Person, Place, Collection)]
    record.involvements.create(person=others[0], written_as=text)
    for one in (record, *others):
        before = history.commit(one)
        url = edit_url(one) if one is record else f"/admin/archive/{one._meta.model_name}/{one.pk}/change/"
        assert "changed successfully" in submit(admin_client, url, {}).text
        assert history.revisions_of(one).first().state == before.state
        assert history.revisions_of(one).first() == before


def test_an_untouched_month_start_keeps_its_source(admin_client):
    start = AttestedMonthStart.objects.create(
        table="t", year=1430, month=3, first_day=2454890, source=TEXTS[0]
    )
    page = submit(admin_client, f"/admin/calendars/attestedmonthstart/{start.pk}/change/", {}).text
    assert ("changed successfully" in page, AttestedMonthStart.objects.get().source) == (True, TEXTS[0])


def test_typed_line_breaks_are_stored_as_newlines(admin_client, make_record):
    submit(admin_client, edit_url(make_record(identifier="a")), {"description": "Two\r\nlines"})
    assert values("description") == {"a": ["Two\nlines"]}


def test_line_breaks_that_an_earlier_form_altered_are_no_edit(load):
    load('id,title,description\na,Deed,"Two\nlines"\n')
    edit("a", description="Two\r\nlines")
    assert "Both the file" not in load('id,title,description\na,Deed,"Two\nlong lines"\n')
    assert values("description") == {"a": ["Two\nlong lines"]}


@pytest.mark.parametrize("follows_the_recipe", [True, False])
def test_records_that_are_written_in_bulk_are_found(api, db, follows_the_recipe):
    battle = Event(title="Battle", published=True, identifier="" if follows_the_recipe else "b", kind="event")
    dating = Dating(record=battle, text="9 Ramadan 471")
    if follows_the_recipe:
        dating.normalise()
        battle.derive([dating])
    Record.objects.bulk_create([battle])
    Dating.objects.bulk_create([dating])
    Section.objects.bulk_create([Section(record=battle, text="At dawn")])
    part = Record(identifier="part", title="Charge", published=True, parent=battle)
    part.derive([])
    Record.objects.bulk_create([part])

    def titles(**parameters):
        return [one["title"] for one in api.get("/api/v1/records/", parameters).json()["results"]]

    assert titles(date="471 AH") == ["Battle", "Charge"]
    assert titles(date="15 March 1079", kind="event", q="dawn") == ["Battle"]
    assert Dating.objects.get().preferred
