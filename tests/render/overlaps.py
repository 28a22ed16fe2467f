"""Finds the texts of a figure that overlap, from its SVG and the ink that FreeType gives them."""

import cmath
import math
import re
from functools import cache
from itertools import combinations
from xml.etree import ElementTree

from PIL import ImageFont

from calcdoc.render import fonts
from calcdoc.render.figures import figure_svg
from calcdoc.render.outline.document import outline_of
from calcdoc.render.outline.nodes import Captioned, all_shown
from calcdoc.render.words import words_of
from calcdoc.sheet.figures import Image
from calcdoc.sheet.records import Figure, flatten

SVG = "{http://www.w3.org/2000/svg}"
SIZE = 28  # in the SVG's units


@cache
def measured(text, size, is_italic):
    """Its advance, and the top and the bottom of its ink from the baseline."""
    font = face(is_italic)
    _, top, _, bottom = font.getbbox(text, anchor="ls")
    return tuple(each * size / 1000 for each in (font.getlength(text), top, bottom))


@cache
def face(is_italic):
    return ImageFont.truetype((fonts.ITALIC if is_italic else fonts.TEXT).path, 1000)


def box_of(text):
    width, level, tops, bottoms = 0, 0, [], []
    for span in list(text) or [text]:
        size, is_italic = float(span.get("font-size", SIZE)), span.get("font-style") == "italic"
        advance, top, bottom = measured(span.text or "", size, is_italic)
        width, level = width + advance, level + float(span.get("dy", 0))
        tops.append(level + top)
        bottoms.append(level + bottom)
    left = -width * {"middle": 0.5, "end": 1}.get(text.get("text-anchor"), 0)
    degrees = re.match(r"rotate\((\S+)", text.get("transform", "rotate(0"))[1]
    at = complex(float(text.get("x")), float(text.get("y")))
    top, bottom, turn = min(tops), max(bottoms), cmath.rect(1, math.radians(float(degrees)))
    corners = ((left, top), (left + width, top), (left + width, bottom), (left, bottom))
    return [at + turn * complex(*corner) for corner in corners]


def boxes(element, shift=0):
    if moved := re.match(r"translate\((\S+) (\S+)\)", element.get("transform", "")):
        shift += complex(float(moved[1]), float(moved[2]))
    if element.tag == f"{SVG}text":
        yield "".join(element.itertext()), [corner + shift for corner in box_of(element)]
    for child in element:
        yield from boxes(child, shift)


def meet(one, other):
    """Two convex shapes are apart if all of one lies outside some side of the other."""
    return not any(
        all(((point - a) / (b - a)).imag <= 0 for point in far)
        for ring, far in ((one, other), (other, one))
        for a, b in zip(ring, ring[1:] + ring[:1], strict=True)
        if a != b
    )


def overlapping(svg):
    found = list(boxes(ElementTree.fromstring(svg)))
    return [(a, b) for (a, one), (b, other) in combinations(found, 2) if meet(one, other)]


def assert_no_labels_overlap(calculation):
    entries = flatten(entry for item in calculation.items for entry in item.entries)
    chapters = outline_of(calculation, words_of(calculation)).chapters
    shown = all_shown(each for c in chapters for section in c.sections for each in section.body)
    resized = (each.content for each in shown if isinstance(each, Captioned))
    figures = (
        entry for entry in (*calculation.blocks, *entries, *resized) if isinstance(entry, Figure)
    )
    drawn = {each.content: each.caption for each in figures if not isinstance(each.content, Image)}
    for content, caption in drawn.items():
        assert not overlapping(figure_svg(content, "comma")), caption
