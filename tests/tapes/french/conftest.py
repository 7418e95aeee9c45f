import pytest

from tapes import french


@pytest.fixture(scope="package")
def language():
    return french.build()
