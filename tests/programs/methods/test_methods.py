"""Every method fits the drum beside every shipped language, and translates it."""

import pytest

from programs.host.api import translate
from programs.methods.method import MODULES

SENTENCES = {
    "la": "Agricola agrum non arat.",
    "it": "Il contadino non ara il campo.",
    "fr": "Le paysan ne laboure pas le champ.",
}


@pytest.mark.parametrize("method", MODULES)
@pytest.mark.parametrize("language", SENTENCES)
def test_a_method_agrees_with_its_reference(language, method):
    result = translate(SENTENCES[language], language, method=method)
    assert result.unknown_words == ()
    assert " not " in result.english
    assert (result.stages["thesaurus"].orders > 0) == (method != "first")
