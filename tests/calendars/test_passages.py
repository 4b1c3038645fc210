"""A passage on the converter page and at the command line."""

import io
import json

import pytest
from django.core.management import CommandError, call_command
from django.test import Client
from lxml import html

pytestmark = pytest.mark.django_db
PASSAGE = (
    "Sold <b>at</b> Rayy.\nThe deed was written on 9 Ramadan 471, and is torn.\n\nنامه مورخ 1304/01/11 رسید"
)


@pytest.mark.parametrize("box", ["text", "date"])
def test_a_pasted_passage_is_marked_whole(box):
    response = Client(enforce_csrf_checks=True).post("/convert/", {box: PASSAGE.replace("\n", "\r\n")})
    page = html.fromstring(response.text)
    assert page.find_class("passage")[0].text_content() == PASSAGE
    sure, ambiguous = (page.get_element_by_id(link[1:]) for link in page.xpath("//a[mark]/@href"))
    assert "15 March 1079" in sure.text_content()
    assert "31 March 1925" in ambiguous.text_content()
    assert len(ambiguous.find_class("equivalents")) > 1


def test_one_date_keeps_an_address_of_its_own(client):
    response = client.post(
        "/convert/", {"date": "471/9/9", "calendar": "hijri", "text": PASSAGE}, follow=True
    )
    assert response.redirect_chain == [("/convert/?date=471%2F9%2F9&calendar=hijri", 302)]
    assert "15 March 1079" in response.text


def test_the_button_says_which_box_is_meant(client):
    assert "<mark" in client.post("/convert/", {"date": "471 AH", "text": PASSAGE, "find": "1"}).text


@pytest.mark.parametrize("date", ["30 Esfand 1404", "9 Ramadn 471", "1304/01/11", "xyzzy 9 Ramadan 471"])
def test_a_faulty_date_is_not_taken_for_a_passage(client, date):
    response = client.get("/convert/", {"date": date})
    assert (response.status_code, "<mark" in response.text) == (400, False)


def test_a_date_with_a_strange_word_can_still_be_read_as_a_passage(client):
    page = html.fromstring(client.get("/convert/", {"date": "Isfahanish, 9 Ramadan 471"}).text)
    (link,) = page.xpath("//a[contains(., 'Look for dates')]/@href")
    assert "15 March 1079" in client.get(f"/convert/{link}").text


@pytest.mark.parametrize(
    ("fields", "cause"),
    [({"text": "word " * 4_001}, "at most 20,000"), ({"text": PASSAGE, "calendar": "x"}, "no calendar")],
)
def test_a_refused_passage_stays_in_its_box(client, fields, cause):
    response = client.post("/convert/", fields)
    assert (response.status_code, cause in response.text) == (400, True)
    assert html.fromstring(response.text).get_element_by_id("text").text.lstrip("\n") == fields["text"]


def test_the_command_prints_each_date(capsys):
    call_command("convert", "--find", PASSAGE, "--to", "gregorian")
    sure, ambiguous = capsys.readouterr().out.split("\n\n")
    assert "21 March 1079" in sure
    assert "may mean" in ambiguous
    assert "31 March 1925" in ambiguous
    call_command("convert", "--find", "Paper, torn.")
    assert capsys.readouterr() == ("", "No date was found in the text.\n")


def test_the_command_reads_its_input_as_one_text_and_answers_as_the_api(api, capsys, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO(PASSAGE))
    call_command("convert", "--find", "-", "--json", "--calendar", "solar-hijri")
    answer = json.loads(capsys.readouterr().out)
    assert [one["reading"]["earliest"] for one in answer["mentions"]] == [2115236, 2424241]
    assert answer == api.post("/api/v1/find/", {"text": PASSAGE, "calendar": "solar-hijri"}).json()


def test_the_command_refuses_another_encoding(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO("رمضان 471".encode("cp1256")), "utf-8"))
    with pytest.raises(CommandError, match="UTF-8"):
        call_command("convert", "--find", "-")
