import pytest

from tests.promises.releases import RELEASES, unpack


@pytest.fixture(
    scope="session",
    params=[RELEASES[0], *(pytest.param(one, marks=pytest.mark.slow) for one in RELEASES[1:])],
)
def release(request, tmp_path_factory):
    """The folder of a released version's code, named by its commit."""
    return unpack(request.param, tmp_path_factory.mktemp(request.param, numbered=False))
