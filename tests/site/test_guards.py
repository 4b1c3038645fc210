import pytest
from django.contrib.auth.models import User

from archive.pages import export
from archive.site import throttling


def test_five_wrong_passwords_lock_that_user_out_from_that_address(client, db):
    User.objects.create_user("nasrin", password="right", is_staff=True)

    def sign_in(password, address="127.0.0.1"):
        form = {"username": "nasrin", "password": password}
        return client.post("/admin/login/", form, REMOTE_ADDR=address).status_code

    assert [sign_in("wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert sign_in("right") == 429
    assert sign_in("right", "127.0.0.2") == 302


@pytest.mark.parametrize("path", ["/api/v1/calendars/", "/oai/", "/workbench/"])
def test_throttling(client, admin_client, settings, monkeypatch, path):
    settings.TARIKH_REQUESTS_PER_MINUTE = 2
    monkeypatch.setattr(throttling, "_COUNTS", throttling._Counts())
    monkeypatch.setattr(throttling, "time", lambda: 6045)
    assert [client.get(path).status_code for _ in range(3)] == [200, 200, 429]
    assert client.get(path, headers={"X-Forwarded-For": "127.0.0.9"})["Retry-After"] == "15"
    assert [one.get(path, REMOTE_ADDR="127.0.0.2").status_code for one in (client, *[admin_client] * 3)] == [
        200
    ] * 4
    assert client.get("/healthz").status_code == 200
    monkeypatch.setattr(throttling, "time", lambda: 6060)
    assert client.get(path).status_code == 200


def test_pages_forbid_foreign_and_inline_scripts(client, db):
    for path in ("/", "/admin/login/", "/no-such-page/"):
        policy = client.get(path)["Content-Security-Policy"]
        assert "default-src 'self'" in policy
        assert "unsafe" not in policy


def test_sizes_are_limited(api, make_record, monkeypatch):
    monkeypatch.setattr("archive.api.parameters.MAX_PAGE_SIZE", 2)
    monkeypatch.setattr(export, "MAX_FOR_VISITORS", 2)
    for _ in range(3):
        make_record()
    assert len(api.get("/api/v1/records/", {"page_size": 10**6}).json()["results"]) == 2
    assert "at most 2 records" in api.get("/export/csv/").text
    crescents = {"dates": ["1 May 1900"] * 200, "to": ["hijri-crescent@fez"]}
    assert api.post("/api/v1/convert/", crescents).json()["parameter"] == "dates"
    assert api.post("/api/v1/convert/", {"dates": ["x" * 11 * 2**20]}).status_code == 400
