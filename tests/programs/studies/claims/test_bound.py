from itertools import combinations, product

from hypothesis import given, settings
from hypothesis import strategies as st

from programs.studies.claims.bound import Lattice, lattice, least_strict_width


def indexes(heads):
    words = st.lists(st.frozensets(st.integers(0, heads - 1), min_size=1), min_size=1, max_size=12)
    return words.map(lambda each: {str(n): word for n, word in enumerate(each)})


@settings(derandomize=True, deadline=None)
@given(indexes(7))
def test_the_lattice_against_closing_it_by_brute_force(index):
    elements = {frozenset(range(7)), *index.values()}
    while new := {a & b for a, b in combinations(elements, 2)} - elements:
        elements |= new
    chains = {}
    for element in sorted(elements, key=len):
        chains[element] = 1 + max((n for e, n in chains.items() if e < element), default=0)
    widest = max(sum(len(element) == size for element in elements) for size in range(8))
    assert lattice(index, 7) == Lattice(len(elements), max(chains.values()), widest)


@settings(derandomize=True, deadline=None, max_examples=40)
@given(indexes(4))
def test_no_narrower_table_is_exact(index):
    bits = lattice(index, 4).least_width - 1

    def exact(codes, word):
        joined = 0
        for head in word:
            joined |= codes[head]
        return word == {head for head, code in enumerate(codes) if code & joined == code}

    for codes in product(range(1 << bits), repeat=4) if bits >= 0 else ():
        assert not all(exact(codes, word) for word in index.values())


def test_each_argument_can_decide_the_bound():
    assert Lattice(elements=22, longest_chain=3, antichain=20).least_width == 6
    assert Lattice(elements=23, longest_chain=3, antichain=21).least_width == 7
    assert Lattice(elements=9, longest_chain=9, antichain=1).least_width == 8


def test_the_strict_bound_counts_heads_with_an_entry_to_themselves():
    index = {"a": {0}, "b": {0}, "c": {1}, "d": {1, 2}}
    assert least_strict_width({entry: frozenset(heads) for entry, heads in index.items()}) == 2
