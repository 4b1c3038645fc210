import json
import zipfile
from itertools import pairwise

from tests.processes import POSTGRES, Site, scratch_database

FILL = """
from django.core.files.base import ContentFile
from archive import history
editor = User.objects.create_user("نسرین", password="a long password")
editor.groups.add(Group.objects.get(name="editor"))
Token.objects.create(user=editor)
AttestedMonthStart.objects.create(table="iran", year=1430, month=3, first_day=2454890)
record = Record.objects.get(identifier="demo-uhud")
Scan(record=record).file.save("page.png", ContentFile(b"a picture"))
history.commit(record, editor)
history.delete(Record.objects.latest("pk"), editor)
"""
AFTERWARDS = """
from django.contrib.auth.hashers import check_password
assert check_password("a long password", User.objects.get(username="نسرین").password)
assert Record.objects.create().pk > Revision.objects.get(action="deleted").object_id
"""


def contents(site):
    apps = ("archive", "calendars", "auth", "authtoken", "-e", "archive.requestcount")
    lines = site.run("dumpdata", *apps, "--format", "jsonl").splitlines()
    return sorted(map(canonical, lines))


def canonical(line):
    """PostgreSQL orders the keys of JSON in its own way."""
    return json.dumps(json.loads(line), sort_keys=True)


def test_a_backup_made_while_serving_restores_the_same_archive(tmp_path):
    """With PostgreSQL at hand, the archive goes from SQLite to it, to another of its databases, and back."""
    with scratch_database() as first, scratch_database() as second:
        urls = [None, first, second, None] if POSTGRES else [None, None]
        sites = [Site(tmp_path / str(number), url) for number, url in enumerate(urls)]
        with sites[0].serving("--demo") as server:
            sites[0].run("shell", "-v", "0", "-c", FILL)
            (found,) = server.get("/api/v1/records/", q="uhud", date="3 AH")["results"]
            sites[0].run("backup", "backup.zip")
        original = contents(sites[0])
        for old, new in pairwise(sites):
            new.run("restore", old.folder / "backup.zip")
            assert contents(new) == original
            with new.serving() as server:
                assert server.password is None
                (hit,) = server.get("/api/v1/records/", q="uhud", date="3 AH")["results"]
                assert hit["datings"] == found["datings"]
                assert server.get(hit["scans"][0]["url"].removeprefix(server.url)) == b"a picture"
                if new is not sites[-1]:
                    new.run("backup", "backup.zip")
            new.run("shell", "-v", "0", "-c", AFTERWARDS)
        assert "not empty" in new.run("restore", old.folder / "backup.zip", status=1)


def test_what_is_no_backup_is_refused(site):
    assert "no archive" in site.run("backup", "out.zip", status=1)
    with zipfile.ZipFile(site.folder / "other.zip", "w") as archive:
        archive.writestr("tarikh.sqlite3", "not a database at all, whatever its name may say")
        archive.writestr("scans/../../escaped", "x")
    assert "not a backup" in site.run("restore", "other.zip", status=1)
    assert not list(site.folder.rglob("escaped"))


def test_serve_backs_up_an_sqlite_archive_before_it_migrates(tmp_path):
    site = Site(tmp_path / "old")
    site.from_nothing = True
    (site.folder / "in.csv").write_text("title,date\nDeed,471 AH\n")
    site.run("import_records", "in.csv", "--publish")
    assert not (site.home / "backups").exists()
    site.run("migrate", "archive", "0001")
    with site.serving() as server:
        assert server.get("/api/v1/records/", q="deed")["count"] == 1

    (backup,) = (site.home / "backups").iterdir()
    with scratch_database() as url:
        new = Site(tmp_path / "new", url)
        new.run("restore", backup)  # of the older schema
        assert "Deed" in new.run("export_records", "--q", "deed")


def test_a_missing_scan_fails_backup_and_restore_and_the_rest_is_kept(site, tmp_path):
    (site.folder / "in.csv").write_text("id,title\nD1,Deed\n")
    site.run("import_records", "in.csv")
    program = (
        "Scan.objects.bulk_create(Scan(record_id=1, file=f'scans/{name}.png') for name in ('here', 'lost'))"
    )
    site.run("shell", "-c", program)
    (site.home / "uploads/scans").mkdir(parents=True)
    (site.home / "uploads/scans/here.png").write_bytes(b"a picture")
    new = Site(tmp_path / "new")
    for error in (
        site.run("backup", "backup.zip", status=1),
        new.run("restore", site.folder / "backup.zip", status=1),
    ):
        assert error.splitlines()[1:] == ["  D1: scans/lost.png"]
    assert (site.folder / "backup.zip").stat().st_mode & 0o077 == 0
    assert (new.home / "uploads/scans/here.png").read_bytes() == b"a picture"
    assert "Deed" in new.run("export_records")
