import pytest

from emulator.machine import Machine
from emulator.teleprinter import from_code


@pytest.fixture(scope="session")
def loaded():
    """Makes a machine from a listing in the period's code: an address, then the lines from it.

    "E/: VET/ VETA  VE: ABCD" fills lines 1, 2 and 62. Control starts at line 1.
    """

    def load(listing, **settings):
        machine = Machine(**settings)
        address = 1
        for word in listing.split():
            if len(word) == 3:
                address = from_code(word[:2])
            else:
                machine.store[address] = from_code(word)
                address += 1
        return machine

    return load
