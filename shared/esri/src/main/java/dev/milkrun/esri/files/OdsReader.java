package dev.milkrun.esri.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an OpenDocument spreadsheet (ODF 1.3, part 3, chapter 9). Each cell holds its value beside the text that is
 * shown. The small library for the format drops that text, and with it the leading zero of a postcode.
 */
final class OdsReader implements WorkbookReader {
    /** Runs of empty cells reach to the sheet's edge; this keeps their sums from overflowing. */
    private static final int MAX_REPEATS = 1 << 20;

    private record Span(int row, int column, int rows, int columns) {}

    private final byte[] content;
    private final List<SheetEntry> sheets = new ArrayList<>();

    OdsReader(Archive archive) throws XMLStreamException {
        content = archive.file("content.xml").orElseThrow();
        Set<String> hiddenStyles = new HashSet<>();
        Xml xml = new Xml(content);
        xml.descend(element -> {
            if (element.equals("style")) {
                String style = xml.attribute("name");
                xml.each("table-properties", properties -> {
                    if (xml.attribute("display").equals("false")) {
                        hiddenStyles.add(style);
                    }
                });
            } else if (element.equals("table")) {
                sheets.add(new SheetEntry(xml.attribute("name"), hiddenStyles.contains(xml.attribute("style-name"))));
                xml.descend(inner -> {});
            }
        });
    }

    @Override
    public List<SheetEntry> sheets() {
        return sheets;
    }

    @Override
    public void read(int sheet, Grid.Builder grid) throws XMLStreamException {
        Xml xml = new Xml(content);
        int[] passed = {0};
        xml.each("table", table -> {
            if (passed[0]++ == sheet) {
                readRows(xml, grid);
            } else {
                xml.descend(inner -> {});
            }
        });
    }

    private static void readRows(Xml xml, Grid.Builder grid) throws XMLStreamException {
        List<Span> spans = new ArrayList<>();
        int[] row = {1};
        xml.each("table-row", element -> {
            int repeats = count(xml, "number-rows-repeated");
            boolean hidden = xml.attribute("visibility").matches("collapse|filter");
            List<Cell> cells = cells(xml, row[0], spans);
            for (int copy = 0; copy < repeats && !cells.isEmpty(); copy++) {
                grid.add(row[0] + copy, cells, hidden);
            }
            row[0] = Math.addExact(row[0], repeats);
        });
        for (Span span : spans) {
            grid.merge(span.row(), span.row() + span.rows() - 1, span.column(), span.column() + span.columns() - 1);
        }
    }

    private static List<Cell> cells(Xml xml, int row, List<Span> spans) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int[] column = {0};
        xml.descend(element -> {
            int repeats = count(xml, "number-columns-repeated");
            Span span =
                    new Span(row, column[0], count(xml, "number-rows-spanned"), count(xml, "number-columns-spanned"));
            if (span.rows() > 1 || span.columns() > 1) {
                spans.add(span);
            }
            // A cell that a merged one covers may still hold an old value.
            Cell cell = cell(xml);
            boolean shown = element.equals("table-cell") && !cell.isEmpty();
            for (int at = column[0]; shown && at < Math.min(Grid.MAX_COLUMNS, column[0] + repeats); at++) {
                Grid.Builder.place(cells, at, cell);
            }
            column[0] = Math.min(Grid.MAX_COLUMNS, column[0] + repeats);
        });
        return cells;
    }

    private static int count(Xml xml, String attribute) {
        return Math.max(1, Math.min(MAX_REPEATS, xml.number(attribute, 1)));
    }

    private static Cell cell(Xml xml) throws XMLStreamException {
        String number = xml.attribute("value");
        String date = xml.attribute("date-value");
        String time = xml.attribute("time-value");
        String flag = xml.attribute("boolean-value");
        boolean pending = !xml.attribute("formula").isEmpty()
                && xml.attribute("value-type").isEmpty();
        String formula = xml.attribute("formula").replaceFirst("^\\w+:", "");
        List<String> paragraphs = paragraphs(xml);
        String shown = String.join("\n", paragraphs);
        if (!number.isEmpty() && !shown.startsWith("#") && !shown.startsWith("Err:")) {
            return Cell.number(Double.parseDouble(number), shown);
        }
        if (!date.isEmpty() || !time.isEmpty()) {
            return Cell.iso(date + time);
        }
        if (!flag.isEmpty()) {
            return Cell.flag(flag.equals("true"));
        }
        return Cell.text(pending && paragraphs.isEmpty() ? formula : shown);
    }

    /** Comments and drawings hold paragraphs too, which are not the cell's. */
    private static List<String> paragraphs(Xml xml) throws XMLStreamException {
        List<String> paragraphs = new ArrayList<>();
        xml.descend(element -> {
            if (element.equals("p")) {
                StringBuilder text = new StringBuilder();
                xml.descend(inner -> text.append(whitespace(inner)), text::append);
                paragraphs.add(text.toString());
            } else {
                xml.text();
            }
        });
        return paragraphs;
    }

    private static String whitespace(String element) {
        return switch (element) {
            case "s", "tab" -> " ";
            case "line-break" -> "\n";
            default -> "";
        };
    }
}
