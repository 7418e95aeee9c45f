import pytest

from programs.host.reference import work_out
from tapes import latin


@pytest.fixture(scope="session")
def language():
    return latin.build()


@pytest.fixture(scope="session")
def working(language):
    return lambda text: work_out(text, language, "first")
