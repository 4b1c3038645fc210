import pytest

from archive.models import Link

HOSTILE = '<script>alert("x")</script>'


def test_the_wording_comes_before_its_equivalents(client, make_record):
    page = client.get(make_record("۹ رمضان ۴۷۱").get_absolute_url()).text
    assert page.index("۹ رمضان ۴۷۱") < page.index("15 March 1079") < page.index("up to 2 days")


def test_a_draft_shows_only_to_those_who_may_view_its_kind(client, make_record, make_user):
    draft = make_record("471 AH", title="Secret", published=False)
    for user, shown in ((None, False), (make_user("view_event"), False), (make_user("view_document"), True)):
        if user:
            client.force_login(user)
        assert ("Secret" in client.get("/", {"date": "471 AH"}).text) == shown
        assert client.get(draft.get_absolute_url()).status_code == (200 if shown else 404)


@pytest.mark.parametrize("language", ["en", "fa"])
def test_users_text_stays_text(admin_client, make_record, language):
    record = make_record(
        {"text": HOSTILE, "source": HOSTILE},
        title=HOSTILE,
        description=HOSTILE,
        featured=True,
        extra={HOSTILE: HOSTILE},
    )
    admin = f"/admin/archive/document/{record.pk}"
    for path, parameters in [
        *((path, {}) for path in ("/", "/?q=", record.get_absolute_url(), "/admin/archive/document/")),
        *((f"{admin}/{view}/", {}) for view in ("change", "history", "delete")),
        *((path, {"date": HOSTILE, "calendar": HOSTILE}) for path in ("/", "/convert/", "/convert/preview/")),
    ]:
        page = admin_client.get(path, parameters, headers={"Accept-Language": language}).text
        assert "&lt;script&gt;" in page, path
        assert "<script>alert" not in page, path


def test_the_converter(client, db):
    assert "31 March 1925" in client.get("/convert/", {"date": "۱۱ فروردین ۱۳۰۴"}).text
    assert "Esfand 1404 has 29 days" in client.get("/convert/", {"date": "30 Esfand 1404"}).text


def test_a_record_shows_links_neighbours_a_citation_and_remembers_the_calendars(client, make_record):
    record, near = make_record("9 Ramadan 471", identifier="deed/1"), make_record("472 AH", title="Neighbour")
    Link.objects.create(record=make_record(title="Answer"), target=record)
    page = client.get("/id/deed%2F1", follow=True).text
    assert all(text in page for text in ("Answer", near.get_absolute_url(), "http://testserver/id/deed%2F1"))
    client.get(record.get_absolute_url(), {"display": ["yazdegerdi", ""]})
    assert "19 Farvardin 448 Yazdegerdi" in client.get(record.get_absolute_url()).text
