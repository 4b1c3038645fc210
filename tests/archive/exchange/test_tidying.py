"""Imported data is shown as a reader would have it."""

import pytest

from archive.models import Collection, Place, Record
from archive.text.labels import in_words, label_of
from tests.archive.exchange.shown import sections


@pytest.mark.parametrize(
    "place",
    ["Unknown place of origin", "unknown", "[S.l.]", "Place of production not identified", "نامعلوم", "n/a"],
)
def test_an_unknown_place_is_none(load, place):
    load(f"id,title,place\na,Deed,{place}\nb,Bill,Unknown village near Yazd\n")
    assert [one.name for one in Place.objects.all()] == ["Unknown village near Yazd"]


def test_subjects_are_one_with_or_without_a_full_stop(load):
    load("id,title,subjects\na,Deed,Poetry.; poetry; Washington D.C.\nb,Bill,Poetry\n")
    assert [one.subjects for one in Record.objects.order_by("pk")] == [
        ["Poetry", "Washington D.C."],
        ["Poetry"],
    ]


def test_a_collection_is_not_called_just_library(load):
    load("id,title,repository,institution\na,A,Library,Trinity College\nb,B,Library,Malek Library\n")
    assert [one.name for one in Collection.objects.all()] == ["Malek Library", "Trinity College, Library"]


def test_the_codes_of_tei_are_spelt_out(load):
    load(
        """<msDesc xml:id="m1"><physDesc><objectDesc><supportDesc material="chart"/></objectDesc><handDesc>
        <handNote script="nasta_liq"/><handNote script="grc"/><handNote script="square_kufic"/>
        </handDesc></physDesc></msDesc>""",
        name="a.xml",
    )
    shown = sections(Record.objects.get())["physical description"].splitlines()
    assert shown == ["paper", "script: nastaʿlīq", "script: Ancient Greek", "script: square kufic"]


def test_a_list_of_places_leaves_its_databases_own_columns_out(load):
    load("name,coordinates,is_region,geographic_area,related_documents_count\nRayy,,N,Jibal,4\nFars,,Y,,0\n")
    assert dict(Place.objects.values_list("name", "description")) == {
        "Rayy": "Geographic area: Jibal",
        "Fars": "Region",
    }


def test_names_and_values_of_extra_fields():
    names = ("archivistNote", "scribe_name", "OCLC_number", "_", "شماره_قفسه")
    assert list(map(label_of, names)) == ["Archivist note", "Scribe name", "OCLC number", "_", "شماره قفسه"]
    assert label_of("idno (former)") == "Other number (former)"
    assert in_words([{"is_sealed": True, "by": None}, "N", 0]) == "Is sealed: yes · no · 0"
