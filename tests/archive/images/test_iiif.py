import random

import pytest
from iiif_prezi3 import Manifest
from PIL import Image

from archive import history
from archive.images.pages import pages_in
from archive.models import Collection, Record
from tests.pictures import add_scan, encoded, quartered
from tests.processes import missing_tool


@pytest.fixture
def page(make_record):
    return pages_in(add_scan(make_record(), content=encoded(quartered(300, 200))))[0]


def test_prezi3_reads_the_manifest_and_its_addresses_answer(client, make_record, settings):
    settings.TARIKH_BASE_URL = "https://archive.example/"
    library = Collection.objects.create(name="Deeds", institution="A library")
    record = make_record("۹ رمضان ۴۷۱", language="Persian", collection=library, description="<b>Torn</b>")
    add_scan(record, caption="1r")
    add_scan(
        record, "two.tif", encoded(quartered(30, 50), "TIFF", save_all=True, append_images=[quartered()])
    )
    add_scan(record, "edition.pdf", b"%PDF-1.7")
    data = client.get(f"/iiif/{record.pk}/manifest.json").json()
    canvases = Manifest(**data).items
    assert [(one.label["none"], one.width) for one in canvases] == [(["1r"], 80), (["2"], 30), (["3"], 80)]
    assert data["viewingDirection"] == "right-to-left"
    assert data["metadata"][0]["value"] == {"none": ["۹ رمضان ۴۷۱"]}
    assert data["summary"] == {"none": ["<span>&lt;b&gt;Torn&lt;/b&gt;</span>"]}
    body = data["items"][2]["items"][0]["items"][0]["body"]
    named = [data, body, *(data[name][0] for name in ("thumbnail", "seeAlso", "rendering"))]
    for address in [*(one["id"] for one in named), body["service"][0]["id"] + "/info.json"]:
        assert address.startswith("https://archive.example/")
        assert client.get(address.removeprefix("https://archive.example")).status_code == 200


def test_the_iiif_validator_accepts_all_that_the_service_claims(live_server, make_record):
    try:
        from iiif_validator import validator
    except ImportError as error:
        missing_tool(f"the IIIF validator needs libmagic: {error}")
    facts = validator.ValidationInfo()
    squares = Image.new("RGB", (10, 10))
    squares.putdata([facts.colorInfo[x][y] for y in range(10) for x in range(10)])
    content = encoded(squares.resize((1000, 1000), Image.Resampling.NEAREST))
    (page,) = pages_in(add_scan(record := make_record(), content=content))
    suite, host = validator.TestSuite(facts), live_server.url.removeprefix("http://")
    extras = ("rot_mirror", "rot_mirror_180", "rot_full_non90", "rot_region_non90", "size_up")
    extras += ("quality_bitonal", "linkheader_profile")
    names = [name for name, test in suite.list_tests("3.0").items() if test["level"] <= 2 or name in extras]
    random.seed(1)
    failures = {}
    for name in names:
        api = validator.ImageAPI(page.name, host, f"iiif/{record.pk}", version="3.0", debug=False)
        suite.run_test(name, api)
        failures |= {name: str(api.exception)} if api.exception else {}
    assert len(names) > 30
    assert failures == {}


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        ("300,0,10,10/max/0/default.jpg", "region"),
        ("0,0,0,10/max/0/default.jpg", "region"),
        ("pct:nan,0,1,1/max/0/default.jpg", "region"),
        ("full/0,/0/default.jpg", "size"),
        ("full/pct:0.01/0/default.jpg", "size"),
        ("full/301,/0/default.jpg", "size"),
        ("full/^9000,9000/0/default.jpg", "size"),
        ("full/^10000,1/45/default.jpg", "size"),
        (f"full/{'9' * 5000},/0/default.jpg", "size"),
        ("full/max/361/default.jpg", "rotation"),
        ("full/max/0/native.jpg", "quality"),
        ("full/max/0/default.svg", "format"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_request_names_its_parameter(client, page, asked, cause):
    response = client.get(f"{page.service}/{asked}")
    assert (response.status_code, response.text.partition(":")[0]) == (400, cause)


def test_a_record_made_a_draft_is_gone_at_once_with_all_that_was_cached(client, admin_client, page):
    paths = [page.thumbnail, f"{page.service}/info.json", f"/iiif/{page.scan.record_id}/manifest.json"]
    for path in paths:
        public = client.get(path)
        assert (public.status_code, public["Access-Control-Allow-Origin"]) == (200, "*")
        assert "private" in public["Cache-Control"]
    again = {"If-None-Match": client.get(page.thumbnail)["ETag"]}
    assert client.get(page.thumbnail, headers=again).status_code == 304
    Record.objects.update(published=False)
    absent = client.get("/iiif/999999/manifest.json")
    for path in [*paths, page.service, f"{page.service}/bad/max/0/default.jpg"]:
        refused = client.get(path, headers=again)
        assert (refused.status_code, refused.content) == (404, absent.content)
    for path in paths:
        own = admin_client.get(path, headers={"Origin": "https://other.example"})
        assert (own.status_code, own["Cache-Control"]) == (200, "private, no-store")
        assert "Access-Control-Allow-Credentials" not in own


def test_a_drafts_page_is_not_reached_through_a_published_record(client, make_record, page):
    Record.objects.update(published=False)
    assert client.get(f"/iiif/{make_record().pk}/{page.name}/info.json").status_code == 404


def test_an_images_address_outlasts_a_revert(client, page):
    history.revert(history.commit(page.scan.record))
    assert client.get(page.thumbnail).status_code == 200
