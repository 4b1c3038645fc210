"""What a release imported is recognised when it comes again, and what editors did since stands."""

import json
import shutil

from tests.processes import CHECKOUT, Site, scratch_database
from tests.promises.releases import released_site

FILES = ("tei-content.xml", "tei-composite.xml", "tei-same-id/a.xml", "reimport.csv", "odd-headers.csv")
EDIT = """
from archive import history
deed = Record.objects.get(identifier="A1")
deed.title, deed.published = "Corrected", False
deed.save()
dating = deed.datings.get()
dating.override_text = "10 Ramadan 471"
dating.save()
history.commit(deed)
history.delete(Record.objects.get(identifier="A4"))
history.delete(Record.objects.get(title="A prayer book"))
"""


def test_the_same_files_again(release, tmp_path):
    with scratch_database() as url:
        old = released_site(release, tmp_path, url)
        (tmp_path / "files").mkdir()
        for name in FILES:
            copy = shutil.copy(CHECKOUT / "tests/archive/exchange/files" / name, tmp_path / "files")
            old.run("import_records", copy, "--publish")
        old.run("shell", "-v", "0", "-c", EDIT)
        table = tmp_path / "files/reimport.csv"
        table.write_text(table.read_text().replace("A2,Letter", "A2,Decree").replace("A1,Deed", "A1,Sale"))

        new = Site(tmp_path, url)
        report = new.run("import_records", "files", "--publish")
        lines = new.run("export_records", "--format", "jsonl").splitlines()
    records = {one["identifier"]: one for one in map(json.loads, lines)}
    is_first = release.name == "0.1"  # which folded two parts into their manuscript
    assert f"{2 if is_first else 0} created" in report
    assert "A1: Both the file and an editor have changed: title" in report
    assert len(records) == 8 + 2
    assert (records["A1"]["title"], records["A1"]["published"]) == ("Corrected", False)
    assert (records["A1"]["datings"][0]["override_text"], records["A2"]["title"]) == (
        "10 Ramadan 471",
        "Decree",
    )
    assert (records["ms" if is_first else "cod1"]["shelfmark"], records["cod4"]["datings"]) == ("Cod. 1", [])
    assert (records["cod3"]["shelfmark"], "author" in records["cod3"]["extra"]) == ("Nf. 3071", False)
    (commentary,) = (one for one in records.values() if one["title"] == "A commentary")
    assert [one["text"] for one in commentary["datings"]] == ["1120 [1708 or 1709]"]
