"""A collection's usual calendar in imports and exports."""

import pytest

from archive.exchange.exporting import FORMATS, export
from archive.models import Collection, Dating, Record


def readings():
    return dict(Dating.objects.values_list("text", "read_calendar"))


def test_an_import_into_the_collection_is_settled_by_it(load):
    Collection.objects.create(name="Qajar", calendar="hijri")
    report = load("title,date,collection\nDeed,1290,Qajar\nReceipt,1905,Qajar\n")
    assert readings() == {"1290": "hijri", "1905": "christian"}
    assert "0 flagged" in report


@pytest.mark.parametrize("format", FORMATS)
def test_it_travels_in_our_exports(load, make_record, format):
    make_record("1290", collection=Collection.objects.create(name="Qajar", calendar="solar-hijri"))
    file = b"".join(export(Record.objects.all(), format))
    Record.objects.all().delete()
    Collection.objects.all().delete()
    load(file, name=f"export.{FORMATS[format].suffix}")
    assert (Collection.objects.get().calendar, Dating.objects.get().calendar) == ("solar-hijri", "")
    assert readings() == {"1290": "solar-hijri"}
