import pytest

from tests.archive.oai.harvesting import Harvester


@pytest.fixture
def harvester(client, db):
    harvester = Harvester(client)
    with harvester.clock:
        yield harvester
