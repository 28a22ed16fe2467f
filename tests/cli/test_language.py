"""The terminal speaks the user's language, and nothing else depends on it."""

import sys
from pathlib import Path

import pytest

from calcdoc.language import speaking
from calcdoc.language.choice import preferred_language
from calcdoc.language.english import common_words
from calcdoc.review.preview.watching import Preview

FAILING = """calcdoc: 1
contents:
  - id: a
    calc: |
      L = 3 m
      unused = 2*L
      check L <= 2 m
"""


@pytest.fixture
def project(tmp_path):
    (tmp_path / "P.yaml").write_text(FAILING, "utf-8")
    (tmp_path / "bad.yaml").write_text(FAILING.replace("2*L", "L + 1 kN"), "utf-8")
    (tmp_path / "Q.yaml").write_text(FAILING.replace("3 m", "1 m"), "utf-8")


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({}, "en"),
        ({"LANG": "es_AR.UTF-8"}, "es"),
        ({"LANG": "fr_FR.UTF-8"}, "en"),
        ({"LANG": "es_ES", "LC_MESSAGES": "en_GB"}, "en"),
        ({"LC_MESSAGES": "en_GB", "LC_ALL": "es_ES@euro"}, "es"),
        ({"LANG": "en_US", "LANGUAGE": "ca:es:en"}, "es"),
        ({"LC_ALL": "C", "LANGUAGE": "es"}, "en"),
        ({"LANG": "es_AR", "CALCDOC_LANGUAGE": "en"}, "en"),
        ({"LC_ALL": "C", "CALCDOC_LANGUAGE": "es"}, "es"),
    ],
)
def test_the_environment_chooses(variables, language, without_locale, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert preferred_language() == language


@pytest.fixture
def without_locale(monkeypatch):
    for name in ("CALCDOC_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)


def test_windows_and_macos_give_their_display_language(without_locale, monkeypatch, tmp_path):
    import plistlib
    from unittest.mock import MagicMock

    registry = MagicMock(QueryValueEx=lambda key, name: ("es-AR", 1))
    monkeypatch.setitem(sys.modules, "winreg", registry)
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setattr(sys, "platform", "win32")
    assert preferred_language() == "es"
    monkeypatch.setattr(sys, "platform", "darwin")
    assert preferred_language() == "en"
    settings = tmp_path / "Library/Preferences/.GlobalPreferences.plist"
    settings.parent.mkdir(parents=True)
    settings.write_bytes(plistlib.dumps({"AppleLanguages": ["es-419", "en"]}))
    assert preferred_language() == "es"


@pytest.mark.parametrize(
    "words", ["--language es check bad.yaml", "check bad.yaml --language=es_AR"]
)
def test_an_error_and_its_hint_are_in_spanish(words, cli, project):
    done = cli(*words.split())
    assert done.exit_code == 2
    assert done.stderr.startswith("bad.yaml:6: no se puede sumar una longitud y una fuerza: ")
    assert "  sugerencia: ¿falta una unidad" in done.stderr
    assert "cannot add a length and a force" in cli("check", "bad.yaml").stderr


def test_an_unknown_language_is_refused(cli):
    done = cli("sections", "--language", "fr")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "unknown language 'fr'" in done.stderr


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("check P.yaml", "no verifica: a: "),
        ("explain P.yaml a", "Con 1 % más de cada dato:"),
        ("diff P.yaml Q.yaml", "no verifica (1.50) -> verifica (0.50)"),
        ("sections", "Angular métrico de alas iguales"),
        ("new P.yaml", "'P.yaml' ya existe"),
        ("expand P.yaml", "el proyecto no tiene ningún 'shed'"),
        ("verify P.yaml", "no se puede leer como PDF"),
        ("", "Comandos:"),
        ("build --help", "[por defecto: html,pdf]"),
        ("build", "Falta el argumento"),
        ("biuld", "No existe el comando 'biuld'"),
        ("serve P.yaml --port 99999", "Valor no válido para '--port'"),
    ],
)
def test_each_command_speaks_spanish(words, expected, cli, project):
    output = cli(*words.split(), "--language", "es").output
    assert expected in output
    assert not common_words(output) - {"use"}


@pytest.mark.parametrize("words", ["check P.yaml --json", "diff P.yaml Q.yaml --format md"])
def test_output_for_programs_is_the_same(words, cli, project):
    english, spanish = (cli("--language", language, *words.split()) for language in ("en", "es"))
    assert (spanish.exit_code, spanish.stdout) == (english.exit_code, english.stdout)


def test_the_documents_are_the_same(cli, project):
    build = ("build", "P.yaml", "--format", "html,md,json")
    cli(*build)
    assert cli(*build, "--check", "--language", "es").stdout.count("al día: ") == 3


def test_a_check_describes_its_keys_in_spanish(cli):
    output = cli("checks", "impact", "--language", "es").stdout
    assert "load (obligatorio)" in output
    assert "La carga móvil nominal" in output
    assert "El incremento de una carga móvil" in output


def test_the_error_panel_of_the_preview_is_in_spanish(project, tmp_path):
    preview = Preview(tmp_path / "bad.yaml")
    with speaking("es"):
        preview.build()
    assert "no se puede sumar una longitud" in preview.page.decode()
    assert preview.problems[0].cause.startswith("cannot add a length")
