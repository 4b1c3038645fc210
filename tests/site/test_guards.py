from django.contrib.auth.models import User

from archive.pages import export


def test_five_wrong_passwords_lock_that_user_out_from_that_address(client, db):
    User.objects.create_user("nasrin", password="right", is_staff=True)

    def sign_in(password, address="127.0.0.1"):
        form = {"username": "nasrin", "password": password}
        return client.post("/admin/login/", form, REMOTE_ADDR=address).status_code

    assert [sign_in("wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert sign_in("right") == 429
    assert sign_in("right", "127.0.0.2") == 302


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
