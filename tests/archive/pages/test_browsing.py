"""The pages and lists of collections, people and places."""

import pytest

from archive.models import Collection, Involvement, Person, Place
from archive.pages import browsing, outline, results
from tests.archive.pages.room import Page

LISTS = {"collections": Collection, "people": Person, "places": Place}
each_list = pytest.mark.parametrize("path", LISTS)


@pytest.fixture
def name_in(make_record):
    """name_in("people", "Saʿdī", published=False): one more record that names the authority."""

    def make(path, name, date="1100 CE", **fields):
        one = LISTS[path].objects.get_or_create(name=name)[0]
        if path == "people":
            record = make_record(date, **fields)
            for role in ("author", "scribe"):
                Involvement.objects.create(record=record, person=one, role=role)
        else:
            make_record(date, **{path.removesuffix("s"): one}, **fields)
        return one

    return make


@each_list
def test_a_list_leads_to_the_records_and_their_timeline(client, name_in, path, monkeypatch):
    monkeypatch.setattr(results, "PAGE_SIZE", 10)
    for year in range(1100, 1112):
        name_in(path, "Qayrawān", f"{year} CE", title=str(year))
    name_in(path, "Other")
    listed = Page(client, f"/{path}/", name="qayrawan")
    assert listed.texts("names", "/li") == ["Qayrawān 12 records"]
    page = listed.follow("Qayrawān")
    assert len(page.find("bars", "//a")) == 12
    assert page.follow("Next").titles == ["1110", "1111"]


@each_list
def test_what_only_drafts_name_is_private(client, admin_client, name_in, path):
    hidden = name_in(path, "SECRET", published=False)
    shown = name_in(path, "Known")
    name_in(path, "Known", title="SECRET", published=False)
    assert Page(client, f"/{path}/").texts("names", "/li") == ["Known 1 record"]
    assert Page(client, f"/{path}/", name="secret").texts("names", "/li") == []
    assert "SECRET" not in Page(client, f"/{path}/{shown.pk}/").html
    assert Page(client, f"/{path}/{hidden.pk}/").status == 404
    assert Page(client, f"/{path}/", after=hidden.pk).status == 404
    assert Page(admin_client, f"/{path}/").texts("names", "/li") == ["Known 2 records", "SECRET 1 record"]


@each_list
def test_a_list_pages_both_ways_past_hidden_names(client, name_in, path, monkeypatch):
    monkeypatch.setattr(browsing, "PAGE_SIZE", 2)
    monkeypatch.setattr(browsing, "_LIKELY_ENOUGH", 3)
    for name in "gFeDcBa":
        name_in(path, name, published=name not in "Bc")
    first = Page(client, f"/{path}/")
    last = first.follow("Next").follow("Next")
    pages = [first, last, last.follow("Previous"), last.follow("Previous").follow("Previous")]
    assert ["".join(page.texts("names", "//a")) for page in pages] == ["aD", "g", "eF", "aD"]
    assert [page.texts("pager") for page in pages] == [["Next"], ["Previous"], ["Previous Next"], ["Next"]]


def test_a_place_counts_a_record_once_wherever_it_is_named(client, make_record):
    rayy, merv = Place.objects.create(name="Rayy"), Place.objects.create(name="Merv")
    dated_at_rayy = {"text": "471 AH", "place": rayy}
    for place in (rayy, merv, None):
        make_record(dated_at_rayy, dated_at_rayy, place=place)
    assert Page(client, "/places/").texts("names", "/li") == ["Merv 1 record", "Rayy 3 records"]
    assert len(Page(client, f"/places/{rayy.pk}/").titles) == 3


def test_a_page_is_of_its_id_even_if_another_has_that_number_for_a_name(client, name_in):
    first = name_in("collections", "Malek", title="Ours")
    name_in("collections", str(first.pk), title="Theirs")
    assert Page(client, f"/collections/{first.pk}/").titles == ["Ours"]


def test_a_collections_tree(client, make_record, monkeypatch):
    monkeypatch.setattr(outline, "_PARTS", 3)
    monkeypatch.setattr(outline, "_ROOTS", 1)
    collection = Collection.objects.create(name="Papers")
    fonds = make_record(title="Fonds", collection=collection)
    letters = make_record(title="Letters", parent=fonds)
    make_record(title="Orphan", parent=make_record(title="SECRET", parent=fonds, published=False))
    for number in range(4):
        make_record(title=f"Letter {number}", parent=letters)
    make_record(title="SECRET", parent=make_record(title="Loose", collection=collection), published=False)
    make_record(title="Quire", parent=make_record(title="Codex", collection=collection))
    page = Page(client, f"/collections/{collection.pk}/")
    assert page.texts("outline", "/ul//a") == [
        *("Fonds", "Letters", "Letter 0", "Letter 1", "Letter 2"),
        "All its parts …",
    ]
    assert "SECRET" not in page.html
    assert page.follow("Further records").texts("outline", "//a") == ["Codex", "Quire"]
