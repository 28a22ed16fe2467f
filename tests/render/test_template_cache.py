"""The templates that are kept compiled."""

import sys

import jinja2
import pytest

from calcdoc.render.template_cache import TemplateCache


@pytest.fixture
def kept(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "pycache_prefix", str(tmp_path))
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    return lambda: list(tmp_path.rglob("*.jinja"))


def filled(source, **settings):
    loader, cache = jinja2.DictLoader({"page": source}), TemplateCache(settings)
    environment = jinja2.Environment(loader=loader, bytecode_cache=cache, **settings)
    return environment.get_template("page").render(sign="<")


def test_a_change_of_the_template_or_of_the_settings_is_noticed(kept):
    assert filled("a {{ sign }}") == "a <"
    assert len(kept()) == 1
    assert filled("b {{ sign }}") == "b <"
    assert filled("b {{ sign }}", autoescape=True) == "b &lt;"


def test_a_damaged_file_is_passed_over(kept):
    filled("{{ sign }}")
    (file,) = kept()
    file.write_bytes(file.read_bytes()[:20])
    assert filled("{{ sign }}") == "<"


def test_nothing_is_kept_when_python_keeps_nothing(kept, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    assert filled("{{ sign }}") == "<"
    assert not kept()
