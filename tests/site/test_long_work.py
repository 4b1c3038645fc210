"""Work in the background, through a real server, and people working meanwhile."""

import http.cookiejar
import re
import time
import urllib.parse
import urllib.request
from contextlib import contextmanager
from subprocess import PIPE

from tests.archive.admin.forms import served
from tests.site.test_faults import whole_records

DOCUMENTS = "/admin/archive/document/"
ROWS = 2500
CATALOGUE = "id,title,date,description\n" + "".join(
    f"{n},Deed {n},471 AH,{'word ' * 10}\n" for n in range(ROWS)
)
# An import that has changed a record, and then stays in its transaction until it is told to go on.
HELD_IMPORT = """
import pathlib
from archive.exchange import importing, plan
pathlib.Path("held.csv").write_text("id,shelfmark\\ndemo-uhud,M1\\n")
planned = plan.make_plan(pathlib.Path("held.csv"), plan.Options())
importing.run_import(planned, "held.csv", progress=lambda rows: (print("held", flush=True), input()))
"""


class Browser:
    def __init__(self, server):
        self.server, self.cookies = server, http.cookiejar.CookieJar()
        handlers = (urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(self.cookies))
        self.opener = urllib.request.build_opener(*handlers)

    def get(self, path, data=None, headers=()):
        request = urllib.request.Request(self.server.url + path, data, dict(headers))
        try:
            response = self.opener.open(request, timeout=40)
        except urllib.error.HTTPError as error:
            response = error
        with response:
            self.path, self.text = response.url.removeprefix(self.server.url), response.read().decode()
        return self

    def post(self, path, fields, content_type="application/x-www-form-urlencoded"):
        token = next(cookie.value for cookie in self.cookies if cookie.name == "csrftoken")
        data = fields if isinstance(fields, bytes) else urllib.parse.urlencode(fields).encode()
        return self.get(path, data, {"X-CSRFToken": token, "Content-Type": content_type})

    def sign_in(self, password=None):
        fields = {"username": "admin", "password": password or self.server.password, "next": "/admin/"}
        return self.get("/admin/login/").post("/admin/login/", fields)

    def upload(self, content):
        part = '--cut\r\nContent-Disposition: form-data; name="uploads"; filename="in.csv"\r\n\r\n'
        part += f"{content}\r\n--cut--"
        return self.post("/admin/archive/record/import/", part.encode(), "multipart/form-data; boundary=cut")

    def when_done(self):
        deadline = time.monotonic() + 120
        while "<progress" in self.text:
            assert time.monotonic() < deadline
            time.sleep(0.2)
            self.get(self.path)
        return self

    def act_on_all(self, action, **more):
        return self.post(DOCUMENTS, {"action": action, "select_across": 1, "_selected_action": 1, **more})


def test_importing_changing_exporting_undoing_and_deleting(site):
    with site.serving() as server:
        admin = Browser(server).sign_in()
        assert f"{ROWS:,} created" in admin.upload(CATALOGUE).when_done().text
        assert "<progress" in admin.post(admin.path, {**served(admin, admin.path), "commit": 1}).text
        assert "Importing in.csv" in Browser(server).sign_in().text  # the page was closed
        assert "The import is done" in admin.when_done().text
        assert f"{ROWS:,} removed" in admin.post(admin.path, {"undo": 1}).when_done().text

        (site.folder / "in.csv").write_text(CATALOGUE)
        site.run("import_records", "in.csv")
        assert f"changed: {ROWS:,}" in admin.act_on_all("publish").when_done().text
        assert server.get("/api/v1/records/", date="471 AH")["count"] == ROWS
        admin.post(f"{DOCUMENTS}export/jsonl/", {}).when_done()
        assert len(admin.get(re.search(r'href="([^"]+/file/)"', admin.text)[1]).text.splitlines()) == ROWS

        some = {"action": "delete_selected", "select_across": 1, "_selected_action": 1}
        assert "Delete 611 records?" in admin.post(f"{DOCUMENTS}?q=deed+2*", some).text
        assert "changed: 611" in admin.post(admin.path, {**some, "post": "yes"}).when_done().text
        assert server.get("/api/v1/records/")["count"] == ROWS - 611
    assert (site.folder / "server.log").read_text() == ""


def test_a_separate_worker(site):
    site.environment["TARIKH_SEPARATE_WORKER"] = "1"
    with site.serving() as server:
        admin = Browser(server).sign_in()
        assert "Waiting its turn" in admin.upload(CATALOGUE).get(admin.path).text
        site.run("worker", "--once")
        assert "nothing is stored yet" in admin.get(admin.path).text


@contextmanager
def an_import_under_way(site):
    process = site.start("shell", "-v", "0", "-c", HELD_IMPORT, stdin=PIPE, stdout=PIPE)
    try:
        assert process.stdout.readline() == "held\n"
        yield
    finally:
        process.communicate("\n")


def test_people_sign_in_and_lose_no_text_while_an_import_runs(site):
    with site.serving("--demo") as server:
        (hit,) = server.get("/api/v1/records/", q="uhud", date="3 AH")["results"]
        url = f"/admin/archive/event/{hit['id']}/change/"
        with an_import_under_way(site):
            admin = Browser(server).sign_in()
            assert admin.path == "/admin/"
            admin.post(url, {**served(admin, url), "description": "An afternoon of typing"})
            assert "nothing was saved yet" in admin.text
            assert "An afternoon of typing" in admin.text
            guesser = Browser(server)
            for _guess in range(5):
                guesser.sign_in("wrong")
            assert "Too many wrong passwords" in guesser.sign_in().text


def test_nothing_is_closed_behind_the_back_of_an_import(site):
    with site.serving("--demo") as server:
        admin = Browser(server).sign_in()
        url = admin.get("/admin/archive/site/").path
        changes = {url: {"embargo": "2100"}, "/admin/archive/field/add/": {"name": "a", "private": "on"}}
        hit = server.get("/api/v1/records/", kind="document")["results"][0]
        changes[f"/admin/archive/document/{hit['id']}/change/"] = {"embargo": "2100"}
        forms = {path: served(admin, path) | change for path, change in changes.items()}
        with an_import_under_way(site):
            assert all("nothing was saved yet" in admin.post(*form).text for form in forms.items())
        assert all("successfully" in admin.post(*form).text for form in forms.items())


def test_a_killed_undoing_leaves_everything(site):
    """The process kills itself when it has removed two of its batches."""
    (site.folder / "in.csv").write_text(CATALOGUE)
    site.run("import_records", "in.csv")
    program = f"""
import os
from archive.exchange.undoing import undo
undo(1, progress=lambda rows: Record.objects.count() == {ROWS - 1000} and os.kill(os.getpid(), 9))
"""
    site.run("shell", "-c", program, status=-9)
    assert whole_records(site) == ROWS
    assert f"{ROWS} removed" in site.run("undo_import", "last")
