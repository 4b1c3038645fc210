"""Real clients against a real server."""

import subprocess
import sys
from io import StringIO

from django.core.management import call_command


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
