"""The archive's own fields: on the form, the page and the search, and in files."""

import csv
import io

import pytest

from archive.exchange.exporting import FORMATS
from archive.models import Field, Record
from tests.archive.admin.forms import edit_url, served, submit
from tests.archive.exchange.test_exports_coming_back import through_a_spreadsheet
from tests.archive.exchange.test_round_trip import exported

TYPED = {
    "price": "۱٬۲۰۰",
    "condition": "poor",
    "acquired": "۱ فروردین ۱۳۹۰",
    "web": "https://example.org/a",
    "donor": "Malek",
}


@pytest.fixture
def fields(db):
    made = [
        Field.objects.create(name="price", label="Price in toman", type="number"),
        Field.objects.create(name="condition", type="choice", choices=["good", "poor"]),
        Field.objects.create(name="acquired", type="date"),
        Field.objects.create(name="web", type="link"),
        Field.objects.create(name="donor", private=True),
    ]
    return {one.name: f"field_{one.pk}" for one in made}


def identifiers(client, **search):
    return [one["identifier"] for one in client.get("/api/v1/records/", search).json()["results"]]


def test_typed_on_the_form_and_then_shown_and_found(admin_client, client, make_record, fields):
    record, _other = make_record(identifier="deed"), make_record(extra={"condition": "good"})
    typed = {fields[name]: text for name, text in TYPED.items()}
    submit(admin_client, edit_url(record), typed | {"extra": "Box: 7: top\r\nis_sealed: N"})
    assert Record.objects.get(pk=record.pk).extra == TYPED | {
        "price": 1200,
        "Box": "7: top",
        "is_sealed": "N",
    }
    page = client.get(record.get_absolute_url()).text
    for shown in (
        "Price in toman",
        "1200",
        "/?condition=poor",
        "21 March 2011",
        'href="https://example.org/a"',
        "<bdi>Is sealed</bdi></dt><dd><bdi>no<",
    ):
        assert shown in page
    assert identifiers(client, q="1200") == identifiers(client, condition="poor") == ["deed"]
    assert (identifiers(client, q="malek"), identifiers(admin_client, q="malek")) == ([], ["deed"])
    assert [one["value"] for one in client.get("/api/v1/facets/").json()["condition"]] == ["good", "poor"]
    assert 'data-facet="condition"' in client.get("/?q=").text
    assert "<h2>1 record</h2>" in client.get("/?condition=poor").text


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("price", "100 toman", "a number alone"),
        ("price", "nan", "a number alone"),
        ("condition", "fine", "good, poor"),
        ("acquired", "1310/05/12", "ambiguous"),
        ("web", "javascript:alert(1)", "valid URL"),
    ],
)
def test_a_value_of_another_type(
    admin_client, api, admin_user, client, make_record, load, fields, name, value, cause
):
    assert cause in submit(admin_client, edit_url(make_record()), {fields[name]: value}).text
    api.force_authenticate(admin_user)
    assert cause in api.post("/api/v1/records/", {"extra": {name: value}}).json()["extra"][name][0]
    assert cause in load(f"id,title,{name}\nkept,Deed,{value}\n", "--publish")
    kept = Record.objects.get(identifier="kept")
    assert 'href="javascript' not in client.get(kept.get_absolute_url()).text
    submit(admin_client, edit_url(kept), {"title": "Sale"})
    assert Record.objects.values_list("title", "extra").get(pk=kept.pk) == ("Sale", {name: value})


@pytest.mark.parametrize(
    "extra",
    [
        {"a": "two\nlines"},
        {"a: b": "c"},
        {"a": [1, None], "price": 0},
        {"{": " x"},
        {"a": ""},
        {"price": None},
    ],
)
def test_saving_the_form_untouched_changes_nothing(admin_client, make_record, fields, extra):
    record = make_record(extra=extra)
    submit(admin_client, edit_url(record), {})
    assert Record.objects.values_list("extra", "version").get() == (extra, record.version)


def test_an_emptied_input_removes_its_value_and_a_missing_one_does_not(admin_client, make_record, fields):
    url = edit_url(make_record(extra={"price": 5, "donor": "Malek"}))
    submit(admin_client, url, {fields["price"]: "", fields["donor"]: None, "extra": '{"box": 7}'})
    assert Record.objects.get().extra == {"donor": "Malek", "box": 7}
    assert "or all as JSON" in submit(admin_client, url, {"extra": "a: 1\na: 2"}).text


def test_a_reader_is_shown_the_values(client, make_user, make_record, fields):
    client.force_login(make_user("view_document"))
    assert "Malek" in client.get(edit_url(make_record(extra={"donor": "Malek"}))).text


def test_columns_in_import_and_export(load, client, fields):
    load('ID,Title,PRICE IN TOMAN,Condition,Donor\na,Deed,"1,200",GOOD,Malek\n', "--publish")
    record = Record.objects.get()
    assert (record.extra, record.involvements.count()) == (
        {"price": 1200, "condition": "good", "donor": "Malek"},
        0,
    )
    (row,) = csv.DictReader(io.StringIO(client.get("/export/csv/").getvalue().decode("utf-8-sig")))
    assert {name: cell for name, cell in row.items() if name.startswith("extra:")} == {
        "extra:price": "1200",
        "extra:condition": "good",
        "extra:acquired": "",
        "extra:web": "",
    }
    for format in FORMATS:
        assert "1 unchanged" in load(exported(format), name="export")
    load(through_a_spreadsheet(exported("csv"), lambda row: row | {"extra:price": "7"}))
    assert str(Record.objects.get().extra["price"]) == "7"


@pytest.mark.parametrize("column", ["phone", "تلفن اهداکننده ۲", 'a "b".c', "7"])
def test_an_imported_column_is_hidden_for_all_records_at_once(load, admin_client, client, column):
    csv.writer(text := io.StringIO()).writerows(
        [["id", "title", column], ["a", "Deed", "0912"], ["b", "Bill", "0935"]]
    )
    load(text.getvalue(), "--publish")
    assert identifiers(client, q="0912") == ["a"]
    assert admin_client.get(url := "/admin/archive/field/columns/").context["columns"] == [
        (column, 2, "0935")
    ]
    assert admin_client.post(url, {"hide": column}, follow=True).context["columns"] == []
    assert (identifiers(client, q="0912"), identifiers(admin_client, q="0912")) == ([], ["a"])
    assert "0912" not in client.get("/api/v1/records/").text
    assert "2 unchanged" in load(text.getvalue(), "--publish")


def test_an_imported_column_is_made_a_facet(load, admin_client, client):
    load("id,title,order\na,Deed,royal\nb,Bill,local\n", "--publish")
    url = "/admin/archive/field/add/?name=order"
    assert served(admin_client, url)["choices"] == "local\r\nroyal"
    submit(admin_client, url, {"type": "choice"})
    assert identifiers(client, **{"extra.order": "royal"}) == ["a"]  # as `order` has another meaning


def test_a_private_field_cannot_be_got_rid_of_while_it_hides_values(
    api, admin_user, admin_client, make_record
):
    api.force_authenticate(admin_user)
    made = api.post("/api/v1/fields/", {"name": "phone", "private": True}).json()
    make_record(extra={"phone": "0912"})
    url = f"/api/v1/fields/{made['id']}/"
    assert (api.delete(url).status_code, api.patch(url, {"name": "other"}).status_code) == (409, 400)
    sent = {"action": "delete_selected", "_selected_action": made["id"], "post": "yes"}
    assert admin_client.post("/admin/archive/field/", sent).status_code == 403
    assert api.patch(url, {"type": "choice"}).json() == {"choices": ["Give at least one choice."]}
    assert (api.patch(url, {"private": False}).status_code, api.delete(url).status_code) == (200, 204)
