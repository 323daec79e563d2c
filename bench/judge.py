"""Drives any solver's tours again, so that both sides are costed and checked by the same code."""

from itertools import pairwise, takewhile

from day import Day, Matrix, Tour


class UnsoundPlanError(Exception):
    """The plan breaks a rule, or leaves an order out."""


def cost(day: Day, matrix: Matrix, tours: list[Tour]) -> float:
    served = sorted(call for tour in tours for call in tour.calls if call >= day.depot_count)
    _require(served == list(day.orders()), f"makes {len(served)} calls for {len(day.orders())} orders")
    _require(len({tour.vehicle for tour in tours}) == len(tours), "uses a vehicle twice")
    where = {call: (tour.vehicle, position) for tour in tours for position, call in enumerate(tour.calls)}
    for first, second in day.pairs:
        _require(where[first][0] == where[second][0] and where[first] < where[second], f"breaks the pair of {first}")
    unpaired = set(day.unpaired())
    for tour in tours:
        _check_load(day, tour, unpaired)
    return sum(_drive(day, matrix, tour) for tour in tours)


def _drive(day: Day, matrix: Matrix, tour: Tour) -> float:
    vehicle = day.vehicles[tour.vehicle]
    _require(vehicle.earliest_start <= tour.start <= vehicle.latest_start, f"starts {tour.vehicle} at the wrong time")
    clock, metres = tour.start, 0
    for origin, goal in pairwise([vehicle.depot, *tour.calls, vehicle.depot]):
        place = day.places[goal]
        clock = max(clock + int(matrix.seconds[origin, goal]), place.opens)
        _require(clock <= place.closes, f"is late at {goal}")
        _require(place.specialty in ("", *vehicle.specialties), f"lacks the specialty of {goal}")
        clock += place.service
        metres += int(matrix.metres[origin, goal])
    duration = clock - tour.start
    _require(duration <= vehicle.max_duration, f"keeps {tour.vehicle} out for too long")
    return float(vehicle.fixed_cost + vehicle.cost_per_second * duration + vehicle.cost_per_metre * metres)


def _check_load(day: Day, tour: Tour, unpaired: set[int]) -> None:
    vehicle = day.vehicles[tour.vehicle]
    load = pair_cargo = 0
    for position, call in enumerate([vehicle.depot, *tour.calls]):
        if call < day.depot_count:
            _require(position == 0 or (vehicle.renews and call == vehicle.depot), f"reloads at {call}")
            trip = takewhile(lambda later: later >= day.depot_count, tour.calls[position:])
            load = pair_cargo + sum(day.places[order].delivery for order in trip if order in unpaired)
        else:
            change = day.places[call].pickup - day.places[call].delivery
            load += change
            pair_cargo += 0 if call in unpaired else change
        _require(load <= vehicle.capacity, f"overloads {tour.vehicle} at {call}")


def _require(holds: bool, fault: str) -> None:
    if not holds:
        raise UnsoundPlanError(fault)
