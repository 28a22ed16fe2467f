"""What a project's template can reach."""

from collections.abc import Mapping

import pytest
from jinja2 import Undefined

import calcdoc
from calcdoc.render.context import context_of
from calcdoc.render.figures import data_url
from calcdoc.render.html import filled_templates
from calcdoc.render.reserved import Reserved
from calcdoc.render.sandbox import FILTERS, GLOBALS, METHODS, Offered, Sandbox, offered

PROJECT = """\
calcdoc: 1
code: cirsoc301-2018
project: {title: Galpón, author: Autora, revisions: [{id: A}]}
contents:
  - text: Una viga.
  - calc: |
      F = 2 kN + 3 kN
      check F <= 6 kN
  - {check: member, id: V1, section: IPE 200, steel: F-24, length: 3 m, forces: {tension: 10 kN}}
"""
FUNCTIONS = """
    bar_length reserve_check reserve_meaning reserve_outcome reserve_page_number reserve_source
    reserve_paragraph reserve_step reserve_table turning_data
    anchor asset by_places comparisons decisive filter_ratio formula formula_id
    function has_heading in_halves is_sideways mark_of page_wide phrase picture prose ratio
    listing remembered set_table stretches symbol value_rows worked_check
""".split()


def calculated(folder, closing):
    (folder / "templates").mkdir()
    (folder / "templates/memoria.html").write_text(
        f'{{% extends "base.html" %}}\n{{% block closing %}}{closing}{{% endblock %}}', "utf-8"
    )
    (folder / "p.yaml").write_text(PROJECT, "utf-8")
    return calcdoc.calculate(folder / "p.yaml")


@pytest.mark.parametrize(
    "closing",
    [
        '{{ asset("../pyproject.toml") }}',
        '{{ asset("SECRET") }}',
        '{{ remembered(asset)("SECRET") }}',
        '{% include "SECRET" %}',
        '{% include "../pyproject.toml" %}',
        '{% import "SECRET" as secret %}',
        '{{ project.parse_file("SECRET") }}',
        '{{ (project | attr("parse_file"))("SECRET") }}',
        "{{ asset.__globals__ }}",
        '{{ "{0._function}".format(asset) }}',
        "{{ remembered.func }}",
        "{{ words.clear() }}",
        "{{ (codes | map('string')).gi_frame }}",
    ],
)
def test_a_template_reads_no_file_and_no_internals(tmp_path, closing):
    secret = tmp_path / "secret.txt"
    secret.write_text("contraseña", "utf-8")
    calculation = calculated(tmp_path, closing.replace("SECRET", secret.as_posix()))
    with pytest.raises(calcdoc.InputError, match=r"templates/memoria\.html:2") as refusal:
        calcdoc.render(calculation)
    assert "contraseña" not in str(refusal.value)


def test_ordinary_jinja_works(tmp_path):
    closing = (
        "{% set n = namespace(sum=0) %}{% for i in range(3) %}{% set n.sum = n.sum + loop.index %}"
        "{{ loop.cycle('a', 'b') }}{% endfor %}{{ n.sum }} {{ project.title.upper() }} "
        "{{ '{0.id}'.format(revision) }} {{ dict(a=1).items() | list | length }} "
        "{{ self.header() }}"
    )
    assert "aba6 GALPÓN A 1 Galpón" in calcdoc.render(calculated(tmp_path, closing)).decode()


def test_all_that_the_context_leads_to_is_data_or_a_listed_function(tmp_path):
    sandbox = Sandbox()
    context = offered(context_of(calculated(tmp_path, ""), Reserved(data_url, takes_rows=True)))
    assert sorted(name for name in context if callable(context[name])) == sorted(FUNCTIONS)
    assert (list(sandbox.globals), list(sandbox.filters)) == (GLOBALS, FILTERS)
    listed = {name for names in METHODS.values() for name in names}
    seen, waiting = {}, [*context.values(), *sandbox.globals.values()]
    while waiting:
        thing = waiting.pop()
        key = type(thing) if isinstance(thing, str | int | float) else id(thing)
        if key in seen or thing is None or isinstance(thing, Undefined):
            continue
        seen[key] = thing
        if callable(thing):
            assert isinstance(thing, Offered) or thing.__name__ in listed
        elif isinstance(thing, Mapping):
            waiting += [*thing, *thing.values()]
        elif isinstance(thing, tuple | list | set | frozenset):
            waiting += thing
        elif not isinstance(thing, str | int | float | bytes):
            assert type(thing).__module__.startswith("calcdoc."), type(thing)
        names = (name for name in dir(type(thing)) if not name.startswith(("__", "model_")))
        waiting += (sandbox.getattr(thing, n) for n in {*names, *getattr(thing, "__dict__", ())})
    assert {"Step", "Check", "Revision"} <= {type(thing).__name__ for thing in seen.values()}


def test_a_template_cannot_name_a_function_of_the_typesetter(tmp_path):
    calculation = calculated(tmp_path, '{{ reserve_step("step other", "", "", "", "") }}')
    with pytest.raises(calcdoc.InputError, match="no step has the classes"):
        filled_templates(calculation, Reserved(data_url, takes_rows=True))
