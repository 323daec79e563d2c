#!/usr/bin/env python3
"""Prints a race's gaps as a table, and draws their means against the time limit as an SVG beside its CSV file."""

import argparse
from pathlib import Path

import matplotlib as mpl
from matplotlib.figure import Figure

import results
from results import Row

# Okabe and Ito's colours, which the colour-blind can tell apart.
STYLES = [("#d55e00", "s"), ("#0072b2", "o"), ("#009e73", "^"), ("#cc79a7", "D"), ("#e69f00", "v")]


def table(rows: list[Row]) -> str:
    gaps, means = results.gaps(rows), results.mean_gaps(rows)
    lines = [["Instance", *(f"{entrant}, {seconds:g} s" for entrant, seconds in gaps)], ["---"] * (len(gaps) + 1)]
    for instance in dict.fromkeys(row.instance for row in rows):
        lines.append([instance, *(_percent(found.get(instance)) for found in gaps.values())])
    lines.append(["Mean", *(_percent(means.get(key)) for key in gaps)])
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def draw(rows: list[Row], svg: Path) -> None:
    means = results.mean_gaps(rows)
    figure = Figure(figsize=(6.4, 3.6), layout="constrained")
    axes = figure.subplots()
    for number, entrant in enumerate(dict.fromkeys(entrant for entrant, _ in means)):
        points = {seconds: gap for (name, seconds), gap in means.items() if name == entrant}
        colour, marker = STYLES[number % len(STYLES)]
        axes.plot(list(points), list(points.values()), color=colour, marker=marker, label=entrant)
    limits = sorted({seconds for _, seconds in means})
    axes.set(xscale="log", xlabel="Time limit (seconds)", ylabel="Mean gap to best known (%)", ylim=(0, None))
    axes.set_xticks(limits, [f"{seconds:g}" for seconds in limits])
    axes.minorticks_off()
    axes.grid(axis="y", alpha=0.3)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    # Text stays text, and the same rows give the same file.
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "milkrun"}):
        figure.savefig(svg, metadata={"Date": None})


def report(csv: Path) -> None:
    rows = results.read(csv)
    print(table(rows))
    if results.mean_gaps(rows):
        draw(rows, csv.with_suffix(".svg"))


def _percent(gap: float | None) -> str:
    return "none" if gap is None else f"{gap:.2f}%"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("csv", type=Path, help="written by race.py")
    report(parser.parse_args().csv)
