"""Rights and access to scans: inherited, shown wherever a record is, and kept."""

import io

import pytest
from django.core.files.base import ContentFile
from PIL import Image

from archive.exchange.exporting import FORMATS
from archive.images.pages import PREVIEW_SIDE
from archive.models import Collection, Record, Scan, Site
from archive.text import rights
from tests.archive.admin.forms import edit_url, served, submit
from tests.archive.exchange.editing import edit
from tests.archive.oai.conftest import harvester  # noqa: F401
from tests.archive.oai.harvesting import ask, found
from tests.pictures import add_scan, encoded

BY = "http://creativecommons.org/licenses/by/4.0/"
IN_COPYRIGHT = "http://rightsstatements.org/vocab/InC/1.0/"


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ("https://creativecommons.org/licenses/by/4.0/deed.fa", ("CC BY 4.0", BY, True)),
        ("cc-by-4.0", ("CC BY 4.0", BY, True)),
        ("https://rightsstatements.org/page/InC/1.0/?language=en", ("In Copyright", IN_COPYRIGHT, True)),
        (
            "https://creativecommons.org/licenses/by-sa/3.0/de",
            ("CC BY-SA 3.0 DE", "http://creativecommons.org/licenses/by-sa/3.0/de/", True),
        ),
        (f"Credit the Malek Library.\n{BY}", ("Credit the Malek Library.", BY, True)),
        ("https://example.org/terms", ("https://example.org/terms", "https://example.org/terms", False)),
        ("CC0", ("CC0 1.0", "http://creativecommons.org/publicdomain/zero/1.0/", True)),
        ("CC BY", ("CC BY", "", False)),
        ("javascript:alert(1)", ("javascript:alert(1)", "", False)),
    ],
)
def test_a_statement(stated, expected):
    assert rights.described(stated) == expected


def test_the_nearest_holds_and_harvesters_hear_of_each_change(make_record, harvester):  # noqa: F811
    site, collection = Site(), Collection.objects.create(name="Malek")
    fonds = make_record(identifier="fonds", collection=collection)
    item = make_record(identifier="item", parent=make_record(identifier="file", parent=fonds))
    harvester.poll()
    for number, owner in enumerate((site, collection, fonds, item)):
        owner.rights = f"terms {number}"
        owner.save()
        assert Record.objects.get(pk=item.pk).rights_in_force == owner.rights
        assert "item" in harvester.poll()
    assert edit("file", parent=None).rights_in_force == "terms 0"


def test_they_are_shown_wherever_the_record_is(client, make_record):
    record = make_record(collection=Collection.objects.create(name="Malek", institution="Astan", rights=BY))
    add_scan(record)
    assert f'rel="license" href="{BY}"><bdi>CC BY 4.0' in client.get(record.get_absolute_url()).text
    manifest = client.get(f"/iiif/{record.pk}/manifest.json").json()
    assert (manifest["rights"], manifest["requiredStatement"]["value"]) == (
        BY,
        {"none": ["CC BY 4.0", "Astan"]},
    )
    assert found(ask(client, "ListRecords", metadataPrefix="oai_dc"), "//dc:rights/text()") == [
        BY,
        "CC BY 4.0",
    ]
    assert client.get(record.get_absolute_url(), {"format": "jsonld"}).json()["license"] == BY
    assert client.get(f"/api/v1/records/{record.pk}/").json()["rights_in_force"] == BY
    marked = {"tei": f'<licence target="{BY}"', "ead": f'xlink:href="{BY}"'}
    for format in FORMATS.keys() - {"xlsx"}:
        assert marked.get(format, BY) in client.get(f"/export/{format}/").getvalue().decode()
    edit(record.identifier, rights="https://example.org/terms")
    assert "rights" not in client.get(f"/iiif/{record.pk}/manifest.json").json()


def test_the_form_offers_them_by_name_and_takes_any_other(admin_client, make_record):
    url = edit_url(record := make_record())
    assert f'<option value="{IN_COPYRIGHT}">In Copyright</option>' in admin_client.get(url).text
    for change, stored in (
        ({"rights": BY}, BY),
        ({"rights": "", "own_rights": "Ask\r\nus"}, "Ask\nus"),
        ({}, "Ask\nus"),
    ):
        submit(admin_client, url, change)
        assert Record.objects.get(pk=record.pk).rights == stored
    assert served(admin_client, url)["own_rights"] == "Ask\r\nus"
    assert "but not both" in submit(admin_client, url, {"rights": BY}).text


@pytest.fixture
def scanned(make_record):
    """A record with a large scan of fine stripes, and a PDF."""
    record = make_record(identifier="deed")
    stripes = Image.frombytes("L", (4000, 400), b"\0\xff" * 800_000)
    add_scan(record, content=encoded(stripes))
    Scan(record=record).file.save("a.pdf", ContentFile(b"%PDF-1.7"))
    return record


def what_is_given(client, record):
    """The width of the picture, whether its stripes can be made out, and the number of original files."""
    files = sum(client.get(scan.get_absolute_url()).status_code == 200 for scan in record.scans.all())
    manifest = client.get(f"/iiif/{record.pk}/manifest.json")
    if manifest.status_code == 404:
        return 0, False, files
    service = manifest.json()["items"][0]["id"].removesuffix("/canvas")
    whole, close = (
        Image.open(io.BytesIO(client.get(f"{service}/{part}/0/default.png").content)).convert("L")
        for part in ("full/max", "100,50,40,40/^400,400")
    )
    assert client.get(f"{service}/info.json").json()["width"] == whole.width
    darkest, lightest = close.getextrema()
    return whole.width, lightest - darkest > 150, files


@pytest.mark.parametrize(
    ("access", "given"),
    [("open", (4000, True, 2)), ("view", (PREVIEW_SIDE, False, 0)), ("staff", (0, False, 0))],
)
def test_access_to_scans(client, admin_client, scanned, access, given):
    Site(scans_access=access).save()
    assert (what_is_given(client, scanned), what_is_given(admin_client, scanned)) == (given, (4000, True, 2))
    for path in (scanned.get_absolute_url(), f"/api/v1/records/{scanned.pk}/", "/export/jsonl/"):
        assert (b"scans/" in client.get(path).getvalue().replace(b"archive/", b"")) == (access == "open"), (
            path
        )
    assert "Original file" in admin_client.get(edit_url(scanned)).text
    kept = admin_client.get(scanned.scans.first().get_absolute_url())["Cache-Control"]
    assert ("no-store" in kept) == (access != "open")


@pytest.mark.parametrize("action", ["publish", "withdraw"])
def test_the_parts_are_offered_along(admin_client, make_record, action):
    was = action == "withdraw"
    fonds = make_record(published=was)
    make_record(parent=make_record(parent=fonds, published=was), published=was)
    sent = {"action": action, "_selected_action": fonds.pk}
    assert (
        f"still {'published' if was else 'drafts'}: 2."
        in admin_client.post("/admin/archive/document/", sent, follow=True).text
    )
    assert Record.objects.filter(published=was).count() == 2
    admin_client.post("/admin/archive/record/parts/", {"wholes": fonds.pk, action: ""})
    assert not Record.objects.filter(published=was).exists()
    assert "them too" in submit(admin_client, edit_url(fonds), {"published": "on" if was else None}).text
