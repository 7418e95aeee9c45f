"""What a job cost in 1950s time, for people and for JSON."""

from typing import Any

from attrs import asdict

from programs.host.job import Job
from programs.kernel.stages import Cost


def duration(seconds: float) -> str:
    if seconds < 59.95:
        return f"{seconds:.1f} s"
    minutes, whole = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours} h {minutes:02} min" if hours else f"{minutes} min {whole:02} s"


def cost_table(job: Job) -> str:
    devices = list(asdict(job.total.clock))
    lines = [f"{'stage':<10}{'orders':>12}{'time':>14}" + "".join(f"{d:>10}" for d in devices)]
    rows = [(stage.title, cost) for stage, cost in job.stages.items() if cost.orders]
    for name, cost in [*rows, ("all", job.total)]:
        seconds = "".join(f"{value:>10.1f}" for value in asdict(cost.clock).values())
        lines.append(f"{name:<10}{cost.orders:>12,}{duration(cost.clock.total):>14}{seconds}")
    words = job.tally.words
    each = f", {duration(job.total.clock.total / words)} a word" if words else ""
    lines.append(
        f"{_counted(words, 'word')}, {_counted(job.mounts, 'mount')}{each}."
        " Machine and reference agree at every stage."
    )
    return "\n".join(lines)


def _counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'s' * (number != 1)}"


def cost_fields(cost: Cost) -> dict[str, Any]:
    return {
        "orders": cost.orders,
        "machine_seconds": round(cost.clock.total, 3),
        "seconds_by_device": {name: round(value, 3) for name, value in asdict(cost.clock).items()},
    }


def job_fields(job: Job) -> dict[str, Any]:
    """A job that differed from the reference raised an error instead."""
    return {
        "translation": job.english,
        "agrees_with_reference": True,
        "words": job.tally.words,
        "unknown_words": list(job.tally.unknown_words),
        "sentences": job.tally.sentences,
        "sentences_closed": job.tally.closed,
        "mounts": job.mounts,
        **cost_fields(job.total),
        "stages": [{"name": stage.title, **cost_fields(c)} for stage, c in job.stages.items()],
    }
