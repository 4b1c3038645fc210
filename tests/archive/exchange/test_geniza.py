from tests.reference import reference_path


def test_the_geniza_catalogue_with_no_flag_but_publish(site):
    path = reference_path("geniza_catalogue.csv")
    assert "4410 created" in site.run("import_records", path, "--publish")
    assert "0 created, 0 updated, 4410 unchanged" in site.run("import_records", path, "--publish")
    with site.serving() as server:
        assert server.get("/api/v1/records/")["count"] == 4410
        assert server.get("/api/v1/records/", date="600-2000 CE")["count"] >= 0.99 * 4410
        hits = server.get("/api/v1/records/", date="Ramadan 500", page_size=500)["results"]
    assert {dating["calendar"] for hit in hits for dating in hit["datings"]} >= {"seleucid-hebrew", "hebrew"}
