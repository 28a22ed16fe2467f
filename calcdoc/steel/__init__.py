"""Section geometry, the section catalogue and steel grades, as plain floats in SI (m, Pa).

x is the horizontal axis of a section, normally the strong one, and y points up.
"""
