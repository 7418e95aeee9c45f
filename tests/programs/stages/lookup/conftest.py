import pytest

from programs.host.operator import Operator


@pytest.fixture
def mounted(monkeypatch):
    """The reels that are called for, in order."""
    called, attend = [], Operator.attend

    def noting(operator, machine):
        called.append(int(machine.b[1]))
        attend(operator, machine)

    monkeypatch.setattr(Operator, "attend", noting)
    return called
