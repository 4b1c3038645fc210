from tests.reference import reference_path


def test_a_hijri_search_of_the_geniza_finds_documents_dated_in_the_hebrew_eras(site):
    site.run("import_records", reference_path("geniza_catalogue.csv"), "--publish")
    with site.serving() as server:
        assert server.get("/api/v1/records/")["count"] == 4410
        hits = server.get("/api/v1/records/", date="Ramadan 500", page_size=500)["results"]
    assert {dating["calendar"] for hit in hits for dating in hit["datings"]} >= {"seleucid-hebrew", "hebrew"}
