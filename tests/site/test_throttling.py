import multiprocessing

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from rest_framework.authtoken.models import Token

from archive.guards import counts
from archive.models import RequestCount
from archive.site import throttling
from tests.processes import POSTGRES

CALENDARS = "/api/v1/calendars/"


def forget_counts():
    counts.table()[:] = bytes(len(counts.table()))


@pytest.fixture(autouse=True)
def _two_a_minute(db, settings, monkeypatch):
    settings.TARIKH_REQUESTS_PER_MINUTE = 2
    monkeypatch.setattr(throttling, "time", lambda: 6045)
    forget_counts()


@pytest.mark.parametrize(("path", "refused"), [(CALENDARS, 429), ("/oai/", 503), ("/workbench/", 429)])
def test_each_address_and_user_has_an_allowance(client, admin_client, monkeypatch, path, refused):
    assert [client.get(path).status_code for _ in range(3)] == [200, 200, refused]
    assert client.get(path, headers={"X-Forwarded-For": "127.0.0.9"})["Retry-After"] == "15"
    assert client.get(path, REMOTE_ADDR="127.0.0.2").status_code == 200
    assert [admin_client.get(path).status_code for _ in range(3)] == [200] * 3
    assert client.get("/healthz").status_code == 200
    monkeypatch.setattr(throttling, "time", lambda: 6060)
    assert client.get(path).status_code == 200


@pytest.mark.parametrize("headers", [{"Authorization": "Token wrong"}, {"Authorization": "Token a b"}, {}])
def test_wrong_and_missing_tokens_are_counted(client, admin_user, headers):
    answers = [client.post("/api/v1/records/", headers=headers) for _ in range(3)]
    assert [answer.status_code for answer in answers] == [401, 401, 429]
    assert "Too many requests" in answers[-1].json()["detail"]
    right = {"Authorization": f"Token {Token.objects.create(user=admin_user)}"}
    assert client.get("/api/v1/records/", headers=right).status_code == 200


def test_passwords_cannot_be_tried_without_end_under_new_names(client):
    answers = [client.post("/admin/login/", {"username": n, "password": "wrong"}) for n in range(21)]
    assert [answer.status_code for answer in answers] == [200] * 20 + [429]
    assert client.get("/workbench/").status_code == 200


def test_images_have_an_allowance_of_their_own(rf):
    tiles = [throttling.seconds_to_wait(rf.get("/iiif/1/manifest.json")) for _ in range(11)]
    assert tiles == [0] * 10 + [15]
    assert throttling.seconds_to_wait(rf.get("/")) == 0


@pytest.mark.parametrize(
    ("spellings", "other"),
    [
        (["127.0.0.7", "127.0.0.7:50001", "127.0.0.9, 127.0.0.7:50002"], "127.0.0.8:50001"),
        (["2001:db8::1", "[2001:db8::2]:50001", "[2001:db8::3]"], "[2001:db8:1::1]:50001"),
    ],
)
def test_a_proxy_may_add_the_clients_port(client, settings, spellings, other):
    settings.TARIKH_HOSTS = ["testserver"]
    answers = [client.get(CALENDARS, headers={"X-Forwarded-For": one}) for one in [*spellings, other]]
    assert [answer.status_code for answer in answers] == [200, 200, 429, 200]


def test_processes_share_their_counts():
    def count_in_a_table_opened_anew():
        counts.table.cache_clear()
        counts.add("client", now=1, until=60, amount=5)

    other = multiprocessing.get_context("fork").Process(target=count_in_a_table_opened_anew)
    other.start()
    other.join()
    assert (counts.add("client", now=2, until=60), counts.get("client", now=60)) == (6, 0)


def test_a_crowd_of_addresses_does_not_wipe_out_a_count():
    counts.add("greedy", now=1, until=60, amount=100)
    for number in range(30_000):
        counts.add(str(number), now=1, until=60)
    assert counts.get("greedy", now=1) == 100


def test_an_ordinary_request_writes_nothing(rf, settings):
    settings.TARIKH_REQUESTS_PER_MINUTE = 1200
    with CaptureQueriesContext(connection) as queries:
        assert not any(throttling.seconds_to_wait(rf.get("/")) for _ in range(100))
    assert not queries


@pytest.mark.skipif(not POSTGRES, reason="the tests are running on SQLite")
def test_machines_share_an_allowance_through_the_database(rf, settings):
    settings.TARIKH_REQUESTS_PER_MINUTE = 100
    RequestCount.objects.create(client="long gone", minute=1, count=1)
    allowed = []
    for _machine in range(2):
        forget_counts()
        allowed.append(sum(not throttling.seconds_to_wait(rf.get("/")) for _ in range(70)))
    assert allowed == [70, 30]
    assert RequestCount.objects.count() == 1
