package dev.milkrun.esri.schema;

/** Esri's types for a tool's inputs and outputs. */
public enum DataType {
    STRING("GPString"),
    STRINGS("GPMultiValue:GPString"),
    BOOLEAN("GPBoolean"),
    DATE("GPDate"),
    LINEAR_UNIT("GPLinearUnit"),
    FEATURES("GPFeatureRecordSetLayer"),
    RECORDS("GPRecordSet"),
    FILE("GPDataFile"),
    DOUBLE("GPDouble"),
    LONG("GPLong");

    private final String esriName;

    DataType(String esriName) {
        this.esriName = esriName;
    }

    public String esriName() {
        return esriName;
    }
}
