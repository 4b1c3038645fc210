"""Real catalogues, with no flag but --publish. `pytest -s` prints each one's figures."""

import copy
import random
import re
import zipfile

import pymarc
import pytest
from lxml import etree

from archive.dates import evidence
from archive.models import Dating, Person, Place, Record
from archive.search import Query, search
from archive.search.overlap import Bound
from archive.text import words
from tests.reference import reference_path

pytestmark = pytest.mark.slow

# A date flagged for these alone is one on which the catalogue contradicts itself.
DISAGREEMENTS = {"conversion-disagrees", "equivalent-disagrees", "weekday-disagrees", "label-overruled"}
YEAR = re.compile(r"\b1[6-9]\d\d\b")


def said_in_tei(element):
    """Whether it states a date, and the texts that must find it. Read without the importer."""
    for part in element.xpath(".//*[local-name()='msPart' or local-name()='additional']"):
        part.getparent().remove(part)
    stated = element.xpath(".//*[local-name()='origin']//*[local-name()='origDate' or local-name()='date']")
    is_dated = any(
        re.search(r"\d", "".join(one.itertext()) + one.get("notBefore", "") + one.get("when", ""))
        for one in stated
    )
    etree.strip_elements(element, "{*}del", "{*}locus", etree.Comment, with_tail=False)
    worded = element.xpath(
        ".//*[local-name()='colophon'] | .//*[local-name()='keywords']//*[local-name()='term']"
        " | .//*[local-name()='msItem']/*[local-name()='author']"
    )
    texts = [
        " ".join(one.itertext()) if one.tag.endswith("author") else "".join(one.itertext()) for one in worded
    ]
    return is_dated, [*texts, *element.xpath(".//*[local-name()='term'][not(text())]/@key")]


def said_in_marc(source):
    is_dated = bool(re.search(r"^=008  .{7}\d|^=26[04].*\d{2}", source, re.MULTILINE))
    return is_dated, re.findall(r"^=(?:[167]00|65\d|880  ..\$6[17]00).*?\$a([^$\n]+)", source, re.MULTILINE)


def said_in_ead(element):
    for part in element.xpath(".//*[local-name()='dsc']"):
        part.getparent().remove(part)
    title = "".join(element.xpath(".//*[local-name()='did']/*[local-name()='unittitle']//text()"))
    return bool(YEAR.search(title)), element.xpath(
        ".//*[local-name()='controlaccess']/*[local-name()!='note' and local-name()!='head']/text()"
    )


def said_in(record, name):
    source = record.deliveries.first().source_text
    if "tei" in name:
        return said_in_tei(etree.fromstring(source))
    return said_in_ead(etree.fromstring(source)) if "ead" in name else said_in_marc(source)


def is_found_by_its_date(record):
    reading = next((one.reading for one in record.datings.all() if one.reading), None)
    query = reading and Query(start=Bound.start_of(reading), end=Bound.end_of(reading))
    return bool(query) and search(Record.objects.filter(pk=record.pk), query).exists()


def is_found_by_its_words(record, text):
    """By the three longest. A dated item is a part of the record that its source is in."""
    longest = sorted(text.replace("*", " ").split(), key=len)[-3:]
    if not words.words_of(" ".join(longest)):
        return True
    hits = search(Record.objects.all(), Query(words=" ".join(longest)))
    return (hits.filter(pk=record.pk) | hits.filter(parent=record)).exists()


def is_flagged_in_vain(record):
    faults = {
        note.code
        for dating in record.datings.all()
        if dating.needs_review
        for note in dating.all_notes
        if note.kind in ("error", "conflict")
    }
    return bool(faults - DISAGREEMENTS)


def count_of(path):
    """The descriptions in it, parts aside."""
    if path.suffix == ".zip":
        return sum(name.endswith(".xml") for name in zipfile.ZipFile(path).namelist())
    return len(list(pymarc.MARCReader(path.read_bytes()))) if path.suffix == ".mrc" else 1


@pytest.mark.parametrize(
    "name",
    [
        *("wellcome_arabic_tei.zip", "syriac_tei.zip", "ethiopic_tei.zip"),
        *("columbia_marcxml.zip", "cornell.mrc", "loc_papers_ead.xml"),
    ],
)
def test_a_catalogue_arrives_whole(load, name):
    path = reference_path(f"catalogues/{name}")
    report = load(None, "--publish", name=path)
    records = list(Record.objects.prefetch_related("datings"))
    assert sum(not one.parent_id for one in records) + report.count("imported once") == count_of(path)
    assert f"0 created, 0 updated, {len(records)} unchanged" in load(None, "--publish", name=path)

    said = {record: said_in(record, name) for record in records}
    dated = [record for record in records if said[record][0]]
    findable = sum(map(is_found_by_its_date, dated))
    in_vain = sum(map(is_flagged_in_vain, records))
    texts = [(record, text) for record in records for text in said[record][1] if text.strip()]
    missed = [text for record, text in texts if not is_found_by_its_words(record, text)]
    flagged = sum(any(one.needs_review for one in record.datings.all()) for record in records)
    print(
        f"\n{name}: {len(records)} records, {len(dated)} state a date, {findable} found by it, "
        f"{flagged} flagged, {in_vain} for no disagreement; {len(missed)} of {len(texts)} texts missed"
    )
    assert findable >= 0.97 * len(dated) > 0
    assert not any(evidence.is_future(one.reading) for one in Dating.objects.all() if one.reading)
    assert in_vain <= 0.06 * len(dated)
    assert missed == []


def test_a_real_finding_aid_is_rearranged(load):
    """Without its ids, it gains 50 files, has 50 moved and 20 of its wholes renamed."""
    tree, chance = etree.parse(reference_path("catalogues/loc_papers_ead.xml")), random.Random(1)
    components = tree.xpath("//*[starts-with(local-name(), 'c0')]")
    for component in components:
        component.attrib.pop("id", None)
    holding = {component.getparent() for component in components}
    files, wholes = ([one for one in components if (one in holding) == holds] for holds in (False, True))
    load(etree.tostring(tree), name="papers.xml")
    before = dict(Record.objects.values_list("pk", "title"))

    def retitled(component, text):
        (title := component.find(".//{*}unittitle")).clear()
        title.text = text
        return component

    for number, file in enumerate(chance.sample(files, 50)):
        file.addprevious(retitled(copy.deepcopy(file), f"Found later, {number}"))
    for file in chance.sample(files, 50):
        chance.choice(wholes).append(file)
    for letter, whole in zip("abcdefghijklmnopqrst", chance.sample(wholes, 20), strict=True):
        retitled(whole, f"Renamed {letter * 3}")
    assert "50 created" in load(etree.tostring(tree), name="papers.xml")
    changed = [
        title for pk, title in Record.objects.values_list("pk", "title") if before.get(pk, title) != title
    ]
    assert [title.split()[0] for title in changed] == ["Renamed"] * 20


def test_the_genizas_people_and_places(load):
    for name, count in (("people", 2063), ("places", 561)):
        path = reference_path(f"catalogues/geniza_{name}.csv")
        assert f"{count} created, 0 updated, 0 unchanged, 0 flagged" in load(None, name=path)
        assert f"0 created, 0 updated, {count} unchanged" in load(None, name=path)
    assert (Person.objects.count(), Record.objects.count()) == (2063, 0)
    abnud = Place.objects.get(name="Abnūd")
    assert (abnud.latitude, abnud.longitude) == pytest.approx(
        (26 + 3 / 60 + 2 / 3600, 32 + 47 / 60 + 16 / 3600)
    )
