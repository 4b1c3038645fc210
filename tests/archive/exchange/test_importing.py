import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError

from archive import history
from archive.exchange import importing, limits
from archive.models import Dating, Record, Revision
from tests.archive.admin.forms import served, submit


def test_an_unreadable_date_is_imported_flagged_and_reported_by_row(load):
    report = load("id,date\na,471 AH\nb,12 Blorp 1300\n")
    assert "row 3, b: “12 Blorp 1300”: The word “Blorp” is not known" in report
    assert "2 created, 0 updated, 0 unchanged, 1 flagged" in report
    assert Dating.objects.get(record__identifier="b").text == "12 Blorp 1300"


def test_a_dry_run_reports_and_stores_nothing(load):
    assert "1 created" in load("id,place,date\na,Rayy,471 AH\n", "--dry-run")
    assert not Record.objects.exists()
    assert not Revision.objects.exists()


def test_a_fault_in_a_late_batch_undoes_the_early_ones(load, monkeypatch):
    monkeypatch.setattr(importing, "_BATCH_ROWS", 1)
    with pytest.raises(CommandError, match="row 4: “identifier” is longer"):
        load(f"id,date\na,471 AH\nb,472 AH\n{'c' * 300},473 AH\n")
    assert not Record.objects.exists()


def test_an_imported_record_is_what_the_orm_would_have_saved(load, make_record):
    load("id,title,date,subjects\na,Deed,Friday 9 Ramadan 471,x; y\n", "--publish")
    imported, saved = (
        Record.objects.get(),
        make_record("Friday 9 Ramadan 471", title="Deed", subjects=["x", "y"]),
    )
    differing = {"id", "record_id", "identifier", "created", "modified", "search_text", "imported"}
    for model, rows in ((Record, [imported, saved]), (Dating, [imported.datings.get(), saved.datings.get()])):
        first, second = (model.objects.filter(pk=row.pk).values().get() for row in rows)
        assert {name for name in first if first[name] != second[name]} <= differing
    assert history.revisions_of(imported).get().state == history.snapshot(imported)


def test_importing_again_updates_and_keeps_the_editors_work(load):
    load("id,title,date,box\na,Deed,471 AH,7\nb,Letter,500 AH,8\n")
    record = Record.objects.get(identifier="a")
    Dating.objects.create(record=record, text="1079 CE", role="inferred")
    Record.objects.filter(pk=record.pk).update(description="By hand", published=True)
    dating = record.datings.first()
    dating.override_text = "9 Ramadan 471"
    dating.save()

    assert "0 created, 0 updated, 2 unchanged" in load(
        "id,title,date,box\na,Deed,471 AH,7\nb,Letter,500 AH,8\n"
    )
    assert "0 created, 2 updated" in load("id,title,date,shelf\na,Sale,472 AH,3\nb,Letter,,\n")
    record.refresh_from_db()
    assert (record.title, record.description, record.published) == ("Sale", "By hand", True)
    assert record.extra == {"box": "7", "shelf": "3"}
    assert list(record.datings.values_list("text", "override_text")) == [
        ("472 AH", "9 Ramadan 471"),
        ("1079 CE", ""),
    ]
    assert not Dating.objects.filter(record__identifier="b").exists()
    assert history.revisions_of(record).count() == 2


def test_rows_without_identifiers_are_neither_merged_nor_duplicated(load):
    content = "title,date\nReceipt,471 AH\nReceipt,471 AH\nReceipt,472 AH\n"
    assert "3 created" in load(content)
    assert "0 created, 0 updated, 3 unchanged" in load(content.replace(",", ";"))


def test_map_and_calendar(load):
    load("no,heading text,written\n5,Deed,471/9/9\n", "--map", "identifier=no", "--map", "title=Heading Text",
         "--map", "date=written", "--calendar", "hijri")  # fmt: skip
    assert Record.objects.values_list("identifier", "title", "sort_earliest").get() == ("5", "Deed", 2115236)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--map", "colour=id"], "no field"),
        (["--map", "date=when"], "no column"),
        (["--calendar", "x"], "no calendar"),
    ],
)
def test_a_bad_option_is_named(load, arguments, cause):
    with pytest.raises(CommandError, match=cause):
        load("id,date\n1,471\n", *arguments)


def test_year_month_and_day_in_columns(load):
    load("سال,ماه,روز\n471,9,9\n471,رمضان,\n471,9,\n9,3,\n57,11,22\n", "--calendar", "hijri")
    assert [dating.earliest for dating in Dating.objects.order_by("pk")] == [
        2115236,
        2115228,
        2115228,
        None,
        None,
    ]


def test_values_that_do_not_fit_are_kept_as_extra_fields(load):
    assert "1 flagged" in load(f"id,kind,type,date\na,letter,{'x' * 300},471 AH\n")
    assert Record.objects.get().extra == {"kind": "letter", "type": "x" * 300}


@pytest.mark.parametrize(
    ("evidence", "arguments", "earliest", "said"),
    [
        ("9 Ramadan 471,1079-03-15\n", [], 2115236, "Julian before 1582, as the dates"),
        ("9 Ramadan 471,1079-03-21\n", [], 2115230, "Gregorian throughout"),
        ("", [], 2115236, "assumed to be Julian"),
        ("", ["--conversions", "proleptic"], 2115230, "1 created"),
    ],
)
def test_conversions_are_julian_or_proleptic(load, evidence, arguments, earliest, said):
    assert said in load(f"date,conversion\nBlorp,1079-03-15\n{evidence}", *arguments)
    assert Dating.objects.values_list("earliest", "basis").get(text="Blorp") == (earliest, "conversion")


def test_a_terminal_is_asked_about_conversions(load, monkeypatch):
    for stream in ("stdin", "stdout"):
        monkeypatch.setattr(f"sys.{stream}.isatty", lambda: True)
    monkeypatch.setattr("builtins.input", lambda question: "p")
    load("date,conversion\nBlorp,1079-03-21\n")
    assert Dating.objects.get().earliest == 2115236


@pytest.mark.parametrize(
    ("row", "arguments", "calendar"),
    [
        ("19 Adar 1427,Seleucid,1116-03-05", [], "seleucid-hebrew"),
        ("15 Adar 1390,Seleucid,1079-03-15", [], "seleucid"),
        ("15 Kislev 1500,Seleucid,", [], "seleucid-hebrew"),
        ("1427,Seleucid,", [], "seleucid"),
        ("1427,Seleucid,", ["--calendar-name", "Seleucid=seleucid-hebrew"], "seleucid-hebrew"),
    ],
)
def test_which_seleucid(load, row, arguments, calendar):
    load(f"date,calendar,conversion\n{row}\n", *arguments)
    assert Dating.objects.values_list("read_calendar", "status").get() == (calendar, "read")


def upload(client, content):
    file = SimpleUploadedFile("deeds.csv", content.encode())
    return client.post("/admin/archive/record/import/", {"uploads": file}, follow=True)


def test_the_admin_previews_asks_and_then_commits(admin_client):
    preview = upload(admin_client, "id,caption,date,calendar,conversion\na,Deed,415,Kharaji,1079-03-15\n")
    url = preview.redirect_chain[-1][0]
    assert "1 created" in preview.text
    assert "Say below" in submit(admin_client, url, {"commit": "1"}).text
    assert not Record.objects.exists()

    choices = {"commit": "1", "column_title": "caption", "conversions": "julian", "publish": "on"}
    assert "The import is done" in submit(admin_client, url, choices).text
    assert Record.objects.values_list("title", "published", "sort_earliest").get() == ("Deed", True, 2115236)
    assert Revision.objects.get().user.username == "admin"
    assert admin_client.get(url).status_code == 404


def test_the_admin_commits_what_it_previewed_of_a_column_in_doubt(admin_client):
    preview = upload(admin_client, "id,title,access\na,Deed,yes\n")
    assert "means open or closed" in preview.text
    submit(admin_client, preview.redirect_chain[-1][0], {"commit": "1", "publish": "on"})
    assert not Record.objects.get().published


def test_the_admin_lets_unknown_columns_be_mapped(admin_client):
    refused = upload(admin_client, "a,b\nDeed,471 AH\n")
    url = refused.redirect_chain[-1][0]
    assert "No column was recognised" in refused.text
    assert "column_date" in served(admin_client, url)
    submit(admin_client, url, {"commit": "1", "column_title": "a", "column_date": "b"})
    assert Record.objects.get().sort_earliest == 2114992


def test_an_upload_has_a_limit(admin_client, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UPLOAD_MB", 0)
    assert "An upload can be at most" in upload(admin_client, "id\n1\n").text
