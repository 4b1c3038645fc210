"""The set-up of docs/deployment.md: two workers on PostgreSQL behind nginx with TLS."""

import html
import re
import shutil
import ssl
import subprocess
import time
import urllib.parse
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest

from tests.processes import CHECKOUT, POSTGRES, Server, Site, free_port, missing_tool, scratch_database

LIMIT = 30
SCAN = """
from django.core.files.base import ContentFile
(scan := Scan(record=Record.objects.get(pk=1))).file.save("page.png", ContentFile(b"a picture"))
print(scan.get_absolute_url())
"""


def test_the_deployment_checks_are_clean(tmp_path):
    site = Site(tmp_path, TARIKH_HOSTS="archive.example.org")
    assert "no issues (1 silenced)" in site.run("check", "--deploy", "--fail-level", "WARNING")
    site.environment["TARIKH_HSTS_PRELOAD"] = "1"
    assert "no issues (0 silenced)" in site.run("check", "--deploy", "--fail-level", "WARNING")


@contextmanager
def proxy(folder, workers):
    nginx = shutil.which("nginx") or shutil.which("/usr/sbin/nginx")
    if not (nginx and shutil.which("openssl")):
        missing_tool("nginx or openssl is not installed")
    certificate = "req -x509 -nodes -newkey rsa:2048 -subj /CN=localhost -addext subjectAltName=DNS:localhost"
    command = ["openssl", *certificate.split(), "-keyout", "key.pem", "-out", "certificate.pem"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    config, port = (
        re.search(r"```nginx(.*?)```", (CHECKOUT / "docs/deployment.md").read_text(), re.S)[1],
        free_port(),
    )
    ours = {
        "listen 443": f"listen 127.0.0.1:{port}",
        "/etc/tarikh": str(folder),
        "archive.example.org": "localhost",
    }
    ours |= {
        f"127.0.0.1:800{n};": f"{worker.url.removeprefix('http://')};" for n, worker in enumerate(workers, 1)
    }
    for theirs, own in ours.items():
        config = config.replace(theirs, own)
    paths = "".join(
        f"{name}_temp_path {folder};" for name in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    log = f"log_format worker $upstream_addr; access_log {folder}/access.log worker;"
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/nginx.pid; "
        f"events {{}} http {{ {paths} {log} {config} }}"
    )
    with subprocess.Popen([nginx, "-c", folder / "nginx.conf", "-e", folder / "error.log"]) as process:
        try:
            while not (folder / "nginx.pid").exists():
                assert process.poll() is None, (folder / "error.log").read_text()
                time.sleep(0.05)
            tls = urllib.request.HTTPSHandler(
                context=ssl.create_default_context(cafile=folder / "certificate.pem")
            )
            cookies, direct = urllib.request.HTTPCookieProcessor(), urllib.request.ProxyHandler({})
            yield Server(
                f"https://localhost:{port}", opener=urllib.request.build_opener(tls, cookies, direct)
            )
        finally:
            process.kill()


def sign_in(front, password):
    token = re.search(r'csrfmiddlewaretoken" value="([^"]+)', front.get("/admin/login/").decode())[1]
    form = {
        "username": "admin",
        "password": password,
        "csrfmiddlewaretoken": html.unescape(token),
        "next": "/admin/",
    }
    request = urllib.request.Request(
        f"{front.url}/admin/login/", urllib.parse.urlencode(form).encode(), {"Origin": front.url}
    )
    with front.opener.open(request) as response:
        return response.url, response.headers


@pytest.mark.skipif(not POSTGRES, reason="the tests are running on SQLite")
def test_two_workers_behind_a_tls_proxy(tmp_path):
    with scratch_database() as url, ExitStack() as stack:
        site = Site(tmp_path, url, TARIKH_HOSTS="localhost", TARIKH_REQUESTS_PER_MINUTE=str(LIMIT))
        site.from_nothing = True
        with ThreadPoolExecutor(2) as pool:  # both at once, on an empty database
            workers = list(pool.map(lambda _: stack.enter_context(site.serving("--demo")), range(2)))
        (password,) = filter(None, (worker.password for worker in workers))
        front = stack.enter_context(proxy(tmp_path, workers))

        scan = site.run("shell", "-v", "0", "-c", SCAN).strip()
        assert [front.get(scan) for _ in range(2)] == [b"a picture"] * 2

        while not 0 <= time.time() % 60 < 50:  # the count starts anew each minute
            time.sleep(0.5)
        claims = ({"X-Forwarded-For": f"127.0.1.{number}"} for number in range(LIMIT + 5))
        statuses = [front.request("/api/v1/events/1/", headers=claim)[0] for claim in claims]
        assert statuses == [200] * LIMIT + [429] * 5
        assert len(set((tmp_path / "access.log").read_text().split())) == 2

        landed, headers = sign_in(front, password)
        assert landed == f"{front.url}/admin/"
        assert headers["Strict-Transport-Security"] == "max-age=31536000; includeSubDomains"
        workers[0].process.kill()
        for _ in range(4):  # the session goes on with the other worker
            assert front.get("/api/v1/records/", page_size=1)["next"].startswith(front.url)
