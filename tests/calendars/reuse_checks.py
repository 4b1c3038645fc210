"""Run by test_reuse.py, in the shell of the project that docs/reuse.md sets up."""

import copy
import sys

from django.contrib import admin
from django.core import serializers
from django.core.management import call_command
from django.db.models import F
from django.forms import modelform_factory
from django.template import Context, Template
from django.test import Client, RequestFactory
from library.forms import DeedForm
from library.models import Letter

from calendars import HistoricalDate

call_command("check", fail_level="WARNING")
call_command("makemigrations", check=True, dry_run=True)
first = Letter.objects.order_by("pk").first()
shown = Template('{% load calendars %}{{ letter.written.reading|in_calendar:"julian" }}')
assert shown.render(Context({"letter": first})) == "15 March 1079 Julian"


def found(**filters):
    return sorted(str(one.written) for one in Letter.objects.filter(**filters))


Letter.objects.all().delete()
texts = ["1 Ramadan 471", "before 400 AH", " 12  Ramadn ", "1300", None]
Letter.objects.bulk_create(Letter(written=text) for text in texts)
assert found(written__overlaps="5 March 1079") == ["1 Ramadan 471"]  # two days off, within the margin
assert found(written__overlaps="4 March 1079") == found(written__overlaps="2 Ramadan 471") == []
assert found(written__overlaps="not after 100 AH") == ["before 400 AH"]
assert Letter.objects.exclude(written__overlaps="471").count() == 4
assert found(written__isnull=False, written__margin__isnull=True) == [" 12  Ramadn "]
assert (
    found(written__text="1300") == found(written="1300") == found(written__earliest__gt=2400000) == ["1300"]
)

Letter.objects.filter(written__text="1300").update(written="1301")
moved = Letter.objects.get(written__overlaps="Rajab 1301")
moved.written = "1302"
Letter.objects.bulk_update([moved], ["written"])
assert found(written__overlaps="Rajab 1302") == ["1302"]
assert Letter.objects.values_list(F("written__margin"), "written").get(pk=moved.pk) == (2, moved.written)

before = list(Letter.objects.order_by("pk").values_list("written", flat=True))
for format in ("json", "xml"):
    dumped = serializers.serialize(format, Letter.objects.order_by("pk"))
    assert [one.object.written for one in serializers.deserialize(format, dumped)] == before
assert [one.error for one in before if one and not one.reading] != []
assert copy.deepcopy(before) == before

Form = modelform_factory(Letter, fields=["written"])
form = Form({"written_text": "1304/01/11", "written_calendar": "solar-hijri"})
assert form.save().written == HistoricalDate("1304/01/11", "solar-hijri")
assert not Form(form.data, instance=form.instance).has_changed()
assert "ambiguous" in Form({"written_text": "1304/01/11", "written_calendar": ""}).errors["written"][0]
untouched = Form({"written_text": "", "written_calendar": "hijri"})
assert (untouched.has_changed(), untouched.save().written) == (False, None)
in_admin = admin.ModelAdmin(Letter, admin.site).get_form(RequestFactory().get("/"))(instance=moved)
assert 'value="1302"' in str(in_admin)
assert '<option value="hijri" selected>' in str(in_admin)

assert DeedForm({"date": "471"}).is_valid()
assert 'data-preview="/dates/convert/preview/"' in str(DeedForm())
visitor = Client(headers={"host": "localhost"})
for page in ("convert/", "convert/preview/", "workbench/working/"):
    assert "15 March 1079" in visitor.get(f"/dates/{page}", {"date": "9 Ramadan 471"}).text, page
assert "archive" not in sys.modules
print("all checked")
