from django.core.files.uploadedfile import SimpleUploadedFile

from archive import history
from archive.models import Record
from tests.archive.admin.forms import edit_url, submit
from tests.pictures import add_scan, plain, widths


def files(**contents):
    return [SimpleUploadedFile(f"{name}.png", content) for name, content in contents.items()]


def test_many_scans_come_with_a_new_record_in_the_order_of_their_names(admin_client):
    chosen = files(ms5_10r=plain(3), ms5_2v=plain(2), ms5_2r=plain(1))
    submit(admin_client, "/admin/archive/document/add/", {"title": "A book", "scans-many": chosen})
    record = Record.objects.get()
    assert widths(record) == [1, 2, 3]
    assert [one["caption"] for one in history.revisions_of(record).get().state["scans"]] == [
        "2r",
        "2v",
        "10r",
    ]


def test_one_save_moves_deletes_and_adds_and_can_be_reverted(admin_client, make_record):
    record = make_record()
    for width in (1, 2, 3, 4):
        add_scan(record, content=plain(width), caption=str(width))
    before = history.commit(record)
    changes = {
        "scans-3-place": 1,
        "scans-0-place": 3,
        "scans-1-DELETE": "on",
        "scans-many": files(a=plain(5)),
    }
    submit(admin_client, edit_url(record), changes)
    assert widths(record) == [4, 3, 1, 5]
    assert [scan.caption for scan in record.scans.all()] == ["4", "3", "1", ""]
    assert widths(history.revert(before)) == [1, 2, 3, 4]


def test_each_bad_file_among_many_is_named_and_the_text_stays(admin_client, make_record):
    chosen = files(good=plain(1), cut=plain(9)[:50], page=b"<html>")
    page = submit(
        admin_client, edit_url(record := make_record()), {"title": "Typed", "scans-many": chosen}
    ).text
    for words in ("cut.png: The image is damaged", "page.png: A scan must be", "Choose them again", "Typed"):
        assert words in page
    assert widths(record) == []


def test_a_damaged_file_in_a_row_of_its_own_is_kept_with_a_warning(admin_client, make_record):
    changes = {"scans-TOTAL_FORMS": 1, "scans-0-file": files(cut=plain(9)[:50])}
    assert "only as a download" in submit(admin_client, edit_url(record := make_record()), changes).text
    assert record.scans.count() == 1


def test_a_reader_sees_the_scans_and_cannot_add_any(client, make_user, make_record):
    add_scan(record := make_record(published=False))
    client.force_login(make_user("view_document"))
    page = client.get(edit_url(record)).text
    assert ("/full/80,60/0/default.jpg" in page, "scans-many" in page) == (True, False)
    assert submit(client, edit_url(record), {"scans-many": files(a=plain(1))}).status_code == 403
