"""No visitor's request runs for long, and slow ones leave threads to the rest."""

import threading
import time

import pytest
from django.db import connection
from django.http import HttpResponse
from django.urls import path
from rest_framework.authtoken.models import Token
from rest_framework.decorators import api_view
from rest_framework.response import Response

from archive.exchange.base import CannotWrite
from archive.guards import budget
from archive.pages import export
from archive.site import urls
from tests.site.test_throttling import forget_counts

NUMBERS = "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < %s) "
MANY_SECONDS, A_MOMENT = 200_000_000, 500_000


def count_to(request):
    """With `late`, the first row comes at once, and SQLite works while the others are fetched."""
    selection = "n FROM numbers WHERE n < 3" if "late" in request.GET else "COUNT(*) FROM numbers"
    for _ in range(int(request.GET.get("times", 1))):
        with connection.cursor() as cursor:
            cursor.execute(f"{NUMBERS} SELECT {selection}", [int(request.GET["to"])])
            rows = cursor.fetchall()
    return rows[0][0]


def compute(request):
    began = time.thread_time()
    while time.thread_time() < began + 0.06:
        pass
    return HttpResponse()


urlpatterns = [
    path("computing/", compute),
    path("costly/", lambda request: HttpResponse(count_to(request))),
    path("oai/", lambda request: HttpResponse(count_to(request))),
    path("api/costly/", api_view()(lambda request: Response(count_to(request)))),
    *urls.urlpatterns,
]


@pytest.fixture
def small_budget(transactional_db, settings):
    settings.ROOT_URLCONF, settings.TARIKH_VISITOR_SECONDS = __name__, 0.2
    forget_counts()


def test_a_costly_request_is_refused_in_pages_api_and_oai(client, small_budget, settings):
    client.get("/api/costly/", {"to": 1})  # whatever a first request loads
    for address, asked in [
        ("/costly/", {"to": MANY_SECONDS}),
        ("/costly/", {"to": MANY_SECONDS, "late": 1}),
        ("/oai/", {"to": 100, "times": 500_000}),
        ("/api/costly/", {"to": MANY_SECONDS}),
    ]:
        answer = client.get(address, asked)
        assert (answer.status_code, answer["Retry-After"]) == (503, "10")
        assert "takes too long" in answer.text
    assert "takes too long" in answer.json()["detail"]
    settings.TARIKH_VISITOR_SECONDS = 60
    assert client.get("/api/costly/", {"to": 5}).json() == 5


def test_who_is_signed_in_has_no_budget(client, admin_client, admin_user, small_budget, settings):
    settings.TARIKH_VISITOR_SECONDS = 0.001
    token = {"Authorization": f"Token {Token.objects.create(user=admin_user)}"}
    assert client.get("/costly/", {"to": A_MOMENT}).status_code == 503
    assert client.get("/costly/", {"to": A_MOMENT}, headers={"Authorization": "Token x"}).status_code == 503
    assert admin_client.get("/costly/", {"to": A_MOMENT}).text == str(A_MOMENT)
    settings.TARIKH_VISITOR_SECONDS = 0.3  # enough to look the token up
    assert client.get("/api/costly/", {"to": 6 * A_MOMENT}, headers=token).json() == 6 * A_MOMENT


def test_while_others_run_long_only_short_requests_are_served(client, small_budget, settings, monkeypatch):
    monkeypatch.setattr(budget, "_long_turns", turns := threading.BoundedSemaphore(1))
    assert "takes too long" in client.get("/costly/", {"to": MANY_SECONDS}).text
    assert turns.acquire(blocking=False)  # it was given back, and now another request has it
    assert "busy with other long requests" in client.get("/costly/", {"to": MANY_SECONDS}).text
    settings.TARIKH_VISITOR_SECONDS = 60
    assert client.get("/costly/", {"to": 5}, REMOTE_ADDR="127.0.0.2").text == "5"


def test_long_work_without_queries_needs_a_turn_the_next_time(client, small_budget, settings, monkeypatch):
    monkeypatch.setattr(budget, "_long_turns", turns := threading.BoundedSemaphore(1))
    turns.acquire()
    assert [client.get("/computing/").status_code for _ in range(2)] == [200, 503]
    settings.TARIKH_VISITOR_SECONDS = 60
    assert client.get("/costly/", {"to": 5}).text == "5"
    turns.release()
    assert client.get("/computing/").status_code == 200


def test_long_downloads_take_turns(client, admin_client, make_record, monkeypatch):
    monkeypatch.setattr(export, "MAX_WITHOUT_A_TURN", 1)
    make_record(title="Deed"), make_record(title="Letter")
    under_way = client.get("/export/csv/")
    refused = client.get("/export/xlsx/")
    assert (refused.status_code, refused["Retry-After"]) == (503, "10")
    assert "another long download" in refused.text
    assert b"Deed" in client.get("/export/csv/", {"q": "deed"}).getvalue()
    assert b"Letter" in admin_client.get("/export/csv/").getvalue()
    assert b"Letter" in under_way.getvalue()
    assert b"Letter" in client.get("/export/csv/").getvalue()


def test_a_download_that_cannot_be_written_says_why_and_gives_up_its_turn(client, make_record, monkeypatch):
    def refuse(*arguments):
        raise CannotWrite("Too long for Excel.")
        yield

    monkeypatch.setattr(export, "MAX_WITHOUT_A_TURN", 0)
    monkeypatch.setattr(export, "export_ids", refuse)
    make_record()
    for answer in (client.get("/export/xlsx/"), client.get("/export/xlsx/")):
        assert (answer.status_code, "Too long for Excel." in answer.text) == (400, True)
