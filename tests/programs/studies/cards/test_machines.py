from hypothesis import given, settings
from hypothesis import strategies as st

from programs.studies.cards import card as layout
from programs.studies.cards.card import HEADS, SPELLING, Card, Field, draw
from programs.studies.cards.compaction import compacted
from programs.studies.cards.machines import Machines, Work
from programs.studies.cards.procedure import nearest
from tapes import roget

quick = settings(derandomize=True, max_examples=40, deadline=None)
LOW, HIGH = Field(0, 3), Field(3, 3)
packs = st.lists(st.integers(0, 63), max_size=12).map(
    lambda values: [Card(value, (str(n),)) for n, value in enumerate(values)]
)


def test_no_two_fields_share_a_hole():
    fields = [f for f in vars(layout).values() if isinstance(f, Field) and f != layout.POSITION]
    assert sum(f.mask for f in fields).bit_count() == sum(f.width for f in fields)
    assert max(f.mask for f in fields).bit_length() <= 12 * 80
    assert layout.POSITION.mask == layout.WORD.mask | layout.SENTENCE.mask | layout.PARAGRAPH.mask


def test_heads_and_spelling_are_drawn_in_the_papers_columns():
    def rows(field):
        return [line[4:84] for line in draw(Card(field.mask, ("x",)))][2:14]

    assert rows(HEADS) == ["·" * 80] * 2 + ["█" * 78 + "··"] * 10
    assert rows(SPELLING) == ["·" * 80] * 2 + ["·" * 78 + "██"] * 10


def test_compaction_gives_every_head_one_of_780_holes_within_its_bracket():
    thesaurus, holes = roget.load(), compacted().heads
    assert len(holes) == 780
    assert sorted(head for heads in holes for head in heads) == list(range(len(thesaurus.heads)))
    assert all(len({thesaurus.brackets_of(head)[0] for head in heads}) == 1 for heads in holes)


@quick
@given(packs)
def test_the_sorter_orders_a_pack_with_one_sort_a_hole(pack):
    machines = Machines()
    assert machines.order(pack, HIGH, LOW) == sorted(pack, key=lambda c: (LOW.of(c), HIGH.of(c)))
    assert machines.work[""] == Work(sorts=6, passes=6 * len(pack))


@quick
@given(packs, packs)
def test_the_collator_draws_every_match_in_one_pass(first, second):
    first, second, machines = sorted(first, key=LOW.of), sorted(second, key=LOW.of), Machines()
    assert list(machines.collate(first, second, LOW)) == [
        (a, [b for b in second if LOW.of(a) == LOW.of(b)]) for a in first
    ]
    assert machines.work[""].passes <= len(first) + len(second)


@quick
@given(st.integers(0, 63), packs.filter(bool))
def test_a_sort_for_each_hole_finds_the_nearest_pattern(holes, fan):
    machines = Machines()
    found = nearest(Card(holes), fan, machines)
    assert found == min(fan, key=lambda card: (card.holes ^ holes).bit_count())
    assert machines.work[""].sorts == holes.bit_count()
