"""Puts the pieces of a sentence to the rules of shapes.txt, and does their deeds."""

from collections.abc import Callable

from programs.stages.reading.pieces import Piece, Role
from programs.stages.reading.shapes import Deed, Rule, Shapes
from tapes.lexicon.abbreviations import Abbreviation
from tapes.library.formats import MOST_MENDED_LINES
from tapes.text import characters

_ENGLISH_MARKS = {".": ",", ",": "."}
_GRAVE = "\u0300"


class Shaping:
    """A sentence's pieces so far. `last` begins the token that was made or changed last, and
    `is_closed` says that this was the number of a section, which stands by itself."""

    def __init__(
        self,
        shapes: Shapes,
        listed: Callable[[str], Abbreviation | None],
        state: str,
        in_quotes: bool,
    ) -> None:
        self.shapes, self.listed, self.state, self.in_quotes = shapes, listed, state, in_quotes
        self.pieces: list[Piece] = []
        self.head = self.start = self.lines = self.tokens = 0
        self.is_closed = False

    @property
    def last(self) -> Piece:
        return self._host(len(self.pieces))

    def _host(self, place: int) -> Piece:
        """The piece that begins the last token before a place."""
        return next(
            self.pieces[n] for n in reversed(range(place)) if self.pieces[n].role is Role.TOKEN
        )

    def add(self, piece: Piece) -> None:
        self.pieces.append(piece)
        self.lines, self.tokens = self.lines + piece.lines, self.tokens + 1
        kind = self.shapes.kind_of(piece.text) if piece.is_sign else piece.kind
        variety = "quoted" if kind == "apostrophe" and self.in_quotes else piece.variety
        place = "first" if len(self.pieces) == 1 else "later"
        setting = {place, piece.gap, _class_of(piece.following)}
        self._put(kind, setting | {variety}, len(self.pieces) - 1)
        if piece.gap != "tight":
            self._put("gap", setting | {"bare"}, len(self.pieces))

    def _put(self, kind: str, setting: set[str], place: int) -> None:
        while True:
            rule = next(
                r for r in self.shapes.states[self.state] if not r.refused & {kind, *setting}
            )
            self._obey(rule, place)
            if rule.deed is Deed.ASK:
                kind = self._answer()
            if not rule.again:
                return

    def _obey(self, rule: Rule, place: int) -> None:
        self.state = rule.state
        self.head = place if rule.sets_head else self.head
        self.start = place if rule.sets_from else self.start
        match rule.deed:
            case Deed.NAME | Deed.NUMBER:
                self._join(self.head).is_number = rule.deed is Deed.NUMBER
            case Deed.NOTE if self.start == 0:
                self._join(0).is_sign = self.is_closed = True
            case Deed.NOTE:
                self._dissolve(self.start, Role.NOTE)
            case Deed.ACCENT if self.pieces[-2].text[-1] in "aeiouAEIOU":
                self.pieces[-1].text = _GRAVE
                self._dissolve(place, Role.JOINED)
            case Deed.CONVERT:
                self._convert(self.pieces[self.start + 1 : place])
            case Deed.REOPEN:
                self.pieces[place].is_title, self.pieces[place].reopens = False, True
            case Deed.QUOTE | Deed.UNQUOTE:
                self.in_quotes = rule.deed is Deed.QUOTE
            case Deed.MEND:
                self._mend()

    def _dissolve(self, first: int, role: Role) -> None:
        for piece in self.pieces[first:]:
            self.tokens -= piece.role is Role.TOKEN
            piece.role = role

    def _join(self, first: int) -> Piece:
        self._dissolve(first + 1, Role.JOINED)
        head = self.pieces[first]
        head.is_sign = head.is_number = head.is_roman = head.opening = head.stopped = False
        head.as_written = True
        return head

    def _answer(self) -> str:
        shown = (Role.TOKEN, Role.JOINED, Role.MENDED)
        found = self.listed("".join(p.text for p in self.pieces[self.head :] if p.role in shown))
        if found is None or (found.needs_capital and not self.pieces[self.head].capitals):
            return "unlisted"
        return found.kind

    @staticmethod
    def _convert(pieces: list[Piece]) -> None:
        for piece in pieces:
            piece.text = _ENGLISH_MARKS.get(piece.text, piece.text)
            if not piece.tight:
                piece.text, piece.tight = f",{piece.text}", True

    def _mend(self) -> None:
        """Only plain words are mended, and each once. Lookup may part a doubtful one again."""
        word, (hyphen, rest) = self._host(self.start), self.pieces[self.start :]
        whole = self.pieces[self.pieces.index(word) :]
        if (
            word.as_written
            or any(each.is_number or each.is_foreign for each in (word, rest))
            or any(each.role is Role.MENDED for each in whole)
            or (rest.capitals and word.has_small)
            or sum(each.lines for each in whole) > MOST_MENDED_LINES
        ):
            return
        hyphen.role, rest.role, word.is_roman = Role.HIDDEN, Role.MENDED, False
        hyphen.is_doubtful = not (word.is_title or rest.capitals)


def _class_of(following: str) -> str:
    if "A" <= following[0] <= "Z":
        return ">capital"
    if "0" <= following <= "9":
        return ">figure"
    if following == ".":
        return ">point"
    return ">sign" if next(characters(following)).is_sign else ">small"
