"""Each part of the page, as a visitor uses it."""

import os
import re
from pathlib import Path
from urllib.parse import urlencode, urlsplit
from xml.etree import ElementTree

import pytest

ENGLISH = "The lawyer eats an avocado."
MARKUP = "<img src=x onerror=alert(1)></script><b>"
WORDS = "headword,english\nmanger,devour\nchien,&lt hound"
PHONE = {"width": 360, "height": 740}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def link(text, **more):
    return "#" + urlencode({"text": text, "from": "fr", **more})


def saved(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=name).first.click()
    return Path(download.value.path()).read_text(encoding="utf-8")


def lettering(svg):
    return " ".join(ElementTree.fromstring(svg).itertext())


def next_until(page, words):
    while words not in page.inner_text(".caption"):
        assert "last stop" not in page.inner_text(".caption")
        page.keyboard.press("ArrowRight")


def command(page, line):
    page.get_by_role("textbox", name="Monitor command").fill(line)
    page.keyboard.press("Enter")


@pytest.fixture
def page(visit, expect):
    page = visit()
    expect(page.locator(".outcome .word").last).to_have_text("avocado")
    return page


def test_translating(page, expect):
    english = page.locator(".outcome .english")
    expect(english).to_have_text(ENGLISH)
    assert re.fullmatch(r"\d+ min \d+ s", page.inner_text(".cost b"))
    assert "Thesaurus" in lettering(saved(page, "Save the chart"))
    assert "L@HAVOCAT" in lettering(saved(page, "Save the tape"))

    page.get_by_label("Method").select_option("first")
    page.click("form >> text='Translate'")
    expect(english).to_have_text("The lawyer eats a lawyer.")

    page.get_by_text("Add a dictionary").click()
    words = {"name": "w.csv", "mimeType": "text/csv", "buffer": "avocat,maître".encode("cp1252")}
    page.get_by_label("Or from a file").set_input_files(words)
    expect(page.get_by_label("Your words")).to_have_value("avocat,maître")
    page.get_by_label("Your words").fill(WORDS)
    page.click("form >> text='Translate'")
    expect(english).to_contain_text("devours")

    press(page, "Lawyer or avocado?")
    expect(page.locator(".outcome .word").last).to_have_text("avocado")
    page.get_by_label("Your text").fill("L'avocat mange un avocat. " * 1001)
    page.keyboard.press("Control+Enter")
    expect(page.locator(".error")).to_contain_text("the page takes 5,000")
    page.get_by_label("Your text").fill("Le chien mange. " * 1500)
    page.keyboard.press("Control+Enter")
    expect(page.locator(".answer .progress")).to_contain_text("translating")
    press(page, "Cancel")
    expect(english).to_have_text(ENGLISH)


def test_the_job_is_played(page, expect):
    press(page, "Watch it work")
    expect(page.locator(".caption")).to_contain_text("calls for the text tape")
    press(page, "Pause")
    next_until(page, "MANG + E")
    assert page.locator(".latest .chunks span").all_inner_texts() == ["MANG", "E"]
    next_until(page, "close into")
    assert "mange" in lettering(saved(page, "Save the tree"))
    next_until(page, "“avocado”, not")
    expect(page.locator(".showcase mark")).to_have_text("298 Food")
    assert "lawyer" in lettering(saved(page, "Save the card"))
    assert page.inner_text(".watch .roll") == ""

    box = page.get_by_role("slider").bounding_box()
    page.mouse.move(box["x"] + box["width"] * 0.9, box["y"] + 20)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] * 0.2, box["y"] + 20, steps=8)
    page.mouse.up()
    expect(page.locator(".badge")).to_have_text("Lookup")

    page.evaluate("""() => {
        const start = AudioBufferSourceNode.prototype.start;
        window.sounds = 0;
        AudioBufferSourceNode.prototype.start = function (at) { sounds++; start.call(this, at) };
    }""")
    page.get_by_label("Speed of playing").select_option("Flat out")
    for is_heard in (False, True):
        press(page, "Play")
        expect(page.locator(".watch .roll")).to_contain_text(ENGLISH.upper())
        expect(page.get_by_role("button", name="Play", exact=True)).to_be_visible()
        assert (page.evaluate("sounds") > 0) == is_heard
        press(page, "Sound")


def test_a_word_is_traced_to_its_order_by_the_keyboard(page, expect):
    page.locator(".outcome .word").first.focus()
    for key in ("End", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".verdict")).to_contain_text("298 Food")
    steps = page.locator(".trail h3").all_text_contents()
    assert " ".join(s.split()[-1] for s in steps) == "source chunks readings group senses order"
    order, line = re.search(r"Order ([\d,]+) .* line (\d+)", page.inner_text(".trail")).groups()
    page.get_by_role("button", name="Stop the machine at this order").press("Enter")
    expect(page.locator(".machine .count")).to_contain_text(f"{int(order.replace(',', '')) - 1:,} ")
    expect(page.locator(".machine .current button")).to_have_text(line)


def test_the_machine_and_a_link_to_its_moment(page, visit, expect):
    press(page, "The machine")
    count, said = page.locator(".machine .count"), page.locator(".machine .transcript")
    tube = page.locator(".machine canvas").first
    expect(count).to_contain_text("0 orders")
    blank = tube.evaluate("canvas => canvas.toDataURL()")
    for name in ("Step", "Step", "Step", "Back"):
        press(page, name)
    expect(said).to_contain_text("back")
    expect(count).to_contain_text("2 orders")
    assert tube.evaluate("canvas => canvas.toDataURL()") != blank

    command(page, "until stage syntax")
    expect(count).to_contain_text("Stage syntax")
    assert "syntax" in page.get_by_role("slider").get_attribute("aria-valuetext")
    page.click(".machine .current button")
    expect(page.locator(".machine .breakpoints")).to_contain_text("Breakpoint 1")
    stopped = count.inner_text()
    press(page, "Run")
    expect(page.locator(".machine .roll")).to_contain_text("AVOCADO")
    press(page, "Run back")
    expect(count).to_have_text(stopped)
    command(page, "save here.snap")
    expect(said).to_contain_text("save is off here")
    assert "kernel" in lettering(saved(page, "Save the drum"))

    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    press(page, "Copy a link")
    other = visit(page.evaluate("navigator.clipboard.readText()"))
    expect(other.locator(".machine .count")).to_have_text(stopped)
    expect(other.locator(".machine .breakpoints button")).to_have_count(0)


def test_a_link_restores_text_options_and_moment(visit, expect):
    page = visit(link("Le chien mange.", method="first", room="watch", at="2.5"))
    expect(page.locator(".caption")).to_contain_text("runs through the reader")
    page.click("nav >> text=Translate")
    expect(page.get_by_label("Method")).to_have_value("first")
    expect(page.get_by_label("Your text")).to_have_value("Le chien mange.")
    page.go_back()
    expect(page.locator(".caption")).to_be_visible()


def test_a_program_of_ones_own(page, expect):
    press(page, "The machine")
    press(page, "Your own program")
    page.get_by_label("Speed of running").last.select_option("Flat out")
    press(page, "Assemble and run")
    expect(page.locator(".own .roll")).to_contain_text("HELLO WORLD")

    source = page.get_by_role("textbox", name="Your program")
    source.fill(f"; {MARKUP}\n        nop\n        lode 1 ; {MARKUP}\n")
    press(page, "Assemble")
    expect(page.locator(".errors")).to_contain_text(MARKUP)
    expect(page.locator(".flags")).to_contain_text("did you mean load")
    page.click(".errors button")
    assert source.evaluate("text => text.value.slice(text.selectionStart)").startswith("lode")

    source.fill(f"again:  nop ; {MARKUP}\n        jump again\n")
    page.get_by_label("Speed of running").last.select_option("Real speed")
    press(page, "Assemble and run")
    press(page, "Stop")
    expect(page.locator(".own .transcript")).to_contain_text("Interrupted")
    expect(page.locator(".own .transcript")).to_contain_text("again")
    press(page, "Follow, and set breakpoints")
    expect(page.locator(".own .listing")).to_contain_text(MARKUP)
    assert page.locator("img").count() == 0


def test_the_papers(page, expect):
    press(page, "The papers")
    expect(page.locator(".tally")).to_contain_text("are as published")
    kept = page.locator(".same").first.locator("p").all_text_contents()
    assert kept == [f"{who}keeps TERR-(1); drops TERR-(2)" for who in ("The paper", "The machine")]
    assert page.locator(".different .cause").first.inner_text()


def test_markup_in_a_text_and_a_dictionary_stays_text(visit, expect, tmp_path):
    page = visit(link(f"Le chien mange {MARKUP}.", dictionary=WORDS, room="why"))
    expect(page.locator(".picker")).to_contain_text("&lt hound")
    path = tmp_path / "saved.html"
    path.write_text(saved(page, "Save as a page"), encoding="utf-8")
    for each in (page, visit(path.as_uri() + "#room=why")):
        expect(each.locator(".picker")).to_contain_text("&lt hound")
        for word in each.locator(".picker .word").all():
            word.dispatch_event("click")
        assert "&lt hound" in lettering(saved(each, "Save the sentence"))
        press(each, "Watch the job")
        expect(each.locator(".showcase")).to_contain_text(MARKUP)
        next_until(each, "last stop")
        assert each.locator("img, .english b").count() == 0

    page.click("nav >> text=Translate")
    page.get_by_label("Your words").fill("headword,english\n<svg onload=alert(1)>,")
    page.click("form >> text='Translate'")
    expect(page.locator(".error")).to_contain_text("<svg onload=alert(1)>")


def test_an_exported_page_works_offline(run_clru, visit, expect, tmp_path):
    path = tmp_path / "job.html"
    run_clru("translate", "--from", "fr", "--html", path, "L'avocat mange un avocat.")
    page = visit(path.as_uri(), offline=True)
    expect(page.locator(".caption")).to_contain_text("starts it")
    next_until(page, "last stop")
    expect(page.locator(".roll")).to_contain_text(ENGLISH.upper())
    press(page, "Why this word?")
    expect(page.locator(".verdict")).to_contain_text("298 Food")
    expect(page.locator(".trail .current").first).to_be_visible()


def test_it_says_when_the_server_has_gone_and_carries_on_after(browser, serving, expect):
    with serving() as address:
        page = browser.new_page()
        page.goto(address + "#room=machine")
        expect(page.locator(".machine .count")).to_contain_text("0 orders")
        command(page, "step 41")
        expect(page.locator(".machine .count")).to_contain_text("41 orders")
    press(page, "Step")
    expect(page.locator(".notice")).to_contain_text("The server has gone")
    with serving(urlsplit(address).port):
        press(page, "Step")
        expect(page.locator(".machine .count")).to_contain_text("42 orders")
        expect(page.locator(".machine .transcript")).to_contain_text("Here is a fresh one")
        expect(page.locator(".notice")).to_be_empty()
        page.close()


def rooms_of(page, expect):
    """Goes to each room, and waits until it is furnished."""
    expect(page.locator(".outcome .word").first).to_be_visible()
    yield "Translate"
    press(page, "Watch the job")
    for words in ("runs through", "MANG + E", "close into", "“avocado”, not"):
        next_until(page, words)
        yield words
    for name, last in (
        ("Why this word?", ".trail .current"),
        ("The machine", ".machine .current"),
        ("Your own program", ".own .registers dt"),
        ("The papers", ".different"),
    ):
        press(page, name)
        expect(page.locator(last).first).to_be_visible()
        yield name


def test_on_a_phone_nothing_is_too_wide_and_nothing_moves_if_asked(visit, expect):
    page = visit(viewport=PHONE, reduced_motion="reduce")
    for room in rooms_of(page, expect):
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"], room
        assert page.evaluate("document.getAnimations().length") == 0, room


def test_axe_finds_no_barrier_in_any_room(visit, expect):
    if not os.environ.get("CLRU_AXE"):
        pytest.skip("the page's accessibility is not audited: CLRU_AXE is not set")
    page = visit(reduced_motion="reduce")
    page.evaluate(Path(os.environ["CLRU_AXE"]).read_text(encoding="utf-8"))
    for room in rooms_of(page, expect):
        found = page.evaluate("axe.run({ preload: false, resultTypes: ['violations'] })")
        barriers = [(v["id"], v["nodes"][0]["html"]) for v in found["violations"]]
        assert barriers == [], room
