"""Properties against closed forms, and against strips summed from the shape's definition."""

import math

import pytest

from calcdoc.errors import InputError
from calcdoc.steel.section import PROPERTIES, Forming, section_of
from calcdoc.steel.shapes import (
    SHAPES,
    Angle,
    Box,
    Channel,
    DoubleAngle,
    FlatBar,
    RectangularTube,
    RolledI,
    RoundBar,
    RoundTube,
    Tee,
    WeldedI,
)

# The geometry is free of scale, so these shapes are written in whole numbers.


def check(shape, rel=1e-9, **expected):
    found = section_of(shape).properties
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=rel)


def test_flat_bar():
    check(FlatBar(100, 10), A=1000, I_x=1e7 / 12, S_x=1e5 / 6, Z_x=25000, Z_y=2500, y_p=50)
    check(FlatBar(100, 10), r_min=10 / 12**0.5, C_w=0, x_0=0, y_0=0)


@pytest.mark.parametrize(("ratio", "beta"), [(1, 0.141), (2, 0.229), (10, 0.312)])
def test_solid_rectangle_has_saint_venants_coefficient(ratio, beta):
    for bar in (FlatBar(ratio, 1), FlatBar(1, ratio)):
        assert section_of(bar).properties["J"] / ratio == pytest.approx(beta, abs=5e-4)


def test_round_bar_and_tube():
    check(RoundBar(20), 1e-5, A=100 * math.pi, S_x=250 * math.pi, Z_y=8000 / 6, r_min=5)
    inertia = math.pi * (100**4 - 90**4) / 64
    check(RoundTube(100, 5), 1e-5, A=475 * math.pi, I_y=inertia, J=2 * inertia, W_t=inertia / 25)
    check(RoundTube(100, 5), 1e-5, Z_x=(100**3 - 90**3) / 6)


def test_rolled_i_with_fillets():
    d, b, web, flange, r = 400, 200, 10, 16, 20
    fillet = (1 - math.pi / 4) * r**2
    offset = r * (10 - 3 * math.pi) / (12 - 3 * math.pi)
    own = (1 - 5 * math.pi / 16) * r**4 - fillet * offset**2
    arm_x, arm_y = 184 - offset, 5 + offset
    check(
        RolledI(d, b, web, flange, r),
        1e-6,
        A=2 * b * flange + 368 * web + 4 * fillet,
        I_x=(b * d**3 - 190 * 368**3) / 12 + 4 * (own + fillet * arm_x**2),
        I_y=(32 * b**3 + 368 * web**3) / 12 + 4 * (own + fillet * arm_y**2),
        Z_x=b * flange * 384 + web * 368**2 / 4 + 4 * fillet * arm_x,
        Z_y=flange * b**2 / 2 + 368 * web**2 / 4 + 4 * fillet * arm_y,
        J=(2 * b * flange**3 + 368 * web**3) / 3,
        C_w=flange * b**3 * 384**2 / 24,
        h=328,
        k=36,
    )


def strips(start, end, count=4000):
    step = (end - start) / count
    return [(start + (index + 0.5) * step, step) for index in range(count)]


def test_tapered_i_measures_its_flange_at_a_quarter_of_the_width():
    flange = [(x, dx, 12 + 0.14 * (25 - x)) for x, dx in strips(4, 50)]
    check(
        RolledI(200, 100, 8, 12, slope=0.14),
        1e-6,
        A=1600 + 4 * sum(t * dx for _, dx, t in flange),
        I_x=8 * 200**3 / 12 + 4 * sum((100**3 - (100 - t) ** 3) / 3 * dx for _, dx, t in flange),
        I_y=200 * 8**3 / 12 + 4 * sum(x * x * t * dx for x, dx, t in flange),
        k=12 + 0.14 * 21,
    )


def test_tapered_channel_measures_its_flange_where_told():
    check(Channel(200, 80, 10, 12, slope=0.08), A=2000 + 2 * 70 * 12)
    check(Channel(200, 80, 10, 12, slope=0.08, t_f_at=40), A=2000 + 2 * 70 * (12 - 0.08 * 5))


def test_tapered_tee():
    # A stem from 8 to 11.584 wide, under a flange from 10.4 thick at the root to 9.5 at the tips.
    stem = (8 + 11.584) / 2 * 89.6
    flange = 100 * 9.5 + (100 + 11.584) / 2 * 0.9
    check(Tee(100, 100, 10, 10, slope=0.02), A=stem + flange)


def test_thin_channel_has_the_shear_centre_and_warping_of_thin_wall_theory():
    b, h, t = 100, 200, 0.01
    behind_web, centroid = 3 * b**2 / (6 * b + h), b**2 / (2 * b + h)
    warping = t * b**3 * h**2 * (3 * b + 2 * h) / (12 * (6 * b + h))
    check(Channel(h + t, b + t / 2, t, t), 1e-4, x_0=-behind_web - centroid, C_w=warping, y_0=0)


def test_channel_bends_about_y_with_its_plastic_axis_in_the_web():
    # A = 3200; the axis lies 8 from the back of the web.
    x_c = (2000 * 5 + 1200 * 40) / 3200
    I_y = 200 * 10**3 / 3 + 20 * (70**3 - 10**3) / 3 - 3200 * x_c**2
    check(Channel(200, 70, 10, 10), x_c=x_c, S_y_left=I_y / x_c, S_y=I_y / (70 - x_c))
    check(Channel(200, 70, 10, 10), Z_y=1600 * 4 + 400 * 1 + 1200 * 32)


def test_welded_i_with_a_larger_top_flange():
    shape = WeldedI(500, 300, 10, 20, b_f_bottom=200, t_f_bottom=10)
    y_c = (6000 * 490 + 4700 * 245 + 2000 * 5) / 12700
    I_x = (300 * (500**3 - 480**3) + 10 * (480**3 - 10**3) + 200 * 10**3) / 3 - 12700 * y_c**2
    top, bottom = 20 * 300**3 / 12, 10 * 200**3 / 12
    check(shape, A=12700, y_c=y_c, I_x=I_x, S_x=I_x / y_c, S_x_top=I_x / (500 - y_c), h=470, k=10)
    check(shape, y_p=445, Z_x=6000 * 45 + 10 * (35**2 + 435**2) / 2 + 2000 * 440)
    check(shape, y_0=490 - 485 * bottom / (top + bottom) - y_c, x_0=0)
    check(shape, C_w=485**2 * top * bottom / (top + bottom))
    assert shape.max_thickness == 20
    assert not shape.symmetric_about_x
    assert WeldedI(500, 300, 10, 20, t_f_bottom=20).symmetric_about_x


def test_tee_has_its_flange_up():
    y_c = (2000 * 105 + 1000 * 50) / 3000
    check(Tee(110, 200, 10, 10), y_c=y_c, y_0=105 - y_c, y_p=102.5, J=1e5, h=100)
    check(Tee(110, 200, 10, 10), Z_x=200 * (7.5**2 + 2.5**2) / 2 + 1000 * 52.5)


def test_equal_angle_about_its_principal_axes():
    # The difference of two squares, whose inertia about a diagonal is a⁴/12.
    area, centroid = 1900, (10000 * 50 - 8100 * 55) / 1900
    I_u = (100**4 - 90**4) / 12
    I_v = I_u + 2 * (10000 * (50 - centroid) ** 2 - 8100 * (55 - centroid) ** 2)
    check(Angle(100, 100, 10), A=area, x_c=centroid, I_u=I_u, I_v=I_v, alpha=math.pi / 4)
    check(Angle(100, 100, 10), S_u=I_u * 2**0.5 / 100, S_v=I_v / (centroid * 2**0.5))
    check(Angle(100, 100, 10), r_min=(I_v / area) ** 0.5, y_0=5 - centroid, J=190_000 / 3)


def test_unequal_angle_either_way_up():
    I_xy = 1200 * (5 - 19.7368421) * (60 - 39.7368421) + 700 * (45 - 19.7368421) * (5 - 39.7368421)
    check(Angle(120, 80, 10), 1e-7, I_xy=I_xy)
    tall = section_of(Angle(120, 80, 10)).properties
    check(Angle(80, 120, 10), I_x=tall["I_y"], Z_y=tall["Z_x"], S_v=tall["S_v"], S_u=tall["S_u"])
    check(Angle(80, 120, 10), alpha=math.pi / 2 - tall["alpha"])


def test_double_angle():
    angle = Angle(120, 80, 10, 11, 5.5)
    one = section_of(angle).properties
    I_y = 2 * (one["I_y"] + one["A"] * (one["x_c"] + 6) ** 2)
    check(DoubleAngle(angle, 12), I_x=2 * one["I_x"], I_y=I_y, J=2 * one["J"], S_y=I_y / 86)
    check(DoubleAngle(angle, 12), y_c=120 - one["y_c"], y_0=one["y_c"] - 5, Z_x=2 * one["Z_x"])
    check(DoubleAngle(angle, 12), Z_y=2 * one["A"] * (one["x_c"] + 6))


def test_box():
    check(Box(400, 200, 10, 20), A=15200, I_x=(200 * 400**3 - 180 * 360**3) / 12, h=360)
    bredt = 4 * (190 * 380) ** 2 / (2 * 190 / 20 + 2 * 380 / 10)
    check(Box(400, 240, 10, 20, overhang=20), A=16800, J=bredt, W_t=2 * 190 * 380 * 10)


def test_rectangular_tube():
    area = 2 * 5 * (300 - 10) - (4 - math.pi) * (10**2 - 5**2)
    check(RectangularTube(200, 100, 5, r=10), A=area, h=180)
    check(RectangularTube(0.2, 0.1, 0.005), A=area * 1e-6, h=0.185)
    check(RectangularTube(200, 100, 0.01, r=0), 1e-3, J=4 * 20000**2 * 0.01 / 600, W_t=400)


@pytest.mark.parametrize(("t", "A", "I_x"), [(0.008, 59.2, 3570), (0.0125, 87.0, 4860)])
def test_a_thick_tube_of_unknown_corners_is_no_better_than_a_cold_formed_one(t, A, I_x):
    """The values are those of SHS 200x200 in EN 10219-2."""
    check(RectangularTube(0.2, 0.2, t), 2e-3, A=A * 1e-4, I_x=I_x * 1e-8)


def test_a_toe_radius_greater_than_the_thickness_takes_off_all_that_it_should():
    reach = math.sqrt(5**2 - 2**2)
    under_arc = (5**2 * math.acos(2 / 5) - 2 * reach) / 2
    check(Angle(45, 45, 3, r_toe=5), A=87 * 3 - 2 * (3 * reach - under_arc))


def test_a_tube_is_cold_formed_unless_told_otherwise():
    tube = RoundTube(100, 5)
    assert section_of(tube).forming is Forming.COLD_FORMED
    assert section_of(tube, forming=Forming.HOT_FINISHED).forming is Forming.HOT_FINISHED
    with pytest.raises(InputError, match="cannot be rolled"):
        section_of(tube, forming=Forming.ROLLED)


def test_every_property_belongs_to_some_shape():
    shapes = [Angle(50, 50, 5), Box(400, 200, 10, 20)]
    assert {name for shape in shapes for name in section_of(shape).properties} == set(PROPERTIES)


@pytest.mark.parametrize(
    ("key", "dimensions", "named"),
    [
        ("rolled_i", (0.2, 0.1, 0.1, 0.01), "t_w = 100 mm must be less than b_f = 100 mm"),
        ("rolled_i", (0.2, 0.1, 0.01, 0.1), "t_f"),
        ("rolled_i", (0.2, 0.1, 0.01, 0.01, 0.05), "width of r"),
        ("rolled_i", (0.2, 0.1, 0.01, 0.01, 0.01, 0.02), "height of r_toe"),
        ("rolled_i", (0.2, 0.1, 0.01, 0.01, 0, 0, 14), "slope"),
        ("rolled_i", (0.2, 0.1, 0.01, 0.01, -0.01), "r cannot be negative"),
        ("welded_i", (0.2, 0.1, 0.01, 0.01, 0.005), "b_f_bottom"),
        ("welded_i", (0.2, 0.1, 0.01, 0.01, None, 0), "t_f_bottom must be greater than zero"),
        ("welded_i", (0.2, 0.1, 0.01, 0.01, None, 0.19), "t_f_bottom"),
        ("channel", (0.2, 0.1, 0.01, 0.01, 0, 0, 0.05, 0.095), "t_f_at"),
        ("tee", (0.1, 0.1, 0.01, 0.1), "t_f"),
        ("tee", (0.1, 0.1, 0.01, 0.01, 0, 0, 0.14), "slope"),
        ("angle", (0.1, 0.05, 0.05), "less than b"),
        ("double_angle", (Angle(0.05, 0.05, 0.005), -0.01), "gap"),
        ("box", (0.4, 0.2, 0.01, 0.02, 0.09), "overhang"),
        ("rectangular_tube", (0.1, 0.05, 0.025), "b/2"),
        ("rectangular_tube", (0.1, 0.1, 0.002, 0.02, 0), "r_inner"),
        ("round_tube", (0.1, 0.05), "D/2"),
        ("round_bar", (math.nan,), "D must be a finite number"),
        ("flat_bar", (0.1, 0), "t must be greater than zero"),
    ],
)
def test_impossible_geometry_is_refused_by_name(key, dimensions, named):
    with pytest.raises(InputError, match=named):
        SHAPES[key](*dimensions)
