"""The site's own name and pages, its first page, its sitemap, its colleagues and its figures."""

import io
import re

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import etree
from PIL import Image

from archive.models import Collection, Page, Person, Record
from archive.showing import colours
from tests.archive.admin.forms import submit
from tests.pictures import add_scan, encoded

PERSIAN = {"headers": {"Accept-Language": "fa"}}


@pytest.fixture
def settle(admin_client):
    url = admin_client.get("/admin/archive/site/").url
    return lambda **changes: submit(admin_client, url, changes)


def test_its_name_is_on_the_door(client, make_record, settings, settle):
    record, settings.TARIKH_NAME = make_record(), "The usual name"
    paths = (
        "/",
        "/convert/",
        "/nothing/",
        "/admin/login/",
        "/oai/?verb=Identify",
        f"/records/{record.pk}/cite/ris/",
    )
    assert all("The usual name" in client.get(path).text for path in paths)
    settle(name_en="Malek Archive", name_fa="آرشیو ملک", contact_en="Open **daily**", email="a@example.org")
    assert all("Malek Archive" in client.get(path).text for path in paths)
    persian = client.get("/", **PERSIAN).text
    assert ("آرشیو ملک" in persian, "Open <strong>daily</strong>" in persian) == (True, True)
    assert "<adminEmail>a@example.org" in client.get("/oai/?verb=Identify").text


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script> <img src=x onerror=alert(1)>",
        "[a](javascript:alert(1)) [b](JaVa&#x53;cript:alert(1)) <javascript:alert(1)> [c](vbscript:x)",
        '[a](data:text/html,x) ![b](data:image/svg+xml,x) [c](https://example.org "" onclick="alert(1)")',
    ],
)
def test_markdown_carries_no_script(client, admin_client, settle, text):
    settle(welcome_en=text, contact_en=text, name_en=text)
    submit(admin_client, "/admin/archive/page/add/", {"slug": "about", "title_en": "About", "text_en": text})
    for path in ("/", "/pages/about/"):
        page = etree.HTML(client.get(path).text)
        assert len(page.xpath("//*[@class='written']")) == 2
        assert page.xpath("//script | //@*[starts-with(name(), 'on')]") == []
        assert all(re.match("[/#?]|https:", address) for address in page.xpath("//@href | //@src"))


def test_a_page_in_each_language_with_its_history(client, admin_client):
    assert "at least one language" in submit(admin_client, "/admin/archive/page/add/", {"slug": "a"}).text
    submit(
        admin_client,
        "/admin/archive/page/add/",
        {"slug": "درباره", "title_fa": "دربارهٔ ما", "text_fa": "## ساعت"},
    )
    url = f"/admin/archive/page/{Page.objects.get().pk}/"
    submit(admin_client, f"{url}change/", {"title_en": "About us"})
    assert "About us" in client.get("/convert/").text
    assert "<h2>ساعت</h2>" in client.get("/pages/درباره/", **PERSIAN).text
    assert "Someone else has changed" in submit(admin_client, f"{url}change/", {"seen_version": "1"}).text
    assert "About us" in admin_client.get(f"{url}history/").text


def test_a_logo_is_drawn_anew(client, settle):
    for name, content in (("a.svg", b"<svg onload='alert(1)'/>"), ("a.png", b"\x89PNG\r\n\x1a\nbroken")):
        assert "errorlist" in settle(new_logo=SimpleUploadedFile(name, content)).text
    settle(new_logo=SimpleUploadedFile("a.png", encoded(Image.new("RGBA", (1600, 400))) + b"<script>"))
    settle(name_en="Malek")
    logo = client.get(re.search(r'<img src="(/logo[^"]+)', client.get("/").text)[1]).content
    picture = Image.open(io.BytesIO(logo))
    assert (picture.size, picture.mode, b"script" in logo) == ((400, 100), "RGBA", False)
    settle(no_logo="on")
    assert ("logo.png" in client.get("/").text, client.get("/logo.png").status_code) == (False, 404)


def test_a_colour(client, settle):
    assert "errorlist" in settle(colour="red;}").text
    settle(colour="#ffdd00")
    assert "/site.css?ffdd00" in client.get("/").text
    assert "--brand: #ffdd00; --on-brand: #000000; --accent: #716100" in client.get("/site.css").text
    assert "--on-brand: #ffffff; --accent: #7a1020;" in colours.stylesheet("#7a1020")


def test_the_first_page(client, make_record, travel):
    travel("31 March 2027")  # 11 Farvardin, and 22 Shawwal by the table
    malek = Collection.objects.create(name="Malek")
    make_record("11 Farvardin 1304", title="Law", collection=malek)
    make_record("22 Shawwal 471", title="Deed")
    make_record("Shawwal 471", {"text": "22 Shawwal 472", "doubted": True}, title="Vague")
    make_record("1000 CE", title="Chosen", featured=True)
    page = etree.HTML(client.get("/?utm_source=letter").text)
    days = {
        day.findtext("h3").strip(): day.xpath(".//li/a/bdi/text()")
        for day in page.xpath("//*[@class='days']/*")
    }
    assert days == {
        "11 Farvardin 1406 SH": ["Law"],
        "22 Shawwal 1448 AH": ["Deed"],
        "31 March 2027 CE": ["Law"],
    }
    assert page.xpath("//*[@class='hit']//h3//bdi/text()") == ["Chosen"]
    assert page.xpath("//*[@class='names']//a/@href") == [f"/collections/{malek.pk}/"]
    assert page.xpath("//*[@class='bars']//a")
    for search in ("q=", "date=", "kind=document", "order=date", "display=hijri"):
        assert "<h2>4 records</h2>" in client.get(f"/?{search}").text
    assert 'href="/?q="' in client.get("/?collection=Malek").text.partition('class="understood"')[2]


def addresses(client, path):
    root = etree.fromstring(client.get(path).content)
    found = [one.removeprefix("http://testserver") for one in root.xpath("//*[local-name()='loc']/text()")]
    return [one for part in found for one in addresses(client, part)] if "index" in root.tag else found


def test_the_sitemap_whole_and_in_parts(client, admin_client, make_record, monkeypatch):
    records = [make_record(published=number not in (2, 3, 4)) for number in range(8)]
    person = Person.objects.create(name="Sadi")
    Page.objects.create(slug="about")
    expected = [
        "/",
        "/pages/about/",
        *(one.get_absolute_url() for one in (*records, person) if getattr(one, "published", True)),
    ]
    assert addresses(admin_client, "/sitemap.xml") == expected
    monkeypatch.setattr("archive.pages.sitemap.IDS_TO_A_FILE", 2)
    assert (b"<sitemapindex" in client.get("/sitemap.xml").content, addresses(client, "/sitemap.xml")) == (
        True,
        expected,
    )
    assert {client.get(f"/sitemap-{part}.xml").status_code for part in ("user-0", f"record-{10**30}")} == {
        404
    }
    assert "Disallow: /?\nSitemap: http://testserver/sitemap.xml" in client.get("/robots.txt").text


@pytest.mark.parametrize(
    ("role", "may"), [("reader", 1), ("cataloguer", 2), ("editor", 3), ("manager", 4), ("administrator", 5)]
)
def test_a_colleague_is_added_with_one_form_and_signs_in(admin_client, client, role, may):
    password = "a long walk to Yazd"
    added = submit(
        admin_client,
        "/admin/auth/user/add/",
        {"username": "mina", "password1": password, "password2": password, "role": role},
    )
    assert added.redirect_chain[-1][0] == "/admin/auth/user/"
    assert client.post("/admin/login/", {"username": "mina", "password": password}).status_code == 302
    steps = (
        "archive/document",
        "archive/document/add",
        "archive/record/import",
        "archive/page/add",
        "auth/user/add",
    )
    assert [client.get(f"/admin/{step}/").status_code for step in steps] == [200] * may + [403] * (5 - may)
    submit(admin_client, f"/admin/auth/user/{User.objects.get(username='mina').pk}/change/", {})
    assert client.get("/admin/").status_code == 200


def test_the_figures(admin_client, make_record):
    malek = Collection.objects.create(name="Malek")
    add_scan(first := make_record("471 AH", collection=malek))
    add_scan(first)
    make_record("no date", collection=malek, embargo="2100")
    make_record("472 AH", published=False)
    Record.objects.update(created="2020-05-31T12:00Z")
    Record.objects.filter(pk=first.pk).update(created="2020-03-01T12:00Z")
    tables = admin_client.get("/admin/archive/record/figures/").context["tables"]
    assert [
        (name, [count for count, _share in counts]) for _heading, rows in tables for name, counts in rows
    ] == [
        ("All records", [3, 2, 1, 1]),
        ("Malek", [2, 1, 1, 1]),
        ("In no collection", [1, 1, 0, 0]),
        ("May 2020", [3, 2, 1, 1]),
        ("March 2020", [1, 1, 1, 1]),
    ]
