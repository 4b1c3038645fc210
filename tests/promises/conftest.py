import pytest

from tests.promises.releases import RELEASES, unpack


@pytest.fixture(scope="session", params=RELEASES)
def release(request, tmp_path_factory):
    """The folder of a released version's code, named by its commit."""
    return unpack(request.param, tmp_path_factory.mktemp(request.param, numbered=False))
