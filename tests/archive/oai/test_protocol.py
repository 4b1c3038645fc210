"""OAI-PMH as harvesters speak it."""

import pytest
from sickle import Sickle, oaiexceptions

from tests.archive.oai.harvesting import ask, found

LIST = "verb=ListRecords&metadataPrefix=oai_dc"


def test_sickle_harvests_everything_that_is_published(site, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    rows = [
        f"n {n}/é,{'event' if n % 3 else 'document'},Deed \x07<{n}>,9 Ramadan 471,{n > 9},Malek"
        for n in range(460)
    ]
    (site.folder / "in.csv").write_text("\n".join(["id,kind,title,date,published,collection", *rows]))
    site.run("import_records", "in.csv")
    with site.serving() as server:
        harvester = Sickle(f"{server.url}/oai/")
        records = list(harvester.ListRecords(metadataPrefix="oai_dc"))
        assert [record.metadata["title"] for record in records] == [[f"Deed <{n}>"] for n in range(10, 460)]
        assert records[0].metadata["date"] == ["1079-03-21~"]
        assert "Date as written: 9 Ramadan 471 AH" in records[0].metadata["description"][0]
        again = harvester.GetRecord(identifier=records[0].header.identifier, metadataPrefix="oai_dc")
        assert again.metadata == records[0].metadata
        sizes = {
            one.setName: len(
                list(
                    Sickle(harvester.endpoint, "POST").ListIdentifiers(
                        metadataPrefix="oai_dc", set=one.setSpec
                    )
                )
            )
            for one in harvester.ListSets()
        }
        assert sizes == {"Documents": 150, "Events": 300, "Malek": 450}
        assert harvester.Identify().protocolVersion == "2.0"
        assert [one.metadataPrefix for one in harvester.ListMetadataFormats()] == ["oai_dc"]
        with pytest.raises(oaiexceptions.NoRecordsMatch):
            harvester.ListRecords(metadataPrefix="oai_dc", until="2001-01-01")


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=ListRecords", "badArgument"),
        ("verb=Identify&set=a", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-13-01", "badArgument"),
        *((f"{LIST}&{name}=", "badArgument") for name in ("from", "until", "set")),
        ("verb=ListRecords&metadataPrefix=", "badArgument"),
        ("verb=ListRecords&metadataPrefix=a b", "badArgument"),
        ("verb=ListRecords&resumptionToken=", "badArgument"),
        ("verb=ListRecords&metadataPrefix=marc&from=junk", "badArgument"),
        ("verb=ListMetadataFormats&identifier=", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=invalid%22id", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:x:%25zz", "badArgument"),
        (f"{LIST}&set=a b", "badArgument"),
        (f"{LIST}&set=event:", "badArgument"),
        (f"{LIST}&from=2020-01-01T24:00:00Z", "badArgument"),
        (f"{LIST}&from=2020-01-02&until=2020-01-01", "badArgument"),
        (f"{LIST}&from=2020-01-01&until=2021-01-01T00:00:00Z", "badArgument"),
        (f"{LIST}&from=0001-01-01&until=9999-12-31", "noRecordsMatch"),
        (f"{LIST}&set=unknown", "noRecordsMatch"),
        ("verb=ListRecords&resumptionToken=1!oai_dc!!junk!", "badResumptionToken"),
        ("verb=ListRecords&metadataPrefix=marc", "cannotDisseminateFormat"),
        ("verb=ListRecords&resumptionToken=x", "badResumptionToken"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:x:y", "idDoesNotExist"),
    ],
)
def test_the_harvesting_protocols_errors(client, db, query, code):
    assert f'<error code="{code}">' in client.get(f"/oai/?{query}").text


@pytest.mark.parametrize(
    ("dating", "dates"),
    [
        ({"text": "1290", "calendar": "hijri"}, ["1873-03-01~/1874-02-17~"]),
        ("1304/01/11", []),
        ("1850", ["1850"]),
    ],
)
def test_a_date_is_never_a_bare_hijri_year(client, make_record, dating, dates):
    record = make_record(dating, language="Persian; Judaeo-Arabic")
    answer = ask(client, "ListRecords", metadataPrefix="oai_dc")
    assert found(answer, "//dc:date/text()") == dates
    assert record.preferred_dating.text in found(answer, "string(//dc:description)")
    assert found(answer, "//dc:language/text()") == ["fa", "jrb"]
