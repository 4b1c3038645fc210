"""A harvester that asks for what is new gets every change, and nothing of a draft."""

from types import SimpleNamespace

import pytest

from archive.datestamps import triggers
from archive.models import Collection, Dating, Involvement, Link, Person, Place, Record
from archive.oai import protocol
from tests.archive.oai.harvesting import ask, found, headers


@pytest.fixture
def things(make_record, harvester):
    made = SimpleNamespace(
        collection=Collection.objects.create(name="Malek"),
        place=Place.objects.create(name="Rayy"),
        person=Person.objects.create(name="Hasan"),
        fonds=make_record(identifier="fonds"),
        battle=make_record(identifier="battle", kind="event"),
        draft=make_record(identifier="draft", published=False),
    )
    made.deed = make_record(
        "405 AH", identifier="deed", collection=made.collection, place=made.place, parent=made.fonds
    )
    made.other = make_record(identifier="other")
    Involvement.objects.create(record=made.deed, person=made.person, role="author")
    for target in (made.battle, made.draft):
        Link.objects.create(record=made.deed, target=target)
    assert harvester.poll() == ["battle", "deed", "fonds", "other"]
    return made


def edit(thing, **values):
    thing.__dict__.update(values)
    thing.save()


def update(thing, **values):
    """As bulk actions and jobs write: past `save`, and leaving `modified` alone."""
    type(thing).objects.filter(pk=thing.pk).update(**values)


CHANGES = {
    "nothing": (lambda t: None, []),
    "an edit": (lambda t: edit(t.deed, title="New"), ["deed"]),
    "a bulk edit": (lambda t: update(t.deed, type="Deed"), ["deed"]),
    "a dating read again": (lambda t: Dating.objects.update(latest=2092000), ["deed"]),
    "a collection renamed": (lambda t: edit(t.collection, name="Majlis"), ["deed"]),
    "a place renamed": (lambda t: update(t.place, name="Rey"), ["deed"]),
    "a person's death": (lambda t: edit(t.person, died="410 AH"), ["deed"]),
    "people merged": (
        lambda t: Involvement.objects.update(person=Person.objects.create(name="Ali")),
        ["deed"],
    ),
    "a link added": (lambda t: Link.objects.create(record=t.other, target=t.deed), ["other"]),
    "a target published": (lambda t: update(t.draft, published=True), ["deed", "draft"]),
    "a target withdrawn": (lambda t: edit(t.battle, published=False), ["-battle", "deed"]),
    "a target deleted": (lambda t: t.battle.delete(), ["-battle", "deed"]),
    "a target renamed": (lambda t: edit(t.battle, identifier="uhud"), ["-battle", "deed", "uhud"]),
    "a parent withdrawn": (lambda t: update(t.fonds, published=False), ["-fonds", "deed"]),
    "a parent deleted": (lambda t: Record.objects.filter(pk=t.fonds.pk).delete(), ["-fonds", "deed"]),
    "a draft edited": (lambda t: edit(t.draft, identifier="secret"), []),
    "a draft deleted": (lambda t: t.draft.delete(), []),
    "a draft added": (lambda t: Record.objects.create(identifier="secret"), []),
    "a record added": (lambda t: Record.objects.create(identifier="new", published=True), ["new"]),
    "renamed as it is withdrawn": (lambda t: edit(t.other, identifier="secret", published=False), ["-other"]),
}


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_reaches_the_records_that_show_it(things, harvester, name):
    change, expected = CHANGES[name]
    change(things)
    assert harvester.poll() == expected
    assert harvester.poll() == []


def test_a_record_that_comes_back_is_deleted_no_more(things, harvester, client):
    ids = {"battle": things.battle.pk, "other": None}  # one recovered, and one imported anew
    Record.objects.filter(identifier__in=ids).delete()
    assert harvester.poll() == ["-battle", "-other", "deed"]
    for identifier, id in ids.items():
        Record.objects.create(id=id, identifier=identifier, published=True)
    assert harvester.poll() == ["battle", "other"]
    for published in (False, True, False):
        update(things.deed, published=published)
        assert harvester.poll() == ["deed" if published else "-deed"]
    assert [one[0] for one in headers(client)[1] if one[2]] == ["deed"]


def test_a_deleted_record_is_a_header_in_its_sets(things, client):
    things.deed.delete()
    answer = ask(client, "GetRecord", metadataPrefix="oai_dc", identifier="oai:localhost:deed")
    assert found(answer, "//oai:header/@status") == ["deleted"]
    assert found(answer, "//oai:metadata") == []
    for spec, expected in ((f"collection-{things.collection.pk}", ["deed"]), ("event", ["battle"])):
        assert [one[0] for one in headers(client, set=spec)[1]] == expected
    assert found(ask(client, "Identify"), "string(//oai:deletedRecord)") == "persistent"


def test_from_and_until_select_by_the_datestamps_shown(things, harvester, client, make_record, monkeypatch):
    monkeypatch.setattr(protocol, "PAGE_SIZE", 2)
    for change in (
        lambda: edit(things.fonds, title="New"),
        lambda: make_record(identifier="new"),
        lambda: things.other.delete(),
        lambda: [make_record(identifier=f"gone{number}").delete() for number in range(3)],
    ):
        change()
        harvester.poll()
    everything = headers(client)[1]
    stamps = sorted({stamp for _identifier, stamp, _is_deleted in everything})
    assert (len(everything), len(stamps)) == (8, 5)
    for start, since in enumerate(stamps):
        for until in stamps[start:]:
            selected = headers(client, **{"from": since, "until": until})[1]
            assert sorted(selected) == sorted(one for one in everything if since <= one[1] <= until)


def test_what_changed_without_triggers_is_harvested_once_they_are_back(things, harvester):
    triggers.before_migrating("default", [(SimpleNamespace(app_label="archive"), False)])
    update(things.deed, title="Rewritten by a migration")
    triggers.keep_in_place()
    assert harvester.poll() == ["battle", "deed", "fonds", "other"]
    triggers.keep_in_place()
    assert harvester.poll() == []
