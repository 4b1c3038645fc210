from io import StringIO
from pathlib import Path

import pytest
from django.core.management import call_command


@pytest.fixture
def load(db, tmp_path):
    """Import text or bytes as a file, and return what the command printed."""

    def load_(content, *arguments, name="catalogue.csv"):
        path = tmp_path / name
        if content is not None:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        call_command("import_records", str(path), *arguments, stdout=(out := StringIO()))
        return out.getvalue()

    return load_


@pytest.fixture
def sample(load):
    """Import one of the made-up files in exchange/files."""
    return lambda name, *arguments: load(
        None, *arguments, name=Path(__file__).parent / "exchange/files" / name
    )
