"""jsprit as it ships, and each of its strategies inside milkrun's search. For CVRP and VRPTW instances alone."""

import product
from day import Day, Matrix, Tour

STRATEGIES = ("nothing", "radial", "random", "worst", "cluster", "string", "best", "regret")
ENTRANTS = {"jsprit": "stock"} | {f"milkrun+{strategy}": strategy for strategy in STRATEGIES}


def solve(day: Day, matrix: Matrix, entrant: str, seconds: float, seed: int) -> list[Tour]:
    if day.pairs or len(set(day.vehicles)) > 1 or day.vehicles[0].renews:
        raise product.ProductError("the trial of jsprit states only one kind of vehicle, a load and windows")
    printed = product.run_java("jsprit_trial.java", product.request_of(day, matrix), ENTRANTS[entrant], seconds, seed)
    routes = ([int(word) for word in line.split()] for line in printed.splitlines())
    return [Tour(vehicle, day.vehicles[vehicle].earliest_start, calls) for vehicle, *calls in routes]
