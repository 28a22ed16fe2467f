"""Every message has its Spanish, and a finished message is recognised."""

import time

import pytest

from calcdoc.language import speaking, translated
from calcdoc.language.catalogue import Catalogue
from tests.messages.extraction import texts_in, texts_of_package
from tests.messages.upkeep import disagreement, faults_in, read_catalogue


def test_every_message_is_translated_and_its_placeholders_agree():
    faults = list(faults_in(read_catalogue(), list(texts_of_package())))
    advice = "Run `make messages`, and translate what it lists in calcdoc/language/es/."
    assert not faults, "\n".join([advice, *faults])


def test_the_translations_of_the_reference_keep_its_keys():
    assert not list(faults_in(read_catalogue("reference"), []))


def test_a_new_message_is_a_fault():
    texts = list(texts_in("raise InputError(f'the {thing} wobbles')", "new.py"))
    assert list(faults_in(read_catalogue(), texts)) == [
        "new.py: untranslated: 'the {0} wobbles' {0}=thing"
    ]


@pytest.mark.parametrize(
    ("source", "messages"),
    [
        ("""InputError(f"unknown key '{key}'", "rename")""", ["unknown key '{0}'", "rename"]),
        ("""cause = f"has {n} row{'s' if n > 1 else ''}" """, ["has {0} rows", "has {0} row"]),
        ("""hint = "use " + ", ".join(names)""", ["use {0}"]),
        ("""self.refuse(("lip",), "is for a flare weld")""", ["is for a flare weld"]),
        ("""s.let("L_p = 788*r_y/sqrt(F_y) with F_y in MPa", "Longitud límite")""", []),
        ("""s.holds("a > 0 and b < 1"); NotApplicable("there is no web")""", []),
    ],
)
def test_messages_are_told_from_keys_formulas_and_spanish(source, messages):
    assert [text.msgid for text in texts_in(source) if text.is_message] == messages


@pytest.mark.parametrize(
    ("msgid", "msgstr"),
    [("{0} of {1}", "{0} de {0}"), ("give 'span'", "indique 'luz'"), (", or {0}", "o {0}")],
)
def test_a_translation_keeps_placeholders_keys_and_separators(msgid, msgstr):
    assert disagreement(msgid, msgstr)


@pytest.mark.parametrize(
    ("english", "spanish"),
    [
        ("'L' must be a length, and is a force", "'L' debe ser una longitud, y es una fuerza"),
        ("cannot add a force and a moment", "no se puede sumar una fuerza y un momento"),
        ("'lip' is for a flare weld", "'lip' es para una soldadura acampanada"),
        ("the template takes more than 5 s", "la plantilla tarda más de 5 s"),
        (
            "P.yaml:3: it is damaged\n  hint: save it again",
            "P.yaml:3: está dañado\n  sugerencia: guárdelo de nuevo",
        ),
        ("member 3 of 40", "barra 3 de 40"),
        ("use 'a', 'b' or 'c'", "use 'a', 'b' o 'c'"),
        (
            "the beam's slope is 5°, and the roof's is 10°",
            "la pendiente de la viga es 5°, y la de la cubierta es 10°",
        ),
        # Keys, names, formulas and what the user typed are left alone.
        ("unknown key 'a length'", "clave desconocida: 'a length'"),
        ("known: section, span, text", "opciones: section, span, text"),
        ("group must be greater than zero", "group debe ser mayor que cero"),
        ("a > 1 and b < 2 is outside the table", "a > 1 and b < 2 está fuera de la tabla"),
        # An unknown sentence stays whole.
        ("name for odd things", "name for odd things"),
        ("the moon and the sun are up", "the moon and the sun are up"),
        ("the template failed: this looks odd", "la plantilla falló: this looks odd"),
    ],
)
def test_a_finished_message_is_recognised(english, spanish):
    assert translated(english) == english
    with speaking("es"):
        assert translated(english) == spanish


def test_a_message_that_reads_in_many_ways_takes_little_time():
    catalogue = Catalogue({"{0} of {1} of {2} of {3} ends": "{0}{1}{2}{3}", " and ": " y "})
    start = time.process_time()
    for message in ("a of " * 900, "a of " * 900 + "b ends", "a, b and c: " * 400):
        assert catalogue.translated(message)
    assert time.process_time() - start < 3
