"""Who is answered, what is refused, and how work is shared and stopped."""

import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from click.testing import CliRunner

from programs.cli import papers
from programs.cli.main import main
from programs.studies.comparison import Comparison, section
from programs.web import limits
from programs.web.papers import PAPERS, laid_out
from programs.web.server import listen

AVOCADO = {"text": "L'avocat mange un avocat.", "language": "fr"}
LONG = {"text": "L'avocat mange un avocat. " * 900, "language": "fr"}


def test_it_listens_on_the_loopback_address_alone():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


def test_a_port_that_is_taken_is_named():
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        result = CliRunner().invoke(main, ["serve", "--no-browser", "--port", str(port)])
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"port {port} is taken" in result.stderr


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:{port}", "Origin": "http://localhost:{port}"}, 200),
        ({"Host": "example.test:{port}"}, 403),
        ({"Host": "localhost.example.test:{port}"}, 403),
        ({"Host": "127.0.0.1:1"}, 403),
        ({"Origin": "http://example.test"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_only_its_own_page_is_answered(client, headers, status):
    headers = {name: value.format(port=client.port) for name, value in headers.items()}
    response = client.request("GET", "/api/catalogue", headers=headers)
    assert response.status == status
    assert "default-src 'none'" in response.getheader("Content-Security-Policy")


def test_another_site_may_link_to_the_page(client):
    response = client.request("GET", "/", headers={"Sec-Fetch-Site": "cross-site"})
    assert "Watch it translate" in response.text


@pytest.mark.parametrize("path", ["/../app.py", "/%2e%2e/app.py", "/views", "/views/../main.js"])
def test_only_the_pages_own_files_are_served(client, path):
    assert client.request("GET", path).status == 404


@pytest.mark.parametrize(
    ("body", "kind", "status"),
    [
        ("{", "application/json", 400),
        ("[]", "application/json", 400),
        ("[" * 100_000, "application/json", 400),
        ('{"text": 1}', "application/json", 400),
        ('{"text": "a"}', "text/plain", 415),
        (json.dumps({"text": "a" * limits.MOST_REQUEST}), "application/json", 413),
    ],
    ids=range(6),
)
def test_a_malformed_request_is_refused(client, body, kind, status):
    assert client.request("POST", "/api/translate", body, {"Content-Type": kind}).status == status


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"text": " . "}, "the text has no words"),
        ({"text": "a " * 5001}, "5,001 words, and the page takes 5,000"),
        ({"text": "a" * 50_001}, "50,001 characters, and the page takes 50,000"),
        ({"text": "a \ud800"}, "U+D800"),
        ({"dictionary": "a" * 200_001}, "the dictionary has 200,001 characters"),
        ({"dictionary": "headword,english\nchat,\n"}, "dictionary: row 2: 'chat' has no English"),
        ({"language": "tapes/languages/latin"}, "no language"),
        ({"method": "guess"}, "no method 'guess'"),
        ({"to": "it"}, "needs --method fan"),
    ],
)
def test_what_cannot_be_done_is_said(client, change, message):
    assert message in client.refusal("translate", **AVOCADO | change)


def test_a_dictionary_serves_only_the_job_that_brought_it(client):
    words = "headword,english\nmanger,devour\nchien,&lt hound"
    own = client.ask("translate", **AVOCADO, dictionary=words)
    assert "devours" in own["result"]["translation"]
    assert "eats" in client.ask("translate", **AVOCADO)["result"]["translation"]


def test_twenty_at_once_each_get_their_own_answer(client):
    def english(number):
        story = client.ask("translate", text=f"Le chien mange {number} pommes.", language="fr")
        return story["result"]["translation"]

    with ThreadPoolExecutor(20) as tabs:
        answers = list(tabs.map(english, range(101, 121)))
    assert answers == [f"The dog eats {number} apples." for number in range(101, 121)]


def test_long_work_shows_progress_holds_up_nobody_and_can_be_cancelled(client):
    long = client.follow(client.begin("translate", **LONG), lambda news: news.get("share"))
    assert 0 < long["news"]["share"] < 1
    assert client.ask("translate", **AVOCADO)["result"]["words"] == 5
    assert client.stop(long) == {"state": "cancelled"}
    assert client.answer("GET", f"tasks/{long['task']}") == {"state": "gone"}


def test_work_beyond_the_limit_is_refused_until_the_abandoned_has_ended(client, monkeypatch):
    monkeypatch.setattr(limits, "MOST_TASKS", 1)
    long = client.begin("translate", **LONG)
    assert "which is its limit" in client.refusal("translate", **AVOCADO)
    monkeypatch.setattr(limits, "PATIENCE", 0)
    while "limit" in client.begin("translate", **AVOCADO).get("error", ""):
        time.sleep(0.05)
    assert client.answer("GET", f"tasks/{long['task']}") == {"state": "gone"}


def test_the_page_has_every_paper():
    assert tuple(PAPERS) == papers.PAPERS


def test_a_step_of_a_paper_is_laid_out_as_prose_tables_and_comparisons():
    wrapped = ["word " * 19 + "word", "end."]
    step = section("Puns", [*wrapped, "", "a   1", "b   2", Comparison("AR-", "x", "y", "why")])
    differing = {"step": "AR-", "published": "x", "ours": "y", "cause": "why", "matches": False}
    assert laid_out(step) == {
        "heading": "Puns (0 of 1 as published)",
        "blocks": [
            {"prose": " ".join(wrapped)},
            {"table": "a   1\nb   2"},
            {"comparisons": [differing]},
        ],
    }


@pytest.mark.parametrize("name", [name for name in vars(limits) if name.startswith("MOST_")])
def test_the_manual_states_each_limit(name):
    manual = (Path(__file__).parents[3] / "docs" / "page.md").read_text(encoding="utf-8")
    assert f"| {getattr(limits, name):,}" in manual
