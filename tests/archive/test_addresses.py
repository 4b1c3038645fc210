"""Every address that the archive hands out, under a prefix and whatever the Host header says."""

import re

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.test.utils import override_script_prefix
from lxml import html
from pyld import jsonld

from archive.models import Collection, Involvement, Link, Person, Place
from archive.site import base_url
from archive.text.language_tags import tag_of
from tests.archive.oai.harvesting import ask, found

BASE = "https://library.example/archive/"
JSON_LD = "application/ld+json"
SCHEMA = "https://schema.org/"


@pytest.fixture
def deed(make_record):
    record = make_record(
        "405 AH",
        identifier="deed/1",
        language="per, Judaeo-Arabic, Hebrew numerals",
        parent=make_record(identifier="fonds"),
        collection=Collection.objects.create(name="Malek"),
        place=Place.objects.create(name="Rayy"),
    )
    Involvement.objects.create(record=record, person=Person.objects.create(name="Hasan"), role="author")
    Link.objects.create(record=record, target=make_record("405 AH"))
    return record


@pytest.mark.parametrize(("configured", "base"), [(BASE, BASE), ("", "http://localhost/archive/")])
def test_every_address_keeps_the_prefix_once(client, deed, settings, configured, base):
    settings.TARIKH_BASE_URL = configured
    page = f"/records/{deed.pk}/"
    paths = [page, f"{page}cite/ris/", "/id/deed%2F1?format=jsonld", "/api/v1/records/?page_size=1"]
    paths += [
        f"/api/v1{page}?format=jsonld",
        "/oai/?verb=Identify",
        "/oai/?verb=ListRecords&metadataPrefix=oai_dc",
    ]
    with override_script_prefix("/archive/"):
        texts = [client.get(path, HTTP_HOST="localhost", SCRIPT_NAME="/archive").text for path in paths]
        assert client.get("/id/deed%2F1", SCRIPT_NAME="/archive").url == f"/archive{page}"
    for path, text in zip(paths, texts, strict=True):
        own = set(re.findall(r"https?://(?:localhost|library\.example)[^\s\"<]*", text))
        assert own, path
        assert [one for one in own if not one.startswith(base) or "archive/archive" in one] == [], path
    relative = [
        link for _element, _name, link, _at in html.fromstring(texts[0]).iterlinks() if link[0] == "/"
    ]
    assert "/archive/static/archive/record.css" in relative
    assert [link for link in relative if not link.startswith("/archive/")] == []


@pytest.mark.slow
def test_a_server_under_a_prefix_whether_or_not_its_proxy_strips_it(site):
    site.environment["TARIKH_BASE_URL"] = "http://library.example/archive"
    with site.serving("--demo") as server:
        for prefix in ("/archive", ""):
            page = html.fromstring(server.get(f"{prefix}/records/1/"))
            assert page.xpath("string(//link[@rel='canonical']/@href)").startswith(
                "http://library.example/archive/id/"
            )
            for stylesheet in page.xpath("//link[@rel='stylesheet']/@href"):
                assert stylesheet.startswith("/archive/static/")
                assert server.get(prefix + stylesheet.removeprefix("/archive"))


@pytest.mark.parametrize(
    "text", ["example.org", "ftp://example.org/", "https://example.org/?a", "https://a/../b"]
)
def test_a_base_address_that_cannot_be_one_is_refused(monkeypatch, text):
    monkeypatch.setenv("TARIKH_BASE_URL", text)
    with pytest.raises(ImproperlyConfigured, match="TARIKH_BASE_URL must look like"):
        base_url.from_environment()


@pytest.mark.parametrize(
    ("configured", "hosts", "name"),
    [
        (BASE, ["www.example"], "library.example"),
        ("", [".a.example", "b.example"], "a.example"),
        ("", [], "localhost"),
    ],
)
def test_oai_identifiers_ignore_the_host_and_old_ones_resolve(
    client, deed, settings, configured, hosts, name
):
    settings.TARIKH_BASE_URL, settings.TARIKH_HOSTS = configured, hosts
    for host in ("127.0.0.1", "[::1]", "testserver"):
        client.defaults["HTTP_HOST"] = host
        answer = ask(client, "GetRecord", metadataPrefix="oai_dc", identifier=f"oai:{host}:deed/1")
        assert found(answer, "//oai:identifier/text()") == [f"oai:{name}:deed/1"]


@pytest.mark.parametrize(
    ("accept", "is_data"),
    [
        (JSON_LD, True),
        (f'{JSON_LD};profile="http://www.w3.org/ns/json-ld#expanded", text/html;q=0.8', True),
        (f"{JSON_LD};q=0.5, text/html", False),
        ("*/*", False),
    ],
)
def test_a_lasting_address_answers_other_sites_in_json_ld(client, deed, accept, is_data):
    response = client.get("/id/deed%2F1", headers={"Accept": accept, "Origin": "https://other.example"})
    assert (response.status_code, response["Content-Type"] == JSON_LD) == (200 if is_data else 302, is_data)
    assert response["Access-Control-Allow-Origin"] == "*"
    assert "Accept" in response["Vary"].split(", ")


def test_a_processor_reads_addresses_as_ids_and_languages_as_tags(client, deed):
    (node,) = jsonld.expand(client.get("/id/deed%2F1?format=jsonld").json())
    assert node["@id"] == "http://testserver/id/deed%2F1"
    assert node[f"{SCHEMA}url"] == [{"@id": f"http://testserver/records/{deed.pk}/"}]
    persian, judeo_arabic, other = node[f"{SCHEMA}inLanguage"]
    assert (persian, judeo_arabic) == ({"@value": "fa"}, {"@value": "jrb"})
    assert other[f"{SCHEMA}name"] == [{"@value": "Hebrew numerals"}]
    for name in ("author", "locationCreated", "isPartOf"):
        assert client.get(node[SCHEMA + name][0]["@id"]).status_code == 200


def test_languages_as_catalogues_spell_them():
    tags = {
        **dict.fromkeys(("Persian", "per", "fas", "FA", "Farsi", "فارسی"), "fa"),
        **{"ara": "ar", "Ottoman Turkish (1500-1928)": "ota", "Aramaic": "arc", "grc": "grc", "Pashto": "ps"},
        **{"ar-latn": "ar-Latn", "fa_IR": "fa-IR", "Unidentified (Hebrew script)": ""},
    }
    assert {name: tag_of(name) for name in tags} == tags
