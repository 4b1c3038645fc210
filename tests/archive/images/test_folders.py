import io
from pathlib import PurePath

import pytest
from django.core.management import CommandError, call_command

from archive import history
from archive.images import naming
from archive.images.matching import Names
from archive.models import Record
from archive.records import Writer
from tests.pictures import plain, widths


@pytest.fixture
def attach(tmp_path, settings):
    """attach({"MS 1.png": 5}, "--dry-run") adds files of these widths to the folder, and gives the report."""
    settings.MEDIA_ROOT = tmp_path / "uploads"

    def run(files, *options):
        for name, content in files.items():
            (path := tmp_path / "scans" / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(plain(content) if isinstance(content, int) else content)
        call_command("attach_images", tmp_path / "scans", *options, stdout=(report := io.StringIO()))
        return report.getvalue()

    return run


def test_files_find_their_records(make_record):
    shelfmarks = ["T-S 13J1.2", "T-S 1.23", "MS 12", "MS 12.3", "نسخه ۴۵", "ENA 1 + ENA 2", "Or. 5", "Or. 5"]
    for shelfmark in shelfmarks:
        make_record(shelfmark=shelfmark)
    make_record(shelfmark="MS 12", parent=Record.objects.get(shelfmark="MS 12"))
    make_record(shelfmark="F/1", parent=make_record(shelfmark="F", level="fonds"))
    make_record(identifier="7")
    expected = {
        "ts_13j1_2.jpg": ["T-S 13J1.2"],
        "T-S 13J1.2v.jpg": ["T-S 13J1.2"],
        "T-S-013-J-001-002_0004_f2v.jpg": ["T-S 13J1.2"],
        "T-S/13J1.2 (2).jpg": ["T-S 13J1.2"],
        "T-S/13J1.2/DSC_0042.jpg": ["T-S 13J1.2"],
        "T-S 12.3.jpg": [],
        "T-S 13J1.23.jpg": [],
        "MS 123.jpg": [],
        "MS 12a.jpg": [],
        "MS 12 bis_1r.jpg": [],
        "MS_12_4_1r.jpg": [],
        "MS 12_004_1r_master.jpg": ["MS 12"],
        "MS 12.4.jpg": [],
        "MS 12.4_recto.jpg": [],
        "MS 12 f. 3v.jpg": ["MS 12"],
        "MS 12_4.jpg": ["MS 12"],
        "MS 12 front cover.jpg": ["MS 12"],
        "MS_12.3.jpg": ["MS 12.3"],
        "MS_12_3_1r.jpg": ["MS 12.3"],
        "MS_12_3.jpg": ["MS 12.3", "MS 12"],
        "MS 12/7.jpg": ["MS 12"],
        "7.jpg": ["7"],
        "F_1.jpg": ["F/1"],
        "نسخه_45_پشت.jpg": ["نسخه ۴۵"],
        "ENA 2.jpg": ["ENA 2"],
        "or5.jpg": ["Or. 5", "Or. 5"],
    }
    names = Names()
    assert {
        name: [one.name for one in names.matches(PurePath("scans", name))] for name in expected
    } == expected


@pytest.mark.parametrize(
    "order",
    [
        "cover front, 1r, 1v, f2r, 002v, 10 recto, 10 verso, back cover",
        "1 front, 1 back, 2a, 2b",
        "۱ رو, ۱ پشت, ۲ رو, ۱۰ رو",
        "IMG_9, IMG_10, img_11",
    ],
)
def test_pages_are_in_natural_order(order):
    names = order.split(", ")
    backwards = names[::-1]
    assert sorted(backwards, key=lambda name: naming.page_order(naming.tokens(name))) == names


def test_a_folder_is_attached_once_and_reported(make_record, attach, tmp_path):
    record = make_record(shelfmark="MS 1")
    for identifier in "ab":
        make_record(shelfmark="MS 2", identifier=identifier)
    files = {
        "MS 1_10r.png": 3,
        "ms1-2v.png": 2,
        "MS 1_2r.PNG": 1,
        "MS 1_3r.png": plain(9)[:50],
        "MS 2.png": 4,
    }
    files |= {"MS 3.png": 5, "notes.txt": b"x", ".DS_Store": b"x"}
    summary = "3 attached, 1 unmatched, 1 ambiguous, 1 refused, 1 not images.\n"
    assert attach(files, "--dry-run").endswith(f"nothing stored: {summary}")
    assert (widths(record), (tmp_path / "uploads").exists()) == ([], False)
    report = attach({})
    assert report.endswith(summary)
    assert "MS 3.png: unmatched" in report
    assert "MS 2.png: ambiguous: it may be MS 2 [a] or MS 2 [b]" in report
    assert "MS 1_3r.png: refused: The image is damaged" in report
    assert widths(record) == [1, 2, 3]
    assert [scan.caption for scan in record.scans.all()] == ["2r", "2v", "10r"]
    assert "0 attached, 3 already there" in attach({})
    attached, before = history.revisions_of(record)
    assert widths(history.revert(before)) == []
    assert widths(history.revert(attached)) == [1, 2, 3]
    assert "2 attached" in attach({}, "--share")


def test_a_second_run_fills_gaps_and_respects_the_editor(make_record, attach):
    record = make_record(identifier="x")
    attach({"x/2.png": 2, "x/4.png": 4, "x/6.png": 6, "x/7.png": 7})
    two, four, six, _seven = history.snapshot(record)["scans"]
    Writer().edit([record.pk], lambda held: {"scans": [two, six, four]})
    assert "3 attached, 3 already there, 1 removed earlier" in attach(
        {"x/1.png": 1, "x/3.png": 3, "x/5.png": 5}
    )
    assert widths(record) == [1, 2, 3, 6, 4, 5]


def test_two_pages_that_look_the_same_are_two_pages(make_record, attach):
    record = make_record(identifier="x")
    attach({"x_1r.png": 1, "x_1v.png": 9, "x_2r.png": 2, "x_2v.png": 9})
    assert "0 attached, 4 already there" in attach({})
    assert widths(record) == [1, 9, 2, 9]


def test_a_missing_folder_is_named(attach):
    with pytest.raises(CommandError, match="scans is not a folder"):
        attach({})
