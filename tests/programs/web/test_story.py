"""The story of a job is true to the machine, and an exported page holds it as text."""

import json
import re

import clru
import pytest
from click.testing import CliRunner

from programs.cli.main import main
from programs.web.catalogue import EXAMPLES

TEXT = "Le chien mange une pomme. L'avocat mange un avocat.\n\nJe mange, et xyzzy le voit."
MARKUP = "</script><img src=x onerror=alert(1)><!--"


@pytest.fixture(scope="module")
def story(client):
    return client.ask("translate", text=TEXT, language="fr")


def unit_of(story, piece):
    return story["sentences"][piece["sentence"]]["parts"][piece["part"]]["units"][piece["unit"]]


def test_it_is_the_translation_that_the_api_gives(story):
    wanted = clru.translate(TEXT, "fr")
    assert (story["result"]["translation"], story["page"]) == (wanted.english, wanted.page)
    assert story["result"]["orders"] == story["events"][-1]["orders"] == wanted.orders
    assert story["result"]["unknown_words"] == ["xyzzy"]


def test_every_word_of_the_english_has_a_cause(story):
    pieces = story["pieces"]
    assert "".join(piece["text"] for piece in pieces) == story["result"]["translation"]
    assert not "".join(piece["text"] for piece in pieces if piece["sentence"] is None).strip()
    sources = {p["text"]: unit_of(story, p)["text"] for p in pieces if p["unit"] is not None}
    assert {"dog": "chien", "an": "un", "avocado": "avocat"}.items() <= sources.items()


def test_a_footnote_mark_hides_no_cause(client):
    story = client.ask("translate", text="Le chien[1] mange.", language="fr")
    assert [p["text"] for p in story["pieces"] if p["unit"]] == ["The", "dog", "eats", "."]


def test_a_supplied_word_has_its_group(client):
    story = client.ask("translate", text="Puella rosam amat.")
    part = story["sentences"][0]["parts"][0]
    groups = [part["groups"][p["group"]] for p in story["pieces"] if p["group"] is not None]
    assert [part["units"][group["head_unit"]]["text"] for group in groups] == ["Puella", "rosam"]


def test_the_events_are_in_order_and_miss_nothing(story):
    events = story["events"]
    for measure in ("orders", "seconds"):
        assert [event[measure] for event in events] == sorted(event[measure] for event in events)
    parts = [part for sentence in story["sentences"] for part in sentence["parts"]]
    kinds = [event["kind"] for event in events]
    assert kinds.count("group") == sum(len(part["groups"]) for part in parts)
    assert kinds.count("choice") == sum(bool(u["choice"]) for part in parts for u in part["units"])
    assert kinds.count("print") == len(parts)
    assert kinds.count("mount") == story["result"]["mounts"]
    assert any("“avocado”, not “lawyer”" in e["says"] and "298 Food" in e["says"] for e in events)


def test_a_live_machine_is_at_each_event_as_the_story_says(client, story):
    name = client.ask("machines", text=TEXT, language="fr")["machine"]
    timed = [event for event in story["events"] if event["kind"] != "mount"]
    for event in [*reversed(timed), *timed[::7]]:
        panel = client.ask(f"machines/{name}/jump", orders=event["orders"])["panel"]
        assert (panel["orders"], panel["seconds"]) == (event["orders"], event["seconds"])
        if excerpt := story["excerpts"].get(str(event["drum"])):
            assert panel["at"]["file"] == excerpt["file"]
        if event["kind"] == "print":
            typed = max([0, *(n for when, n in story["typed"] if when <= event["seconds"])])
            assert panel["printed"] == story["page"][:typed]
        if event["kind"] == "reel":
            tape, mount = panel["tape"], story["mounts"][event["item"]]
            assert tape["frames"][tape["next"] - tape["first"] :][:8] == mount["frames"][:8]


@pytest.mark.parametrize("example", [e for e in EXAMPLES if e.chooses], ids=lambda e: e.shows)
def test_an_example_shows_the_thesaurus_choosing(client, example):
    asked = {"text": example.text, "language": example.language, "method": example.method}
    story = client.ask("translate", **asked)
    (unit,) = (unit_of(story, p) for p in story["pieces"] if p["text"] == example.chooses)
    assert unit["gloss"] != unit["choice"]["glosses"][0]["lemma"]


def exporting(path, *more):
    return CliRunner().invoke(main, ["translate", "--from", "fr", "--html", str(path), *more])


def test_an_exported_page_is_small_and_holds_markup_as_text(tmp_path):
    path, text = tmp_path / "job.html", f"{MARKUP} Le chien mange."
    assert "dog" in exporting(path, text).stdout
    page = path.read_text(encoding="utf-8")
    assert path.stat().st_size < 1_000_000
    assert "<img" not in page
    assert page.count("</script>") == page.count("<script") == 3
    assert json.loads(re.search(r'id="story">(.*)</script>', page)[1])["text"] == text


def test_an_export_replaces_a_file_only_by_force(tmp_path):
    path = tmp_path / "job.html"
    path.write_text("mine")
    assert "give --force" in exporting(path, "Le chien.").stderr
    assert path.read_text() == "mine"
    assert exporting(path, "--force", "Le chien.").exit_code == 0
    assert path.read_text(encoding="utf-8").startswith("<!DOCTYPE html>")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["--compare", "Le chien."], "does not go with"), (["le " * 5001], "the page takes 5,000")],
)
def test_an_export_that_cannot_be_made_is_refused(tmp_path, arguments, message):
    result = exporting(tmp_path / "job.html", *arguments)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert message in result.stderr
