"""The two small examples of Parker-Rhodes and Wordley (1958)."""

from programs.stages.syntax.reference import Analysis, Group

PROBLEM = "He's been working on that problem for two months."
SITE = "He's been working on that site for two months."
SENSES = {"labor": "manual (labor)", "study": "intellectual (study)"}  # of "working", by gloss
# The paper supposes a head for each kind of labor, with "site" under one and "problem" under the
# other. Roget's nearest are 686 Exertion, which lists "manual labor", and 451 Thought.
MANUAL, INTELLECTUAL = 686, 451
SUPPOSED = {"labor": MANUAL, "site": MANUAL, "study": INTELLECTUAL, "problem": INTELLECTUAL}
SEEN = "I thought you had seen me"
SEEN_BRACKETS = "(I (thought (you ((had seen) me))))"


def brackets(analysis: Analysis) -> str:
    """A sentence's lattice groups, written as the paper writes them."""

    def written(node: Group | int) -> str:
        if isinstance(node, int):
            return analysis.units[node].text
        return f"({' '.join(map(written, node.members))})"

    return " ".join(map(written, analysis.collected)).strip()
