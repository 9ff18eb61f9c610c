#!/usr/bin/env python3
"""Checks a plan against its scenario from the model's formulas alone.

usage: check_plan.py SCENARIO.json PLAN.json     (exit 0: the plan is feasible and adds up)

It shares no code with the product and needs only the standard library. It reads scenarios whose
users, stations and zones are written inline, and terrain as an ESRI ASCII grid
in the scenario's own coordinates. It checks one drone or a fleet, and does not judge optimality.
"""
import functools
import itertools
import json
import math
import os
import sys

ENVIRONMENTS = {  # alpha, beta, excess loss with and without line of sight (dB)
    "suburban": (4.88, 0.43, 0.1, 21.0),
    "urban": (9.61, 0.16, 1.0, 20.0),
    "dense-urban": (12.08, 0.11, 1.6, 23.0),
    "high-rise": (27.23, 0.08, 2.3, 34.0),
}
DEFAULT_RADIO = {
    "environment": "suburban", "pathLossExponent": 2.5, "carrierGhz": 2.0, "uavPowerDbm": 36.0,
    "noiseFigureDb": 6.0, "noiseDensityDbmPerHz": -174.0, "marginDb": 0.0, "power": "per-user",
    "efficiency": 1.0, "maxBitsPerHz": math.inf, "minSnrDb": -math.inf, "maxLossDb": math.inf,
}
CELL = {"pathLossExponent": 2.0, "power": "shared", "uavPowerDbm": 37.0, "noiseFigureDb": 9.0, "marginDb": 12.0, "efficiency": 0.6, "minSnrDb": -10.0}
PRESETS = {
    "paper": {},
    "lte-800": {**CELL, "carrierGhz": 0.8, "accessMhz": 10.0, "maxBitsPerHz": 4.4, "maxLossDb": 140.0},
    "nr-3600": {**CELL, "carrierGhz": 3.6, "accessMhz": 30.0, "maxBitsPerHz": 6.0, "maxLossDb": 135.0},
}
E2 = 6.69437999014e-3


def earth_centred(point):
    lat, lon = math.radians(point["lat"]), math.radians(point["lon"])
    n = 6378137.0 / math.sqrt(1 - E2 * math.sin(lat) ** 2)
    return n * math.cos(lat) * math.cos(lon), n * math.cos(lat) * math.sin(lon), n * (1 - E2) * math.sin(lat)


def ground_distance(uav, point):
    if "lat" in point:
        return math.dist(earth_centred(uav), earth_centred(point))
    return math.hypot(uav["x"] - point["x"], uav["y"] - point["y"])


def path_loss_db(radio, r, h, always_los=False):
    environment = radio["environment"]
    if isinstance(environment, dict):
        alpha, beta, los_db, nlos_db = (environment[key] for key in ("alpha", "beta", "losExcessDb", "nlosExcessDb"))
    else:
        alpha, beta, los_db, nlos_db = ENVIRONMENTS[environment]
    los = 1.0 if always_los else 1 / (1 + alpha * math.exp(-beta * (math.degrees(math.atan2(abs(h), r)) - alpha)))
    wavelengths = 4 * math.pi * radio["carrierGhz"] * 1e9 * max(1.0, math.hypot(r, h)) / 299792458.0
    return 10 * radio["pathLossExponent"] * math.log10(wavelengths) + los * los_db + (1 - los) * nlos_db


def east_north(point):
    return (point["lon"], point["lat"]) if "lat" in point else (point["x"], point["y"])


@functools.lru_cache(maxsize=None)
def read_ground(path):
    """The ground's height as a function of (east, north): bilinear between the cells' centres."""
    with open(path, encoding="ascii") as file:
        lines = [line.split() for line in file if line.strip()]
    header = {line[0].lower(): float(line[1]) for line in lines if line[0][0].isalpha()}
    rows = [[float(value) for value in line] for line in reversed(lines[len(header):])]

    def ground(east, north):
        u = min(max((east - header["xllcorner"]) / header["cellsize"] - 0.5, 0), len(rows[0]) - 1)
        v = min(max((north - header["yllcorner"]) / header["cellsize"] - 0.5, 0), len(rows) - 1)
        i, j = min(int(u), len(rows[0]) - 2), min(int(v), len(rows) - 2)
        u, v = u - i, v - j
        return (rows[j][i] * (1 - u) + rows[j][i + 1] * u) * (1 - v) + (rows[j + 1][i] * (1 - u) + rows[j + 1][i + 1] * u) * v

    return ground


def bullington_db(profile, length, first, last, wavelength, earth=6371e3 * 4 / 3):
    """profile: (distance, ground) for the inner points. first, last: the antennas above sea level."""
    above = [(d, g + d * (length - d) / (2 * earth) - first - (last - first) * d / length) for d, g in profile]
    if not above:
        return 0.0
    if max(c for _, c in above) < 0:
        nu = max(c * math.sqrt(2 * length / (wavelength * d * (length - d))) for d, c in above)
    else:
        nu = math.sqrt(2 * length / wavelength * max(c / d for d, c in above) * max(c / (length - d) for d, c in above))
    edge = 6.9 + 20 * math.log10(math.hypot(nu - 0.1, 1) + nu - 0.1) if nu > -0.78 else 0.0
    return edge + (1 - math.exp(-edge / 6)) * (10 + 0.02 * length / 1000)


def along(first, last, share):
    """(east, north) at a share of the straight path, which on a map is not straight in degrees."""
    if "lat" not in first:
        return [a + (b - a) * share for a, b in zip(east_north(first), east_north(last))]
    x, y, z = (a + (b - a) * share for a, b in zip(earth_centred(first), earth_centred(last)))
    lon = first["lon"] + math.remainder(math.degrees(math.atan2(y, x)) - first["lon"], 360)
    return lon, math.degrees(math.atan2(z, (1 - E2) * math.hypot(x, y)))


def link_loss_db(radio, uav, point, always_los=False):
    """The worst loss within the drift, over the terrain. `radio` comes from radio_of."""
    drift, ground = radio.get("driftMetres", 0.0), radio.get("ground")
    r, low, high, diffraction = ground_distance(uav, point), point.get("z", 0.0), uav["z"], 0.0
    if ground:
        (x, y), (to_x, to_y), step = east_north(point), east_north(uav), radio["stepMetres"]
        low, high = low + ground(x, y), high + ground(to_x, to_y)
        distances = [k * step for k in range(1, math.floor(r / step - 0.5) + 1)]
        profile = [(d, ground(*along(point, uav, d / r))) for d in distances]
        diffraction = bullington_db(profile, r, low, high - drift, 0.299792458 / radio["carrierGhz"])
    moves = itertools.product((-1, 1), (-1, -0.5, 0, 0.5, 1)) if drift else [(0, 0)]
    return diffraction + max(path_loss_db(radio, max(0.0, r + a * drift), high - low + b * drift, always_los) for a, b in moves)


def radio_of(scenario, folder="."):
    given = scenario.get("radio", {})
    radio = {**DEFAULT_RADIO, **PRESETS[given.get("preset", "paper")], **given, "driftMetres": scenario.get("driftMetres", 0.0)}
    terrain = scenario.get("terrain")
    if terrain:
        terrain = terrain if isinstance(terrain, dict) else {"file": terrain}
        radio.update(ground=read_ground(os.path.join(folder, terrain["file"])), stepMetres=terrain.get("stepMetres", 30.0))
    return radio


def theta_hz(radio, power_dbm, loss_db):
    """Received power over noise density: the bandwidth at which the signal-to-noise ratio is 1."""
    noise = radio["noiseDensityDbmPerHz"] + radio["noiseFigureDb"] + radio["marginDb"]
    return 10 ** ((power_dbm - loss_db - noise) / 10)


def band_hz(station):
    return station.get("bandwidthMhz", 10.0) * 1e6


def access_hz(radio, station):
    return radio["accessMhz"] * 1e6 if "accessMhz" in radio else band_hz(station)


def stations_of(scenario):
    """The towers, and the drones' own backhaul as a station that has no place."""
    own = scenario.get("ownBackhaul")
    return scenario.get("stations", []) + ([{"id": "own", "capacityMbps": own["mbps"], "channels": own.get("drones", 200)}] if own else [])


def bits_per_hz(radio, snr, slack=0.0):
    if snr * (1 + slack) < 10 ** (radio["minSnrDb"] / 10):
        return 0.0
    return min(radio["maxBitsPerHz"], radio["efficiency"] * math.log1p(snr) / math.log(2))


def backhaul_bps(radio, uav, station, slack=0.0):
    feed = station.get("capacityMbps", math.inf) * 1e6
    if "x" not in station and "lat" not in station:
        return feed
    theta = theta_hz(radio, station.get("powerDbm", 46.0), link_loss_db(radio, uav, station, always_los=True))
    return min(feed, band_hz(station) * bits_per_hz(radio, theta / band_hz(station), slack))


def user_bps(radio, uav, user, station, hz, interferers=(), slack=0.0):
    """interferers: the positions of the other drones on this frequency. They get no margin, and do not drift."""
    loss = link_loss_db(radio, uav, user)
    if loss + radio["marginDb"] > radio["maxLossDb"] + 5 * slack:
        return 0.0
    plain = {**radio, "marginDb": 0.0, "driftMetres": 0.0}
    noise = hz if radio["power"] == "per-user" else access_hz(radio, station)
    noise += sum(theta_hz(plain, radio["uavPowerDbm"], link_loss_db(plain, other, user)) for other in interferers)
    return hz * bits_per_hz(radio, theta_hz(radio, radio["uavPowerDbm"], loss) / noise, slack)


def in_metres(ring, uav):
    """A ring as seen from the UAV. Edges that are straight in degrees stay straight."""
    (east, north), scales = east_north(uav), (1.0, 1.0)
    if "lat" in uav:
        scales = [ground_distance(uav, {**uav, key: uav[key] + 1e-4}) / 1e-4 for key in ("lon", "lat")]
    return [((x - east) * scales[0], (y - north) * scales[1]) for x, y in ring]


def edges(rings):
    return [edge for ring in rings for edge in zip(ring, ring[1:] + ring[:1])]


def inside(rings, x, y):
    return sum((y1 > y) != (y2 > y) and x < x1 + (y - y1) * (x2 - x1) / (y2 - y1) for (x1, y1), (x2, y2) in edges(rings)) % 2 == 1


def edge_distance(edge):
    (x1, y1), (x2, y2) = edge
    length2 = (x2 - x1) ** 2 + (y2 - y1) ** 2
    t = min(1, max(0, -(x1 * (x2 - x1) + y1 * (y2 - y1)) / length2)) if length2 else 0
    return math.hypot(x1 + t * (x2 - x1), y1 + t * (y2 - y1))


def near_mast(scenario, uav, slack=1e-3):
    clearance, lowest = scenario.get("mastClearanceMetres", 10.0), scenario.get("altitude", {}).get("min", 50)
    return clearance > 0 and any(ground_distance(uav, s) < clearance + scenario.get("driftMetres", 0.0) - slack
                                 for s in scenario.get("stations", []) + scenario.get("masts", [])
                                 if s.get("z", 0) > max(0, lowest - clearance))


def position_faults(scenario, uav):
    (east, north), drift = east_north(uav), scenario.get("driftMetres", 0.0)
    if "area" in scenario:
        keys = ("west", "east", "south", "north") if "lat" in uav else ("xMin", "xMax", "yMin", "yMax")
        left, right, bottom, top = (scenario["area"][key] for key in keys)
        if not (left - 1e-8 <= east <= right + 1e-8 and bottom - 1e-8 <= north <= top + 1e-8):
            yield "the UAV is outside the area"
    altitude = scenario.get("altitude", {})
    if not altitude.get("min", 50) + drift - 1e-8 <= uav["z"] <= altitude.get("max", 500) - drift + 1e-8:
        yield "the UAV is outside the altitude range"
    if near_mast(scenario, uav):
        yield "the UAV is too near a mast"
    closed = [[in_metres(ring, uav) for ring in [zone["polygon"], *zone.get("holes", [])]]
              for zone in scenario.get("noFly", []) if uav["z"] + drift > zone.get("ceiling", -math.inf) + 1e-8]
    # Closed ground on every side, a millimetre away: inside a zone, or on the seam between two.
    around = [(1e-3 * math.cos(k + 0.5), 1e-3 * math.sin(k + 0.5)) for k in range(710)]
    if all(any(inside(rings, x, y) for rings in closed) for x, y in around):
        yield "the UAV is in a no-fly zone"
    elif any(edge_distance(edge) < drift - 1e-3 for rings in closed for edge in edges(rings)):
        yield "the UAV can drift into a no-fly zone"


def users_of(scenario):
    """By id. An entry with a count of 3 stands for id#1 to id#3."""
    return {name: user for user in scenario["users"] for count in [user.get("count", 1)]
            for name in ([user["id"]] if count == 1 else (f"{user['id']}#{k + 1}" for k in range(count)))}


def drone_faults(scenario, radio, drone, interferers):
    users = users_of(scenario)
    station = {s["id"]: s for s in stations_of(scenario)}[drone["backhaul"]["station"]]
    uav, tiers, served = drone["uav"], scenario["tiersMbps"], drone["assignments"]
    slack = 1e-9 if "lat" not in uav else 1e-2 if "ground" in radio else 1e-5  # a map projection moves paths a little
    yield from position_faults(scenario, uav)
    profit = 0.0
    for a in served:
        user = users[a["user"]]
        profit += user.get("willingness", scenario.get("prices", [1] * len(tiers)))[tiers.index(a["rateMbps"])]
        if not a["bandwidthHz"] > 0 or user_bps(radio, uav, user, station, a["bandwidthHz"], interferers, slack) < a["rateMbps"] * 1e6 * (1 - slack):
            yield f"user {a['user']} gets less than {a['rateMbps']} Mbps"
    if sum(a["bandwidthHz"] for a in served) > access_hz(radio, station) * (1 + 1e-12):
        yield "the access bandwidth is exceeded"
    if sum(a["rateMbps"] for a in served) * 1e6 > backhaul_bps(radio, uav, station, slack) * (1 + slack):
        yield "the backhaul capacity is exceeded"
    if not math.isclose(profit, drone["profit"], rel_tol=1e-8):
        yield f"the assignments earn {profit}, not {drone['profit']}"


def faults(scenario, plan, folder="."):
    radio, drones = radio_of(scenario, folder), plan.get("drones", [plan])
    for drone in drones:
        shared = "frequencies" in scenario and len(drones) > 1
        if shared and drone["frequency"] not in range(1, scenario["frequencies"] + 1):
            yield "a drone is on a frequency that is not there"
        others = [other["uav"] for other in drones if shared and other is not drone and other["frequency"] == drone["frequency"]]
        yield from drone_faults(scenario, radio, drone, others)
    served = [a["user"] for drone in drones for a in drone["assignments"]]
    if len(set(served)) != len(served):
        yield "a user is served twice"
    if len(drones) > scenario.get("drones", len(drones)):
        yield "there are too many drones"
    for station in stations_of(scenario):
        if sum(drone["backhaul"]["station"] == station["id"] for drone in drones) > station.get("channels", 1):
            yield f"station {station['id']} has too few channels"
    ground = radio.get("ground", lambda east, north: 0.0)
    for a, b in itertools.combinations([drone["uav"] for drone in drones], 2):
        rise = a["z"] + ground(*east_north(a)) - b["z"] - ground(*east_north(b))
        if math.hypot(ground_distance(a, b), rise) < scenario.get("separationMetres", max(20.0, 4 * radio["driftMetres"])) - 1e-3:
            yield "two drones are too close"
    if not math.isclose(sum(drone["profit"] for drone in drones), plan["profit"], rel_tol=1e-8):
        yield "the drones' profits do not add up"
    if plan.get("upperBound") is not None and plan["upperBound"] < plan["profit"] * (1 - 1e-9):
        yield "the upper bound is below the profit"


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as first, open(sys.argv[2], encoding="utf-8") as second:
        site, plan = json.load(first), json.load(second)
    for key in ("users", "stations", "noFly"):
        if not all(isinstance(entry, dict) for entry in site.get(key, [])):
            sys.exit(f"{sys.argv[1]}: '{key}' names a file, which this checker does not read; write it inline")
    found = list(faults(site, plan, os.path.dirname(sys.argv[1])))
    print("\n".join(found) or "feasible")
    sys.exit(1 if found else 0)
