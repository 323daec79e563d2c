package dev.milkrun.esri.files;

import dev.milkrun.esri.schema.Table;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;

/** A file in a folder or zip. It is opened only if it is wanted. */
record Member(String name, Opener opener) {
    /** Gives the content. */
    interface Opener {
        InputStream open() throws IOException;
    }

    String extension() {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Without the extension, and what online spreadsheets put around a sheet's name: "Monday - Orders", "Orders-Table 1". */
    String title() {
        String stem = name.substring(0, Math.max(0, name.indexOf('.', name.lastIndexOf(" - ") + 1)));
        return stem.replaceFirst("^.* - ", "").replaceFirst("-Table 1$", "");
    }

    boolean holdsOrders() {
        return Table.titled(title()).equals(Optional.of(Table.ORDERS));
    }

    /** What systems and editors leave beside a user's files. */
    boolean isLitter() {
        return name.startsWith(".") || name.startsWith("~$");
    }

    byte[] bytes() throws IOException {
        try (InputStream in = opener.open()) {
            return RequestFiles.whole(name, in);
        }
    }
}
