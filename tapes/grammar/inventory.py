"""A lattice inventory, with the anataxis of each lattice (Parker-Rhodes 1956)."""

from attrs import frozen

from tapes.grammar.features import Change, Names, Pattern


@frozen
class Member:
    """One place in a lattice group.

    The first `sure` readings of whatever fills it must all fit the pattern. A context must be
    there, but stays outside the group and is not changed.
    """

    pattern: Pattern
    change: Change = Change()  # noqa: RUF009 (frozen)
    sure: int = 0
    agrees: bool = False
    context: bool = False


@frozen
class Landmark:
    """A context at any distance, after a lattice's members or before them.

    It is the nearest word or group whose first reading is as `sought`. There must be one, and
    that reading must also meet the `condition`.
    """

    ahead: bool
    sought: Pattern
    condition: Pattern


@frozen
class Lattice:
    """An entry of the inventory. Members are in the order of the source text.

    `operation` is the n of the Φn that closes the group. With None, the entry only chooses
    among the readings of its one member. `agree` holds the values of the fields in which
    members must agree. The group goes on as its head, which first takes the marks and
    agreement values `taken` from the member `donor`. The anataxis lists members by position,
    and may hold one English phrase. A lattice that `exchanges` its two members closes no group
    and changes no reading, and applies only while they stand in the order of the source.
    """

    name: str
    members: tuple[Member, ...]
    head: int
    operation: int | None
    anataxis: tuple[int | str, ...]
    agree: frozenset[str] = frozenset()
    donor: int | None = None
    taken: frozenset[str] = frozenset()
    exchanges: bool = False
    landmark: Landmark | None = None


@frozen(cache_hash=True)
class Tier:
    """The lattices for one sweep of a sentence.

    A group closes as soon as it is read, unless the tier is `pending`. Then it waits until no
    group that ends later can close.
    """

    name: str
    pending: bool
    lattices: tuple[Lattice, ...]


@frozen
class Inventory:
    names: Names
    tiers: tuple[Tier, ...]

    @property
    def lattices(self) -> list[Lattice]:
        return [lattice for tier in self.tiers for lattice in tier.lattices]
