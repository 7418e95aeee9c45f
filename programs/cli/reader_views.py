"""The options of `clru translate` that show a job's record: --interlinear and --explain."""

import shutil
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

import click
from attrs import asdict, fields, frozen

if TYPE_CHECKING:
    from programs.host.job import Job
    from programs.host.record import Record

Command = TypeVar("Command", bound=Callable[..., Any])

_OPTIONS = (
    click.option(
        "--interlinear", is_flag=True, help="Align each word with its headword, parse and English."
    ),
    click.option(
        "--explain", is_flag=True, help="Show each sentence's groups and choices, in a few lines."
    ),
    click.option(
        "--explain-word",
        multiple=True,
        metavar="WORD",
        help="Show all that was done with this word or headword.",
    ),
    click.option(
        "--explain-stage",
        multiple=True,
        type=click.Choice(["lookup", "syntax", "thesaurus"], case_sensitive=False),
        help="Show all that this stage did.",
    ),
    click.option("--explain-all", is_flag=True, help="Show all chunks, groups, heads and choices."),
)


def view_options(command: Command) -> Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


@frozen
class Views:
    interlinear: bool
    explain: bool
    explain_word: tuple[str, ...]
    explain_stage: tuple[str, ...]
    explain_all: bool

    @classmethod
    def taken_from(cls, options: dict[str, Any]) -> "Views":
        """Takes its own options out of a command's."""
        views = cls(**{each.name: options.pop(each.name) for each in fields(cls)})
        if views.explain_all and (views.explain_word or views.explain_stage):
            raise click.UsageError(
                "--explain-all does not go with --explain-word or --explain-stage"
            )
        return views

    @property
    def in_detail(self) -> bool:
        return bool(self.explain_all or self.explain_word or self.explain_stage)

    @property
    def explains(self) -> bool:
        return self.explain or self.in_detail

    @property
    def any(self) -> bool:
        return self.interlinear or self.explains

    def text(self, job: "Job") -> str:
        """As wide as the terminal, or as COLUMNS says."""
        if not self.any:
            return ""
        from programs.host.interlinear import interlinear
        from programs.host.recording import record_of
        from programs.host.summary import summary

        record, width = record_of(job), shutil.get_terminal_size().columns
        shown = [interlinear(record, width)] if self.interlinear else []
        if self.explains:
            shown.append(self._detail(record) if self.in_detail else summary(record, width))
        return "\n".join(text.rstrip("\n") + "\n" for text in shown if text)

    def fields(self, job: "Job") -> dict[str, object]:
        """The keys that they add to the JSON. A program is given the working in full."""
        if not self.any:
            return {}
        from programs.host.interlinear import passages
        from programs.host.recording import record_of

        record = record_of(job, replayed=self.explains)
        added: dict[str, object] = {}
        if self.explains:
            added |= {"explanation": self._detail(record), "record": record.as_dict()}
        if self.interlinear:
            added["interlinear"] = [asdict(passage) for passage in passages(record)]
        return added

    def _detail(self, record: "Record") -> str:
        from programs.host.explain import STAGES, explain

        return explain(record, self.explain_stage or STAGES, self.explain_word)
