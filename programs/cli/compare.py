"""`clru translate --compare`: one text under every method."""

import json
from functools import cache
from typing import TYPE_CHECKING, Any

import click
from attrs import evolve

from programs.cli.translator_options import TranslatorOptions, warn, word_progress
from programs.methods.method import FILES, MODULES

if TYPE_CHECKING:
    from programs.host.job import Job


def compare_methods(text: str, chosen: TranslatorOptions, as_json: bool) -> "Job":
    """Prints each translation as it is made, and returns the first method's job.

    A user's file goes only to the method that it belongs to.
    """
    from programs.host.costs import job_fields
    from programs.host.job import run_job

    jobs, warn_once = [], cache(warn)
    for method in MODULES:
        unwanted: dict[str, Any] = {name: None for name in FILES if FILES[name][0] != method}
        translator = evolve(chosen, method=method, **unwanted).translator(warn_once)
        with word_progress(text) as progress:
            jobs.append(run_job(text, translator, progress=progress))
        if not as_json:
            click.echo(_block(method, jobs[-1]))
    if as_json:
        methods = [{"method": job.translator.method.name} | job_fields(job) for job in jobs]
        click.echo(json.dumps({"methods": methods}, ensure_ascii=False))
    return jobs[0]


def _block(method: str, job: "Job") -> str:
    from programs.host.costs import duration
    from programs.kernel.stages import Stage

    whole, choosing = job.total.clock.total, job.stages[Stage.THESAURUS].clock.total
    cost = f"{duration(whole)}, of which thesaurus {duration(choosing)}; mounts {job.mounts:,}"
    lines = (f"  {line}".rstrip() for line in job.english.split("\n"))
    return "\n".join([f"{method} ({cost})", *lines])
