#!/usr/bin/env python3
"""Prints where PROJ puts points all over the area of each EPSG coordinate system.

Usage: proj_points.py FILE, where FILE holds EPSG codes apart by white space.
Each line of output is: code, x, y, longitude, latitude, datum. x and y are in the order that GIS
programs use, and the degrees are WGS 84. A code that PROJ lacks gets no line. The datum is
"ballpark" if it is on an old ellipsoid and PROJ shifts nothing there, or else "sound".

It calls the PROJ library that GDAL installs, since a process for each code would take minutes.
"""

import ctypes
import ctypes.util
import functools
import math
import sys
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_void_p

FORWARD, INVERSE = 1, -1
CATEGORY_CRS = 3
TYPE_COMPOUND = 16
GRAD = 0.9
# Shares of the area's width and height. The middle comes first.
SHARES = (0.5, 0.05, 0.275, 0.725, 0.95)


class Coordinate(ctypes.Structure):
    _fields_ = [(name, c_double) for name in "xyzt"]


LIBRARY = ctypes.CDLL(ctypes.util.find_library("proj") or sys.exit("PROJ is not installed"))


def function(name, result, *arguments):
    found = getattr(LIBRARY, "proj_" + name)
    found.restype, found.argtypes = result, arguments
    return found


from_database = function(
    "create_from_database", c_void_p, c_void_p, c_char_p, c_char_p, c_int, c_int, c_void_p
)
crs_to_crs = function("create_crs_to_crs_from_pj", c_void_p, *[c_void_p] * 5)
east_first = function("normalize_for_visualization", c_void_p, c_void_p, c_void_p)
geodetic_of = function("crs_get_geodetic_crs", c_void_p, c_void_p, c_void_p)
part_of = function("crs_get_sub_crs", c_void_p, c_void_p, c_void_p, c_int)
type_of = function("get_type", c_int, c_void_p)
code_of = function("get_id_code", c_char_p, c_void_p, c_int)
area_of = function("get_area_of_use", c_int, c_void_p, c_void_p, *[POINTER(c_double)] * 4, c_void_p)
ellipsoid_of = function("get_ellipsoid", c_void_p, c_void_p, c_void_p)
radii_of = function(
    "ellipsoid_get_parameters", c_int, c_void_p, c_void_p, POINTER(c_double), *[c_void_p] * 3
)
transform = function("trans", Coordinate, c_void_p, c_int, Coordinate)


def system(code):
    return from_database(None, b"EPSG", code, CATEGORY_CRS, 0, None)


def operation(source, target):
    found = crs_to_crs(None, source, target, None, None)
    return found and east_first(None, found)


@functools.cache
def datum_shift(code):
    """Finding a shift is the slow step, and many systems share each one."""
    return operation(system(code), system(b"4326"))


def apply(step, direction, point):
    result = transform(step, direction, Coordinate(*point, 0, math.inf))
    return result.x, result.y


def spread_over(crs):
    sides = [c_double() for _ in range(4)]
    if not area_of(None, crs, *map(byref, sides), None) or sides[0].value < -180:
        return []
    west, south, east, north = (side.value for side in sides)
    width = east - west if east > west else east - west + 360
    return [
        ((west + width * across + 180) % 360 - 180, south + (north - south) * up)
        for across in SHARES
        for up in SHARES
    ]


def is_modern(geodetic):
    """Datums on the ellipsoid of WGS 84 or GRS 80 need no shift, with few exceptions."""
    radius = c_double()
    radii_of(None, ellipsoid_of(None, geodetic), byref(radius), None, None, None)
    return abs(radius.value - 6378137) <= 1


def points(code):
    whole = system(code.encode())
    if not whole:
        return
    crs = part_of(None, whole, 0) if type_of(whole) == TYPE_COMPOUND else whole
    geodetic = geodetic_of(None, crs)
    shift = geodetic and datum_shift(code_of(geodetic, 0))
    projection = shift and operation(crs, geodetic)
    if not projection:
        return
    modern = is_modern(geodetic)
    shifted = False
    for index, degrees in enumerate(spread_over(whole)):
        xy = apply(projection, INVERSE, apply(shift, INVERSE, degrees))
        local = apply(projection, FORWARD, xy)
        result = apply(shift, FORWARD, local)
        moves = math.dist(local, result) > 1e-9
        shifted = moves if index == 0 else shifted
        # An area's box takes in places that no shift covers, where PROJ applies none at all.
        if math.dist(result, degrees) < 0.01 and (moves or not shifted):
            # Another prime meridian changes a longitude with no shift, but never a latitude.
            same_latitude = any(abs(local[1] * unit - result[1]) < 1e-11 for unit in (1, GRAD))
            yield (*xy, *result, "ballpark" if same_latitude and not modern else "sound")


def main():
    function("log_level", c_int, c_void_p, c_int)(None, 0)
    function("context_set_enable_network", c_int, c_void_p, c_int)(None, 0)
    with open(sys.argv[1], encoding="ascii") as file:
        for code in file.read().split():
            for point in points(code):
                print(code, *point)


if __name__ == "__main__":
    main()
