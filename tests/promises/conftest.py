from functools import cache

import pytest

from tests.promises.releases import RELEASES, unpack


@pytest.fixture(scope="session")
def unpacked(tmp_path_factory):
    """Gives the folder of a release's code, which is named by its number."""
    return cache(lambda number: unpack(number, tmp_path_factory.mktemp(number, numbered=False)))


@pytest.fixture(
    params=[pytest.param(one, marks=[] if one == "0.1" else pytest.mark.slow) for one in RELEASES]
)
def release(request, unpacked):
    return unpacked(request.param)
