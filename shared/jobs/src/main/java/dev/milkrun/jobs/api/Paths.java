package dev.milkrun.jobs.api;

import dev.milkrun.esri.Tool;

/** Where Esri's services have their resources. */
final class Paths {
    private static final String WORLD = "/arcgis/rest/services/World";

    static final String SOLVE_SERVICE = WORLD + "/VehicleRoutingProblem/GPServer";
    static final String SOLVE = SOLVE_SERVICE + "/" + Tool.SOLVE.taskName();
    static final String EDIT_SERVICE = WORLD + "/VehicleRoutingProblemSync/GPServer";
    static final String EDIT = EDIT_SERVICE + "/" + Tool.EDIT.taskName();
    static final String UTILITIES = WORLD + "/Utilities/GPServer";
    static final String JOBS = SOLVE + "/jobs/";

    private Paths() {}
}
