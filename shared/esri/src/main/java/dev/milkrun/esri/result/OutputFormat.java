package dev.milkrun.esri.result;

/** How a job hands over its tables: inline, or as one zip with a file for each. */
public enum OutputFormat {
    FEATURE_SET,
    JSON_FILE,
    GEOJSON_FILE
}
