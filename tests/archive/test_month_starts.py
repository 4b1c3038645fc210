from io import StringIO

import pytest
from django.core.management import CommandError, call_command

import calendars
from archive.models import Dating, Place, Revision
from calendars.models import AttestedMonthStart
from tests.archive.admin.forms import submit
from tests.reference import reference_path, reference_rows

HEADER = "hijri_year,hijri_month,gregorian_first_day\n"
TABULAR = 2454889  # 1 Rabi I 1430; Iran saw the crescent a day later, so it began on 27 February 2009


def run(*arguments):
    call_command(*map(str, arguments), stdout=(out := StringIO()))
    return out.getvalue()


@pytest.fixture
def load(db, tmp_path):
    def load_(rows, header=HEADER):
        (tmp_path / "starts.csv").write_text(header + rows)
        return run("import_month_starts", tmp_path / "starts.csv", "--table", "Iran")

    return load_


def test_irans_table_loads_as_it_is(db):
    path = reference_path("tables/iran_lunar_month_starts.csv")
    assert "2194 created" in run("import_month_starts", path, "--table", "iran")
    assert "2194 unchanged" in run("import_month_starts", path, "--table", "iran")
    for row in reference_rows("tables/iran_lunar_month_starts.csv"):
        reading = calendars.parse(f"{row['hijri_year']}/{row['hijri_month']}/1", "hijri-attested@iran")
        assert (reading.earliest, reading.margin) == (calendars.parse(row["gregorian_first_day"]).earliest, 0)


def test_an_attested_month_has_no_margin_and_others_fall_back_with_a_note(load):
    load("1430,3,2009-02-27\n")
    attested, other = (
        calendars.parse(text, "hijri-attested@iran") for text in ("23 Rabi I 1430", "1 Rajab 1420")
    )
    assert (attested.earliest, attested.margin, attested.notes) == (TABULAR + 23, 0, ())
    assert (other.earliest, other.margin) == (calendars.parse("1 Rajab 1420").earliest, 2)
    assert other.notes[0].code == "not-attested"
    assert calendars.parse("Rabi I 1430", "hijri-attested@iran").margin == 2  # its end is not on record
    assert calendars.parse("Friday 23 Rabi I 1430", "hijri-attested@iran").has_conflict
    assert "hijri-attested@iran" in dict(calendars.menu()[1][1])


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("1430,4,2009-04-27\n", "row 3: This day is 30 days"),
        ("1430,3,2009-02-26\n", "row 3: This month has another first day in row 2"),
        ("1430,13,2009-12-18\n", "row 3: .* no month 13"),
        ("1430,4,soon\n", "row 3: .*soon"),
        ("1430,4,2009-03-25\n", "a month of 26 days"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_loaded(load, rows, cause):
    with pytest.raises(CommandError, match=cause):
        load("1430,3,2009-02-27\n" + rows)
    assert not AttestedMonthStart.objects.exists()


def test_renormalize_shows_first_then_changes_and_leaves_overrides(load, make_record):
    calendar = "hijri-attested@iran"
    plain = make_record({"text": "1 Rabi I 1430", "calendar": calendar}, identifier="plain")
    overridden = make_record(
        {"text": "1430 AH", "override_text": "1 Rabi I 1430", "override_calendar": calendar}
    )
    load("1430,3,2009-02-27\n")

    shown = run("renormalize", "--dry-run")
    assert "plain  “1 Rabi I 1430”: 26 February 2009 CE ±2 -> 27 February 2009 CE ±0" in shown
    assert "would change: 1." in shown
    assert plain.datings.get().earliest == TABULAR

    run("renormalize")
    plain.refresh_from_db()
    assert (plain.datings.get().earliest, plain.sort_earliest) == (TABULAR + 1, TABULAR + 1)
    overridden.datings.get().save()
    assert overridden.datings.get().earliest == TABULAR
    assert "changed: 0." in run("renormalize")


def test_month_starts_are_edited_in_the_admin_with_history(admin_client):
    url, month = "/admin/calendars/attestedmonthstart/add/", {"table": "iran", "year": 1430, "month": 3}
    assert "one certain day" in submit(admin_client, url, {**month, "first_day": "1 Rabi I 1430"}).text
    assert "27 February 2009" in submit(admin_client, url, {**month, "first_day": "۹ اسفند ۱۳۸۷"}).text
    assert Revision.objects.get().state["first_day"] == TABULAR + 1


def test_a_change_of_place_reads_the_dates_again(make_record):
    place = Place.objects.create(name="London")
    record = make_record("1 May 1700", place=place)
    gregorian = Dating.objects.get().earliest
    place.region = "gb"
    place.save()
    assert Dating.objects.get().earliest == gregorian + 11
    record.place = None
    record.save()
    assert Dating.objects.get().earliest == gregorian
