"""We serve on threads, so nothing in the core may depend on what another thread is doing."""

import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import calendars
from calendars.astronomy import moon, sun
from calendars.astronomy.lunations import lunations
from calendars.conversion import attempt
from calendars.systems import attested, crescent

THREADS = 8
WORDINGS = ["Friday 9 Ramadan {}", "۳ میزان ۱{} ش", "3/4/1{}", "12 Ramadn {}", "late 1{} or 1999"]
JOBS = {
    "lunations": lambda n: lunations(2400000 + 9000 * n, 2400400 + 9000 * n),
    "crescents": lambda n: [list(crescent.evenings(900 * n + month, 30, 50)) for month in range(3)],
    "equinoxes": lambda n: [sun.ingress(1000 + 100 * n, sign, 52.5) for sign in range(12)],
    "wordings": lambda n: [attempt(text.format(300 + n), language=("en", "fa")[n % 2]) for text in WORDINGS],
    "passages": lambda n: calendars.find(f"fol. {n}, 12 x 9 mm. Copied on 9 Rajab {400 + n} AH by ibn Safar"),
}


@pytest.fixture(autouse=True)
def restless_threads():
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(usual)


@pytest.mark.parametrize("job", JOBS.values(), ids=JOBS)
def test_threads_get_the_answers_that_one_thread_gets(job):
    alone = list(map(job, range(2 * THREADS)))
    moon.new_moon.cache_clear()
    with ThreadPoolExecutor(THREADS) as pool:
        assert list(pool.map(job, range(2 * THREADS))) == alone


def test_a_table_can_be_registered_while_the_tables_are_listed():
    source = attested._Registered(iran={})
    for name in source.names():
        source[f"{name}-too"] = {}
    assert list(source.names()) == ["iran", "iran-too"]
