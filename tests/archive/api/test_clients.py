"""Real clients against a real server."""

import subprocess
import sys
from io import StringIO

import pytest
from django.core.management import call_command
from sickle import Sickle, oaiexceptions


def test_the_schema_is_valid_and_raises_no_warning():
    call_command("spectacular", "--fail-on-warn", "--validate", stdout=(out := StringIO()))
    assert "/api/v1/records/{id}/" in out.getvalue()


def test_schemathesis_finds_no_server_error_and_no_breach_of_the_schema(site):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    with site.serving("--demo") as server:
        token = site.run("drf_create_token", "admin").split()[2]
        options = ["--checks", checks, "--phases", "fuzzing", "--max-examples", "12", "--seed", "471"]
        options += ["--header", f"Authorization: Token {token}", "--suppress-health-check", "all"]
        command = [sys.executable, "-c", "from schemathesis.cli import schemathesis as main; main()", "run"]
        environment = {**site.environment, "no_proxy": "*"}
        result = subprocess.run(
            [*command, f"{server.url}/api/schema/", *options],
            cwd=site.folder,
            env=environment,
            capture_output=True,
            text=True,
        )
    assert result.returncode == 0, result.stdout[-6000:]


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
        assert records[0].metadata["date"] == ["1079-03-21~", "9 Ramadan 471"]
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
        ("verb=ListRecords&metadataPrefix=marc", "cannotDisseminateFormat"),
        ("verb=ListRecords&resumptionToken=x", "badResumptionToken"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:x:y", "idDoesNotExist"),
    ],
)
def test_the_harvesting_protocols_errors(client, db, query, code):
    assert f'<error code="{code}">' in client.get(f"/oai/?{query}").text
