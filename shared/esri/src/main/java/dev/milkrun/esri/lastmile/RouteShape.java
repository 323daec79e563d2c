package dev.milkrun.esri.lastmile;

import dev.milkrun.esri.schema.Choices;

/** How the routes are drawn. */
enum RouteShape {
    ALONG_STREETS,
    STRAIGHT,
    NONE;

    static final Choices<RouteShape> CHOICES = Choices.of(ALONG_STREETS, "True Shape with Measures", "True Shape")
            .or(STRAIGHT, "Straight Line")
            .or(NONE, "None");
}
