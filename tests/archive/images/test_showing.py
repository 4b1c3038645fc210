"""Files of every kind, as the image service shows them."""

import io
import random
import threading
import time
import zipfile

import pytest
from django.db import connection
from django.template.loader import render_to_string
from PIL import Image

from archive.iiif import service
from archive.images import cache, decoding, errors, storing, turns
from archive.images.direction import direction_of
from archive.images.pages import cover_of, pages_in
from archive.models import Record, Scan
from archive.models.record import links_for
from archive.site import backups
from tests.pictures import BLUE, GREEN, QUARTERS, RED, WHITE, add_scan, encoded, quartered, quarters_of

NOISE = Image.frombytes("L", (400, 400), random.Random(1).randbytes(160_000))


@pytest.fixture(autouse=True)
def _own_uploads(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path


def fetch(client, page, request="full/max/0/default.png"):
    response = client.get(f"{page.service}/{request}")
    assert response.status_code == 200, response.text
    return Image.open(io.BytesIO(response.content))


def from_vips(change, **options):
    return change(decoding.vips().Image.pngload_buffer(encoded(quartered(1200, 900)))).tiffsave_buffer(
        **options
    )


def with_clear_quarter():
    image = quartered().convert("RGBA")
    image.paste((0, 0, 0, 0), (40, 30, 80, 60))
    return encoded(image)


FILES = {
    "plain.jpg": lambda: encoded(quartered(), "JPEG"),
    "cmyk.jpg": lambda: encoded(quartered().convert("CMYK"), "JPEG"),
    "cmyk.tif": lambda: encoded(quartered().convert("CMYK"), "TIFF"),
    "bad-profile.jpg": lambda: encoded(quartered(), "JPEG", icc_profile=b"no profile"),
    "palette.gif": lambda: encoded(quartered(), "GIF"),
    "plain.webp": lambda: encoded(quartered(), "WEBP"),
    "clear.png": with_clear_quarter,
    "16-bit.tif": lambda: from_vips(lambda image: image.colourspace("rgb16")),
    "lab.tif": lambda: from_vips(lambda image: image.colourspace("lab")),
    "pyramid.tif": lambda: from_vips(lambda image: image, pyramid=True, tile=True, bigtiff=True),
}


@pytest.mark.parametrize("name", FILES)
def test_each_kind_of_file_is_one_page_in_its_colours(client, make_record, name):
    (page,) = pages_in(add_scan(make_record(), name, FILES[name]()))
    assert quarters_of(fetch(client, page)) == QUARTERS


def test_sixteen_bit_grey_is_scaled_and_not_clipped(client, make_record):
    content = encoded(Image.new("I;16", (20, 20), 0x4000), "TIFF")
    (page,) = pages_in(add_scan(make_record(), "grey.tif", content))
    assert fetch(client, page).convert("L").getpixel((5, 5)) == pytest.approx(0x40, abs=2)


@pytest.mark.parametrize(("name", "format"), [("a.jpg", "JPEG"), ("a.tif", "TIFF")])
def test_a_photograph_is_shown_upright_and_without_its_metadata(client, make_record, name, format):
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x013B: "A private name"})  # to be turned clockwise; the artist
    (page,) = pages_in(add_scan(make_record(), name, encoded(quartered(2000, 300), format, exif=exif)))
    assert page.size == (300, 2000)
    for size in ("max", ",100"):  # from the pyramid, and from the preview
        shown = fetch(client, page, f"full/{size}/0/default.jpg")
        assert quarters_of(shown) == [BLUE, RED, WHITE, GREEN]
        assert shown.width < shown.height
        assert not shown.getexif()


def test_a_tiffs_pages_are_pages_whatever_their_sizes(client, make_record):
    more = [Image.new("RGB", (40, 30), GREEN), Image.new("1", (30, 50), 1)]
    content = encoded(quartered(), "TIFF", save_all=True, append_images=more)
    pages = pages_in(add_scan(make_record(), "book.tif", content, caption="Quire"))
    assert [(page.size, page.caption) for page in pages[1:]] == [
        ((40, 30), "Quire (2)"),
        ((30, 50), "Quire (3)"),
    ]
    assert [quarters_of(fetch(client, page))[0] for page in pages] == [RED, GREEN, WHITE]


def test_a_tile_has_the_scans_own_detail(client, make_record):
    scan = Image.new("L", (4001, 1001), 255)
    scan.paste(0, (3700, 0, 3701, 1001))
    (page,) = pages_in(add_scan(make_record(), content=encoded(scan)))
    tile = fetch(client, page, "3584,512,512,512/max/0/gray.png")
    assert tile.size == (417, 489)
    assert [tile.getpixel((x, 9)) < 60 for x in (115, 116, 117)] == [False, True, False]
    assert fetch(client, page, "3072,0,929,1001/465,501/0/default.jpg").size == (465, 501)


@pytest.mark.parametrize("format", ["JPEG", "PNG", "TIFF", "GIF", "WEBP"])
def test_a_file_cut_short_is_an_error_and_is_not_read_twice(client, make_record, monkeypatch, format):
    whole = encoded(NOISE, format)
    scan = add_scan(record := make_record(), f"a.{format}", whole[: len(whole) * 9 // 10])
    for _ in range(2):
        if page := cover_of(record):
            response = client.get(page.thumbnail)
            assert (response.status_code, "damaged" in response.text) == (422, True)
        else:
            assert "damaged" in client.get(record.get_absolute_url()).text
        monkeypatch.setattr(decoding, "_load", None)
    assert client.get(scan.get_absolute_url()).status_code == 200


def test_damage_in_a_jpegs_last_rows_is_found(client, make_record):
    content = encoded(NOISE.resize((2400, 900), Image.Resampling.NEAREST), "JPEG")[:-600]
    (page,) = pages_in(add_scan(make_record(), "a.jpg", content))
    assert client.get(f"{page.service}/0,0,512,512/max/0/default.jpg").status_code == 422
    with pytest.raises(errors.ImageError, match="damaged"):
        storing.check_file(page.path, "image/jpeg")


def test_a_scan_over_the_limit_is_a_download_until_the_limit_is_raised(client, make_record, settings):
    add_scan(record := make_record(), content=encoded(Image.new("1", (1001, 1000))))
    settings.TARIKH_MAX_MEGAPIXELS = 1
    assert "over 1 megapixels" in client.get(record.get_absolute_url()).text
    settings.TARIKH_MAX_MEGAPIXELS = 2
    assert cover_of(record).size == (1001, 1000)


def test_a_file_that_must_be_decoded_whole_has_a_lower_limit(make_record, monkeypatch):
    monkeypatch.setattr(errors, "WHOLE_MEGAPIXELS", 0.001)
    assert pages_in(add_scan(make_record(), "a.jpg", encoded(quartered(), "JPEG")))
    with pytest.raises(errors.ImageError, match="progressive"):
        pages_in(add_scan(make_record(), "a.jpg", encoded(quartered(), "JPEG", progressive=True)))


def test_work_is_stopped_when_its_time_is_up(monkeypatch):
    monkeypatch.setattr(errors, "MAX_SECONDS", 0.05)
    endless = decoding.vips().Image.gaussnoise(30_000, 30_000)
    with pytest.raises(errors.ImageError, match="seconds"), decoding.in_time(endless):
        endless.avg()


@pytest.mark.parametrize("name", ["scans/ab/gone.png", "../secret_key", "/etc/hostname.png"])
def test_a_scan_that_an_import_only_named_is_said_to_be_missing(client, make_record, name):
    Scan.objects.create(record=(record := make_record()), file=name)
    assert "file is missing" in client.get(record.get_absolute_url()).text
    assert client.get(f"/iiif/{record.pk}/manifest.json").status_code == 404


def test_requests_add_nothing_to_the_cache_and_it_keeps_to_its_limit(client, make_record, settings):
    settings.TARIKH_IMAGE_CACHE_MB = 0.3
    pages = [pages_in(add_scan(make_record(), content=encoded(NOISE)))[0] for _ in range(5)]
    for page in pages:
        fetch(client, page)
    kept = sorted(cache.folder().glob("*/*"))
    assert 100_000 < sum(path.stat().st_size for path in kept) <= 0.3 * 2**20
    fetch(client, pages[-1], "1,2,30,40/7,/90/gray.jpg")
    assert sorted(cache.folder().glob("*/*")) == kept
    assert fetch(client, pages[0]).size == (400, 400)


@pytest.mark.skipif(connection.vendor != "sqlite", reason="the test may not open the database's copy")
def test_a_backup_holds_the_scan_and_nothing_derived(client, make_record, transactional_db):
    (page,) = pages_in(scan := add_scan(make_record()))
    fetch(client, page)
    backups.back_up(backup := io.BytesIO())
    assert [name for name in zipfile.ZipFile(backup).namelist() if "/" in name] == [scan.file.name]


@pytest.mark.slow
def test_a_tiff_written_as_one_huge_strip_is_read(client, make_record):
    if not decoding.vips().at_least_libvips(8, 17):
        pytest.skip("this libvips cannot be told to allow it")
    wide = NOISE.tobytes()[:8000]
    content = encoded(
        Image.frombytes("L", (8000, 7000), wide * 7000), "TIFF", compression="packbits", strip_size=2**30
    )
    (page,) = pages_in(add_scan(make_record(), "strip.tif", content))
    assert len(content) > 50 * 2**20
    assert fetch(client, page, "full/80,/0/default.jpg").size == (80, 70)


def test_large_answers_wait_their_turn_and_small_ones_do_not(client, make_record, monkeypatch):
    (page,) = pages_in(add_scan(make_record()))
    monkeypatch.setattr(turns, "WAIT_SECONDS", 0)
    with service._LARGE_ANSWERS.take():
        response = client.get(f"{page.service}/full/^3000,/0/default.jpg")
        assert (response.status_code, response["Retry-After"]) == (503, "5")
        assert fetch(client, page).size == (80, 60)


def test_only_so_many_may_wait():
    line, done = turns.Turns(at_once=1, waiting=1), []

    def wait():
        try:
            with line.take():
                done.append("served")
        except errors.BusyError:
            done.append("refused")

    threads = [threading.Thread(target=wait) for _ in range(2)]
    with line.take():
        for thread in threads:
            thread.start()
        while not done:
            time.sleep(0.01)
    for thread in threads:
        thread.join()
    assert done == ["refused", "served"]


def test_a_thumbnail_is_of_the_first_picture_and_costs_no_query(make_record, django_assert_num_queries):
    add_scan(record := make_record(), "first.pdf", b"%PDF-1.7")
    add_scan(record, content=encoded(quartered(480, 960)))
    record = Record.objects.with_parts(links_for(None)).get()
    with django_assert_num_queries(0):
        assert "/full/120,240/0/default.jpg" in render_to_string(
            "archive/parts/thumbnail.html", {"record": record}
        )


@pytest.mark.parametrize(
    ("fields", "is_from_the_right"),
    [
        *(({"language": name}, True) for name in ("Persian", "per", "fa-IR", "ota", "Judaeo-Arabic", "عربی")),
        ({"language": "Turkish, Ottoman"}, True),
        ({"language": "Turkish", "title": "ديوان"}, True),
        ({"language": "French, Persian", "title": "نامه"}, False),
        ({"title": "A letter", "transcription": "בשמך רחמנא"}, True),
        ({"title": "A letter"}, False),
        ({"parent": Record(language="Arabic"), "title": "Part 2"}, True),
        ({"language": "Persian", "extra": {"viewingDirection": "left-to-right"}}, False),
    ],
)
def test_pages_turn_as_the_book_does(fields, is_from_the_right):
    assert (direction_of(Record(**fields)) == "right-to-left") == is_from_the_right
