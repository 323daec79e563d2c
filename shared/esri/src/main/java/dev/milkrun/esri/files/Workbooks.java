package dev.milkrun.esri.files;

import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.model.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Opens a workbook of any format that is read. Its content says which. */
final class Workbooks {
    private static final byte[] COMPOUND_FILE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    private interface Step<T> {
        T run() throws IOException, XMLStreamException;
    }

    private Workbooks() {}

    /** An .xls workbook begins so, and so does any other that has a password. */
    static boolean isCompoundFile(byte[] content) {
        int length = COMPOUND_FILE.length;
        return content.length >= length && Arrays.equals(content, 0, length, COMPOUND_FILE, 0, length);
    }

    static List<Tab> tabs(String file, byte[] content) {
        return isCompoundFile(content)
                ? tabs(file, guarded(file, () -> new XlsReader(content)))
                : tabs(file, new Archive(file, content));
    }

    static List<Tab> tabs(String file, Archive archive) {
        return tabs(
                file, guarded(file, () -> archive.isOpenDocument() ? new OdsReader(archive) : new XlsxReader(archive)));
    }

    private static List<Tab> tabs(String file, WorkbookReader reader) {
        List<WorkbookReader.SheetEntry> sheets = reader.sheets();
        if (sheets.isEmpty()) {
            throw unreadable(file);
        }
        List<Tab> tabs = new ArrayList<>();
        for (WorkbookReader.SheetEntry sheet : sheets) {
            int position = tabs.size();
            String label = sheets.size() == 1 ? file : file + ", sheet " + JsonValues.quoted(sheet.name());
            tabs.add(new Tab(
                    sheet.name(),
                    label,
                    sheet.hidden(),
                    () -> guarded(file, () -> {
                        Grid.Builder grid = new Grid.Builder(label);
                        reader.read(position, grid);
                        return grid.build("");
                    })));
        }
        return tabs;
    }

    private static <T> T guarded(String file, Step<T> step) {
        try {
            return step.run();
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw unreadable(file);
        }
    }

    private static InputException unreadable(String file) {
        return new InputException(file + " cannot be read as a workbook: it is damaged, has a password or is of"
                + " another kind. Save it as .xlsx with no password.");
    }
}
