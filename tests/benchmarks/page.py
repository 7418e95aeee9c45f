"""How fast the page is, and whether its server stays the same size. Linux only.

    python tests/benchmarks/page.py [--text FILE] [--no-browser]

It starts `clru serve`. Each time is given by the clock and as the server's processor time. FILE has
French prose, of which 2,000 words are taken; without it, a few sentences are repeated. The last
part needs Playwright and Chromium.
"""

import argparse
import http.client
import itertools
import json
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode, urlsplit

CLRU = [sys.executable, "-c", "from programs.cli.main import main; main()"]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
SENTENCES = [
    "L'avocat mange un avocat.",
    "Le vieux professeur a ouvert la fenêtre, parce que la salle était trop chaude.",
    "Les enfants qui jouaient dans le jardin ont trouvé une lettre sous la pierre.",
    "Nous irons à la ville demain, et nous achèterons du pain et du vin.",
    "Le gouvernement a décidé de construire un pont sur la rivière.",
]
WORDS, JOBS, TABS = 2000, 500, 20


class Server:
    def __init__(self, process):
        self.address, self.pid = process.stdout.readline().strip(), process.pid
        self.link = http.client.HTTPConnection(urlsplit(self.address).netloc)

    def answer(self, method, path, fields=None):
        body = json.dumps(fields) if fields else None
        self.link.request(method, f"/api/{path}", body, {"Content-Type": "application/json"})
        return json.loads(self.link.getresponse().read())

    def follow(self, answer, until=lambda news: False):
        while answer["state"] == "working" and not until(answer["news"]):
            answer = self.answer("GET", f"tasks/{answer['task']}")
        return answer

    def ask(self, path, **fields):
        answer = self.follow(self.answer("POST", path, fields))
        assert answer["state"] == "done", answer
        return answer["result"]

    def processor_time(self):
        fields = Path(f"/proc/{self.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def megabytes(self):
        pages = int(Path(f"/proc/{self.pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6

    def timed(self, name, action, cases=(None,)):
        times, began = [], self.processor_time()
        for case in cases:
            start = time.perf_counter()
            result = action(case)
            times.append(1000 * (time.perf_counter() - start))
        each = 1000 * (self.processor_time() - began) / len(times)
        median, worst = statistics.median(times), max(times)
        print(f"{name:<46}{median:>9,.0f}{worst:>9,.0f}{each:>11,.0f}", flush=True)
        return result


@contextmanager
def serving():
    command = [*CLRU, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Server(process)
        finally:
            process.terminate()


def french(text):
    return {"text": text, "language": "fr"}


def moving(server, name, text):
    opened = server.timed(f"{name}: a machine", lambda _: server.ask("machines", **french(text)))
    path = f"machines/{opened['machine']}"
    end = server.ask(f"{path}/jump", orders=10**12)["panel"]["orders"]
    places = random.Random(1).sample(range(end), 100)
    server.timed(f"{name}: a jump", lambda n: server.ask(f"{path}/jump", orders=n), places)
    for line in ("step", "back"):
        lines = [line] * 100
        server.timed(f"{name}: {line}", lambda a: server.ask(f"{path}/command", line=a), lines)
    return path


def speed(server, long):
    def translate(text):
        return server.ask("translate", **french(text))

    translate("Le chien dort.")
    server.ask("machines", **french("Le chien dort."))
    print(f"{'Milliseconds':<46}{'median':>9}{'worst':>9}{'processor':>11}")
    server.timed("A sentence, with new words", translate, SENTENCES)
    server.timed("A sentence, again", translate, SENTENCES * 4)
    moving(server, "A sentence", SENTENCES[1])

    def english(_):
        return server.follow(server.answer("POST", "translate", french(long)), has_english)

    def has_english(news):
        return "result" in news

    server.follow(server.timed("2,000 words: the English, the first time", english))
    tracing = server.timed("2,000 words: the English, again", english)
    server.timed("2,000 words: then every cause", lambda _: server.follow(tracing))
    moving(server, "2,000 words", long)

    path = "machines/" + server.ask("machines", source="again: nop\n nop\n jump again")["machine"]
    server.ask(f"{path}/command", line="break again if orders % 2 == 2")
    running = server.answer("POST", f"{path}/command", {"line": "continue"})
    server.timed("A sentence, beside a program that loops", translate, SENTENCES * 2)
    server.answer("DELETE", f"tasks/{running['task']}")
    assert "Interrupted" in server.follow(running)["result"]["said"]


def memory(server):
    sizes = []
    for job in range(JOBS + 1):
        asked = french(f"{SENTENCES[job % len(SENTENCES)]} Il a {job} pommes.")
        assert str(job) in server.ask("translate", **asked)["result"]["translation"]
        machine = server.ask("machines", **asked)["machine"]
        server.answer("DELETE", f"machines/{machine}")
        if job % 100 == 0:
            sizes.append(f"{server.megabytes():.0f}")
    print(f"Megabytes, at every 100 of {JOBS} jobs, each with a machine: {', '.join(sizes)}")


def exports():
    with tempfile.TemporaryDirectory() as folder:
        for method in ("default", "fan"):
            path = Path(folder, f"{method}.html")
            options = ["--from", "fr", "--method", method, "--html", path, SENTENCES[1]]
            subprocess.run([*CLRU, "translate", *options], check=True, capture_output=True)
            print(f"An exported sentence, by {method}: {path.stat().st_size / 1000:,.0f} kB")


def in_a_browser(server, long):
    from playwright.sync_api import sync_playwright

    changed = """([selector, act]) => new Promise(done => {
        new MutationObserver(() => requestAnimationFrame(done)).observe(
            document.querySelector(selector), { childList: true, subtree: true });
        act();
    })"""
    acts = {
        "drag": "n => { const s = document.querySelector('.timeline input');"
        " s.value = n * s.max; s.dispatchEvent(new Event('input')) }",
        "pick": "n => { const w = document.querySelectorAll('.picker .word');"
        " w[Math.floor(n * w.length)].click() }",
        "step": "n => document.querySelector('.machine [title^=\"Obey one order\"]').click()",
    }
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        context = browser.new_context()
        context.set_default_timeout(600_000)
        page = context.new_page()
        page.goto(server.address + "#" + urlencode({"text": long, "from": "fr"}))
        page.wait_for_selector(".word")
        for room, ready, act, watched in (
            ("Watch the job", ".log li", "drag", ".showcase"),
            ("Why this word?", ".trail li", "pick", ".trail"),
            ("The machine", ".machine .current", "drag", ".machine .count"),
            ("The machine", ".machine .current", "step", ".machine .count"),
        ):
            page.click(f"nav >> text={room}")
            page.wait_for_selector(ready)
            script = f"n => ({changed})(['{watched}', () => ({acts[act]})(n)])"
            shares = [(7 * n % 31 + 1) / 32 for n in range(30)]
            name = f"2,000 words in Chromium: {room}, {act}"
            server.timed(name[:46], lambda n, script=script: page.evaluate(script, n), shares)
        page.close()

        tabs = [context.new_page() for _ in range(TABS)]
        for number, tab in enumerate(tabs, 101):
            tab.goto(server.address)
            tab.wait_for_selector(".word")
            tab.get_by_label("Your text").fill(f"Le chien mange {number} pommes.")
        moment = 1000 * (time.time() + 3)
        for tab in tabs:
            submit = "() => document.querySelector('.desk form').requestSubmit()"
            tab.evaluate(f"at => void setTimeout({submit}, at - Date.now())", moment)
        answers = [tab.inner_text(".outcome .english:has-text('dog')") for tab in tabs]
        right = sum(a == f"The dog eats {n} apples." for n, a in enumerate(answers, 101))
        print(f"Of {TABS} tabs that translate at once, {right} get their own right answer")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--text", type=Path)
    parser.add_argument("--no-browser", action="store_true")
    options = parser.parse_args()
    prose = options.text.read_text(encoding="utf-8") if options.text else " ".join(SENTENCES)
    long = " ".join(itertools.islice(itertools.cycle(prose.split()), WORDS))
    with serving() as server:
        speed(server, long)
        if not options.no_browser:
            in_a_browser(server, long)
        memory(server)
    exports()


if __name__ == "__main__":
    main()
