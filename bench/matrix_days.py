"""The days that the benchmarks of the roads plan."""

import copy
import random
from pathlib import Path

import city
import product
from day import Json

BARRIERS = 100
BLOCKING_SHARE = 0.1
CURB_SHARE = 0.3


def plain(osm: Path, orders: int) -> Json:
    """A car under the default restrictions, whose weights the region stores."""
    return product.request_of(city.day_on(osm, orders))


def with_barriers(request: Json) -> Json:
    """The same day with point barriers near its orders, and with curb sides."""
    chance = random.Random(BARRIERS)
    changed = copy.deepcopy(request)
    orders = changed["orders"]["features"]
    for order in orders:
        order["attributes"]["CurbApproach"] = chance.randint(1, 3) if chance.random() < CURB_SHARE else 0
    barriers = [
        {
            "attributes": {"BarrierType": 0 if chance.random() < BLOCKING_SHARE else 2, "Additional_Time": 180},
            "geometry": {axis: degrees + chance.gauss(0, 0.003) for axis, degrees in order["geometry"].items()},
        }
        for order in chance.choices(orders, k=BARRIERS)
    ]
    return changed | {"point_barriers": {"features": barriers}}


def with_truck(request: Json) -> Json:
    """The same day in a vehicle that is like no stored one, so that every street is weighed afresh."""
    height = {"AttributeName": "Height Restriction", "ParameterName": "Vehicle Height (meters)", "ParameterValue": 3.3}
    return request | {
        "restrictions": ["Driving a Truck", "Height Restriction", "Avoid Toll Roads"],
        "attribute_parameter_values": {"features": [{"attributes": height}]},
        "uturn_policy": "ALLOW_DEAD_ENDS_ONLY",
    }


def all_on(osm: Path, orders: int) -> dict[str, Json]:
    day = plain(osm, orders)
    return {"plain": day, "barriers": with_barriers(day), "truck and barriers": with_truck(with_barriers(day))}
