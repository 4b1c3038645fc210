import pytest

from archive.api.representation import represent
from archive.models import Collection, Involvement, Link, Person, Place, Record, RemoteImage, Scan, Section
from archive.models.record import links_for
from archive.search import Query
from archive.search.loading import load


@pytest.mark.parametrize("is_editor", [False, True])
def test_a_page_is_loaded_as_the_orm_would_load_it(make_record, admin_user, is_editor):
    rayy, draft, other = (
        Place.objects.create(name="Rayy"),
        make_record(published=False),
        make_record("1850 CE"),
    )
    record = make_record(
        "471 AH",
        {"text": "12 Blorp 1300", "place": rayy, "preferred": True},
        parent=draft,
        collection=Collection.objects.create(name="Malek"),
        subjects=["Law"],
        extra={"box": 7},
    )
    for target in (draft, other):
        Link.objects.create(record=record, target=target)
        Section.objects.create(record=record, label="notes", text=f"See {target.pk}")
    Involvement.objects.create(record=record, person=Person.objects.create(name="Ali"), role="scribe")
    RemoteImage.objects.create(record=record, url="https://example.org/a.jpg")
    Scan.objects.create(record=record, file="scans/a.png")
    reader = admin_user if is_editor else None
    expected = Record.objects.visible_to(reader).with_parts(links_for(reader)).order_by("-pk")
    loaded = load(reader, [record.pk, other.pk, draft.pk])
    assert len(loaded) == 2 + is_editor
    assert [represent(one, Query(), "/") for one in loaded] == [
        represent(one, Query(), "/") for one in expected
    ]
