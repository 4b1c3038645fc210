"""Released versions of Tarikh, unpacked from the repository's history and run as commands."""

import io
import subprocess
import sys
import tarfile

from tests.processes import CHECKOUT, Site, missing_tool

# Each release's commit, oldest first. Main has also stood between the first two, with six of its migrations.
RELEASES = {"0.1": "be2438b", "0.2-early": "81cab8e", "0.2": "d17523d"}


def unpack(number, folder):
    packed = subprocess.run(["git", "archive", RELEASES[number]], cwd=CHECKOUT, capture_output=True)
    if packed.returncode:
        missing_tool(f"the release {number} is not in this checkout's history")
    with tarfile.open(fileobj=io.BytesIO(packed.stdout)) as archive:
        archive.extractall(folder, filter="data")
    return folder


def released_site(release, folder, database_url):
    """A site served by the unpacked release. `Site(folder, database_url)` is that site upgraded."""
    site = Site(folder, database_url)
    site.command = [sys.executable, release / "manage.py"]
    assert site.run("shell", "-v", "0", "-c", "import archive; print(archive.__file__)").startswith(
        str(release)
    )
    return site
