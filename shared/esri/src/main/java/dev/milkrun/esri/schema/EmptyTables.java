package dev.milkrun.esri.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.milkrun.esri.json.JsonOutput;
import java.util.Locale;

/** Tables with fields and no rows, which Esri's clients use as templates. */
public final class EmptyTables {
    private static final int TEXT_LENGTH = 500;

    private EmptyTables() {}

    public static JsonNode of(Table table) {
        ObjectNode set = JsonOutput.object().put("displayFieldName", "");
        if (table.shape() != Table.Shape.NONE) {
            String shape = table.shape().name();
            set.put(
                    "geometryType",
                    "esriGeometry" + shape.charAt(0) + shape.substring(1).toLowerCase(Locale.ROOT));
            set.putObject("spatialReference").put("wkid", 4326).put("latestWkid", 4326);
        }
        ArrayNode fields = set.putArray("fields").add(field("OBJECTID", "esriFieldTypeOID"));
        table.fields()
                .forEach(field -> fields.add(field(field.name(), field.type().esriName())));
        set.putArray("features");
        return set.put("exceededTransferLimit", false);
    }

    /** How a feature set declares a field. */
    public static ObjectNode field(String name, String esriType) {
        ObjectNode field =
                JsonOutput.object().put("name", name).put("type", esriType).put("alias", name);
        if (esriType.equals(Field.Type.TEXT.esriName())) {
            field.put("length", TEXT_LENGTH);
        } else if (esriType.equals(Field.Type.DATE.esriName())) {
            field.put("length", Long.BYTES);
        }
        return field;
    }
}
