"""The site's settings with a throwaway home. DATABASE_URL still selects PostgreSQL."""

import atexit
import os
import shutil
import tempfile

os.environ["TARIKH_HOME"] = _home = tempfile.mkdtemp(prefix="tarikh-test-")
os.environ["TARIKH_SECRET_KEY"] = "for tests only"
os.environ["TARIKH_REQUESTS_PER_MINUTE"] = "100000"
os.environ["TARIKH_VISITOR_SECONDS"] = "60"  # a busy machine must not fail a test
atexit.register(shutil.rmtree, _home, ignore_errors=True)

from archive.site.settings import *  # noqa: E402, F403

CALENDARS_ANONYMOUS_SECONDS = 60  # as for visitors above
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if "sqlite" in DATABASES["default"]["ENGINE"]:  # noqa: F405
    # A file, as in production: the live server's threads cannot share a database in memory safely.
    DATABASES["default"]["TEST"] = {"NAME": os.path.join(_home, "test.sqlite3")}  # noqa: F405
