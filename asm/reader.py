"""Sorts plain statements into sections, items and names."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Literal

from asm import expander
from asm.draft import Data, Definition, Draft, Item, Operation, Position, Section, Value, Width
from asm.errors import suggestion
from asm.expressions import characters
from asm.includes import Files
from asm.instructions import find_order, read_instruction
from asm.layout import Layout
from asm.macros import is_plain_name
from asm.names import Names
from asm.source import Source, Statement, Tokens, operands, string
from emulator.orders import BY_MNEMONIC
from emulator.state import DRUM_LINES, PAGE_LINES, STORE_LINES, TRACKS
from emulator.teleprinter import from_code

PAGES = STORE_LINES // PAGE_LINES
# Far more orders and values than fit, so that an overflow can be measured.
MAX_SECTION_ITEMS = 2048
MAX_ITEMS = 2 * DRUM_LINES
MAX_SECTIONS = 1024

_LIBRARY_MACROS = dict.fromkeys(
    ("call", "enter", "return", "returna", "returnq", "bring"), "calls.asm"
) | dict.fromkeys(
    ("far", "leave", "leavea", "leaveq", "goto", "share_far", "overlay_kernel"), "overlays.asm"
)


def read(main: Source, files: Files, defines: Mapping[str, int]) -> Draft:
    reader = _Reader(files, defines)
    reader.expander.expand(main)
    reader.check_slips()
    return reader.draft


class _Reader:
    def __init__(self, files: Files, defines: Mapping[str, int]) -> None:
        self.draft = Draft()
        self.names = Names(self.draft, defines, self.here)
        self.expander = expander.Expander(files, self.accept, self.evaluate)
        self.current: Section | None = None
        self.items = 0
        self.directives: dict[str, Callable[[Statement], None]] = {
            ".short": partial(self.data, "short"),
            ".long": partial(self.data, "long"),
            ".space": partial(self.gap, "space"),
            ".align": partial(self.gap, "align"),
            ".text": self.text,
            ".reserve": self.reserve,
            ".shared": partial(self.share, "long"),
            ".sharedshort": partial(self.share, "short"),
            ".resident": self.resident,
            ".overlay": self.overlay,
            ".variables": self.variables,
            ".place": self.place,
            ".start": self.start,
            ".set": self.set,
            ".assert": self.assertion,
            ".error": self.error,
        }

    def accept(self, statement: Statement) -> None:
        word = statement.tokens[0]
        if statement.is_label:
            self.label(statement)
        elif statement.is_constant:
            if len(statement.tokens) == 2:
                raise statement.error("expected a value after this", statement.tokens[1])
            value = self.names.value(statement, statement.tokens[2:])
            self.names.define(statement, word, Definition("constant", value.expression, statement))
        elif directive := statement.directive:
            if directive not in self.directives:
                hint = suggestion(directive, [*self.directives, *expander.DIRECTIVES])
                hint = hint or "; a label needs a colon"
                raise statement.error(f"unknown directive {word.text}{hint}")
            self.directives[directive](statement)
        elif order := find_order(word.text):
            self.add(read_instruction(statement, order, self.names))
        elif word.text in _LIBRARY_MACROS:
            raise statement.error(f'{word.text} needs .include "{_LIBRARY_MACROS[word.text]}"')
        else:
            hint = suggestion(word.text, [*BY_MNEMONIC, *self.expander.macros])
            if not hint and len(statement.tokens) > 1 and statement.tokens[1].text == "=":
                hint = "; a constant needs a space after its ="
            raise statement.error(f"unknown order or macro {word.text}{hint}")

    def evaluate(self, statement: Statement, tokens: Tokens) -> int:
        """A value that is needed at once, from what has been read so far."""
        return Layout(self.draft).value(self.names.value(statement, tokens))

    def bounded(self, statement: Statement, tokens: Tokens, what: str, low: int, high: int) -> int:
        value = self.evaluate(statement, tokens)
        if not low <= value <= high:
            allowed = f"{low} to {high}" if low < high else low
            raise statement.error(f"{what} must be {allowed}, not {value}", tokens[0])
        return value

    def section(self, statement: Statement) -> Section:
        if not self.current:
            self.current = Section("resident", "resident", statement, implicit=True)
            self.draft.sections["resident"] = self.current
        return self.current

    def stored_section(self, statement: Statement) -> Section:
        section = self.section(statement)
        if section.kind == "variables":
            raise statement.error(f"variables {section.name} only names lines: use .space here")
        return section

    def here(self, statement: Statement) -> Position:
        section = self.section(statement)
        return Position(section, len(section.items))

    def add(self, item: Item) -> None:
        statement = item.operand.statement
        blank = isinstance(item, Data) and item.kind in ("space", "align")
        section = self.section(statement) if blank else self.stored_section(statement)
        self.make_room(section, statement)
        section.items.append(item)

    def make_room(self, section: Section, statement: Statement) -> None:
        if len(section.items) + len(section.shared) == MAX_SECTION_ITEMS:
            raise statement.error(
                f"{section.name} overflows: it has over {MAX_SECTION_ITEMS:,} orders and values"
            )
        self.items += 1
        if self.items > MAX_ITEMS:
            raise statement.error(f"the program overflows the drum: over {MAX_ITEMS:,} lines")

    def check_slips(self) -> None:
        """`add = 1` defines a constant. If it stands as an order would and is unused, say so."""
        for name, definition in self.draft.names.items():
            statement = definition.statement
            if not statement or not statement.is_constant or name in self.names.used:
                continue
            is_operation = name in BY_MNEMONIC or name in self.expander.macros
            if is_operation and statement.tokens[0].column:
                raise statement.error(
                    f"this defines a constant that is never used; for a literal, write {name} =N",
                    statement.tokens[1],
                )

    def label(self, statement: Statement) -> None:
        token = statement.tokens[0]
        position = self.here(statement)
        self.names.define(statement, token, Definition("label", position, statement))
        if is_plain_name(token):
            position.section.routines[position.item] = token.text
            if not statement.within:
                self.names.routine = token.text

    def data(self, kind: Literal["short", "long"], statement: Statement) -> None:
        for tokens in operands(statement, "value, ...", 1, None):
            self.add(Data(kind, self.names.value(statement, tokens)))

    def gap(self, kind: Literal["space", "align"], statement: Statement) -> None:
        self.add(Data(kind, self.names.value(statement, operands(statement, "lines", 1, 1)[0])))

    def text(self, statement: Statement) -> None:
        (tokens,) = operands(statement, '"characters"', 1, 1)
        code = characters(statement, tokens[0], string(statement, tokens))
        for start in range(0, len(code), 4):
            self.add(Data("short", Value(from_code(code[start : start + 4]), statement, tokens[0])))

    def reserve(self, statement: Statement) -> None:
        (name,) = operands(statement, "name", 1, 1)
        if len(name) > 1:
            raise statement.error("expected: .reserve name", name[1])
        section = self.stored_section(statement)
        position = Position(section, len(section.reserved), reserved=True)
        self.names.define(statement, name[0], Definition("label", position, statement))
        section.reserved.append(statement)

    def share(self, width: Width, statement: Statement) -> None:
        section = self.section(statement)
        if section.kind != "resident":
            raise statement.error("only a resident section can share its literals")
        for tokens in operands(statement, "value, ...", 1, None):
            self.make_room(section, statement)
            section.shared.append((width, self.names.value(statement, tokens)))

    def resident(self, statement: Statement) -> None:
        first, *count = operands(statement, "first_page[, pages]", 1, 2)
        page = self.bounded(statement, first, "the page", 0, PAGES - 1)
        section = Section(f"resident{page or ''}", "resident", statement, page)
        if count:
            section.count = self.bounded(statement, count[0], "the count of pages", 1, PAGES - page)
        self.open(section, ("count",) if count else ())

    def overlay(self, statement: Statement) -> None:
        name, *rest = operands(statement, "name, first_page[, pages]", 1, 3)
        section = Section(self.section_name(statement, name, bool(rest)), "overlay", statement)
        if rest:
            section.first = self.bounded(statement, rest[0], "the page", 0, PAGES - 1)
        if len(rest) == 2:
            section.count = self.bounded(statement, rest[1], "the count of pages", 1, 2)
            if section.count == 2 and section.first % 2:
                raise statement.error("two pages must start at an even page", rest[0][0])
        self.open(section, ("first", "count")[: len(rest)])

    def variables(self, statement: Statement) -> None:
        name, *rest = operands(statement, "name, address, limit", 1, 3)
        section = Section(self.section_name(statement, name, bool(rest)), "variables", statement)
        if rest:
            _, address, limit = operands(statement, "name, address, limit", 3, 3)
            section.bounds = (
                self.names.value(statement, address),
                self.names.value(statement, limit),
            )
        earlier = self.open(section, ())
        if earlier is not section and earlier.bounds and section.bounds:
            for old, new in zip(earlier.bounds, section.bounds, strict=True):
                same = Operation("==", (old.expression, new.expression), statement, new.token)
                message = f"{section.name} has other bounds at {earlier.statement.place}"
                self.draft.assertions.append((new._replace(expression=same), message))

    def section_name(self, statement: Statement, tokens: Tokens, placed: bool) -> str:
        if len(tokens) > 1 or not is_plain_name(tokens[0]):
            raise statement.error("expected a name for the section", tokens[0])
        if not placed and tokens[0].text not in self.draft.sections:
            raise statement.error("a new section must say where it lies in the store", tokens[0])
        return tokens[0].text

    def open(self, section: Section, stated: tuple[str, ...]) -> Section:
        """Starts `section`, or continues one of that name if the `stated` fields agree."""
        statement = section.statement
        earlier = self.current = self.draft.sections.setdefault(section.name, section)
        if earlier.implicit:
            raise statement.error(
                f"{earlier.statement.place} comes before any section, and so has taken page 0"
            )
        if any(getattr(earlier, field) != getattr(section, field) for field in ("kind", *stated)):
            raise statement.error(
                f"{section.name} was declared differently at {earlier.statement.place}"
            )
        if len(self.draft.sections) > MAX_SECTIONS:
            raise statement.error(f"a program may have at most {MAX_SECTIONS} sections")
        return earlier

    def place(self, statement: Statement) -> None:
        track, *halves = operands(statement, "track[, half]", 1, 2)
        section = self.stored_section(statement)
        if section.implicit or section.place:
            raise statement.error(".place must follow .resident or .overlay, once")
        half = self.bounded(statement, halves[0], "the half", 0, 1) if halves else 0
        if section.count > 1 and half != section.first % 2:
            raise statement.error("in a section of several pages, even pages go on left halves")
        section.place = self.bounded(statement, track, "the track", 0, TRACKS - 1), half

    def start(self, statement: Statement) -> None:
        if self.draft.start:
            raise statement.error(f"the start is given at {self.draft.start.statement.place}")
        self.draft.start = self.names.value(statement, operands(statement, "label", 1, 1)[0])

    def set(self, statement: Statement) -> None:
        name, tokens = operands(statement, "name, value", 2, 2)
        if len(name) > 1:
            raise statement.error("expected: .set name, value", name[1])
        value = self.names.value(statement, tokens)
        self.names.set(statement, name[0], Definition("constant", value.expression, statement))

    def assertion(self, statement: Statement) -> None:
        condition, *words = operands(statement, 'condition[, "message"]', 1, 2)
        message = string(statement, words[0]) if words else "the assertion fails"
        self.draft.assertions.append((self.names.value(statement, condition), message))

    def error(self, statement: Statement) -> None:
        raise statement.error(string(statement, operands(statement, '"message"', 1, 1)[0]))
