"""What the server does for each kind of request, in a task's thread."""

import threading

from programs.host.job import Job, run_job
from programs.host.prose import prepared
from programs.web import limits
from programs.web.asked import AskedJob, AskedProgram, Fields
from programs.web.export import as_html
from programs.web.machines import Held, Machines, job_machine, program_machine
from programs.web.papers import PAPERS, laid_out
from programs.web.story import result_of, story_of
from programs.web.tasks import Task
from programs.web.translators import Linked, Translators


class Workshop:
    """All that the server holds from one request to the next, but for its tasks."""

    def __init__(self) -> None:
        self.translators = Translators()
        self.machines = Machines()
        self._papers: dict[str, list[Fields]] = {}
        self._working_paper = {name: threading.Lock() for name in PAPERS}

    def translate(self, asked: AskedJob, task: Task) -> Fields:
        """The English is news as soon as it is printed. Tracing its causes takes longer."""
        job, warnings = self._run(asked, task)
        result = result_of(job) | {"warnings": [*warnings, *job.warnings]}
        task.tell(doing="tracing", share=0, result=result)
        story = story_of(job, asked.options.language, lambda share: task.tell(share=share))
        return story | {"result": result}

    def export(self, asked: AskedJob, task: Task) -> Fields:
        return {"html": as_html(self.translate(asked, task))}

    def open_job(self, asked: AskedJob, task: Task) -> Fields:
        linked = self._linked(asked, task)
        return self._opened(job_machine(_punched(asked, []), linked, task.tell), task)

    def open_program(self, asked: AskedProgram, task: Task) -> Fields:
        return self._opened(program_machine(asked), task)

    def paper(self, name: str, task: Task) -> Fields:
        """Each is worked once. Its steps are news as they come."""
        with self._working_paper[name]:
            if name not in self._papers:
                steps: list[Fields] = []
                for step in PAPERS[name].steps():
                    steps = [*steps, laid_out(step)]
                    task.tell(steps=steps)
                self._papers[name] = steps
        return {"steps": self._papers[name]}

    def _opened(self, held: Held, task: Task) -> Fields:
        task.tell()
        return held.described() | {"machine": self.machines.add(held)}

    def _linked(self, asked: AskedJob, task: Task) -> Linked:
        if not self.translators.kept(asked.options):
            task.tell(doing="linking")
        return self.translators.linked(asked.options)

    def _run(self, asked: AskedJob, task: Task) -> tuple[Job, list[str]]:
        linked = self._linked(asked, task)
        warnings, words = [*linked.warnings], limits.count_words(asked.text)
        task.tell(doing="translating", share=0)
        job = run_job(
            _punched(asked, warnings),
            linked.translator,
            explained=True,
            progress=lambda done: task.tell(share=min(1, done / words)),
        )
        return job, warnings


def _punched(asked: AskedJob, warnings: list[str]) -> str:
    return prepared(asked.text, warn=warnings.append)
