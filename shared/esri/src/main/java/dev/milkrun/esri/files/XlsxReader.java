package dev.milkrun.esri.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an .xlsx workbook (ECMA-376, part 1, chapter 18), transitional or strict. The small libraries for it hide merged
 * cells and cannot tell a formula that gives nothing from one not yet worked out; POI's needs 10 MB more.
 */
final class XlsxReader implements WorkbookReader {
    private static final Pattern CELL_NAME = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})");

    /** How the format writes what XML cannot hold: {@code _x000D_} is a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A part that another refers to. */
    private record Link(String id, String type, String part) {}

    private final Archive archive;
    private final List<SheetEntry> sheets = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<Cell> sharedStrings = new ArrayList<>();
    private final List<ExcelNumbers.Format> styles = new ArrayList<>();
    private ExcelNumbers numbers = new ExcelNumbers(false);

    XlsxReader(Archive archive) throws XMLStreamException {
        this.archive = archive;
        String workbook = partOfType(links(""), "/officeDocument").orElse("xl/workbook.xml");
        List<Link> links = links(workbook);
        readWorkbook(open(workbook), links);
        Optional<String> strings = partOfType(links, "/sharedStrings");
        if (strings.isPresent()) {
            Xml xml = open(strings.get());
            xml.each("si", item -> sharedStrings.add(richText(xml)));
        }
        Optional<String> styleSheet = partOfType(links, "/styles");
        if (styleSheet.isPresent()) {
            readStyles(open(styleSheet.get()));
        }
    }

    private Xml open(String part) throws XMLStreamException {
        return new Xml(archive.file(part).orElseThrow());
    }

    private List<Link> links(String part) throws XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (archive.file(list).isPresent()) {
            Xml xml = open(list);
            xml.each("Relationship", link -> {
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), path));
            });
        }
        return links;
    }

    private Optional<String> partOfType(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::part)
                .filter(part -> archive.file(part).isPresent())
                .findFirst();
    }

    private void readWorkbook(Xml xml, List<Link> links) throws XMLStreamException {
        Map<String, String> parts = links.stream().collect(Collectors.toMap(Link::id, Link::part));
        xml.descend(element -> {
            if (element.equals("workbookPr") && xml.flag("date1904")) {
                numbers = new ExcelNumbers(true);
            } else if (element.equals("sheet")) {
                boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
                sheets.add(new SheetEntry(unescaped(xml.attribute("name")), hidden));
                sheetParts.add(parts.getOrDefault(xml.attribute("id"), ""));
            }
        });
    }

    private void readStyles(Xml xml) throws XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        xml.descend(element -> {
            if (element.equals("numFmts")) {
                xml.each("numFmt", format -> codes.put(xml.number("numFmtId", 0), xml.attribute("formatCode")));
            } else if (element.equals("cellXfs")) {
                xml.each("xf", style -> {
                    int id = xml.number("numFmtId", 0);
                    styles.add(ExcelNumbers.Format.of(id, codes.get(id)));
                });
            }
        });
    }

    @Override
    public List<SheetEntry> sheets() {
        return sheets;
    }

    @Override
    public void read(int sheet, Grid.Builder grid) throws XMLStreamException {
        Xml xml = open(sheetParts.get(sheet));
        int[] row = {0};
        xml.descend(element -> {
            if (element.equals("row")) {
                row[0] = xml.number("r", row[0] + 1);
                boolean hidden = xml.flag("hidden");
                grid.add(row[0], cells(xml), hidden);
            } else if (element.equals("mergeCell") && xml.attribute("ref").contains(":")) {
                String[] ends = xml.attribute("ref").split(":", 2);
                grid.merge(row(ends[0]), row(ends[1]), column(ends[0]), column(ends[1]));
            } else if (element.equals("extLst") || element.equals("AlternateContent")) {
                // The anchors of buttons and pictures have elements named "row" too.
                xml.text();
            }
        });
    }

    private List<Cell> cells(Xml xml) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int[] column = {-1};
        xml.each("c", element -> {
            column[0] = xml.attribute("r").isEmpty() ? column[0] + 1 : column(xml.attribute("r"));
            Grid.Builder.place(cells, column[0], cell(xml));
        });
        return cells;
    }

    private Cell cell(Xml xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        Map<String, String> parts = new HashMap<>();
        xml.descend(part -> parts.put(part, part.equals("is") ? richText(xml).shown() : xml.text()));
        String value = parts.getOrDefault("v", "");
        if (parts.containsKey("is")) {
            return Cell.text(parts.get("is"));
        }
        if (value.isEmpty()) {
            // A formula that no spreadsheet has worked out yet must not pass for an empty cell. One that gives "" may.
            boolean pending = parts.containsKey("f") && !(type.equals("str") && parts.containsKey("v"));
            return pending ? Cell.text("=" + parts.get("f")) : Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
            case "b" -> Cell.flag(value.equals("1") || value.equals("true"));
            case "str", "e", "inlineStr" -> Cell.text(unescaped(value));
            case "d" -> Cell.iso(value);
            default ->
                numbers.cell(
                        Double.parseDouble(value),
                        style < styles.size() ? styles.get(style) : ExcelNumbers.Format.GENERAL);
        };
    }

    /** The runs of a text, without the phonetic guides that Japanese Excel keeps beside them. */
    private static Cell richText(Xml xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        xml.descend(element -> {
            if (element.equals("t")) {
                text.append(xml.text());
            } else if (element.equals("rPh")) {
                xml.text();
            }
        });
        return Cell.text(unescaped(text.toString()));
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static int column(String cellName) {
        String letters = parsed(cellName).group(1).toUpperCase(Locale.ROOT);
        return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
    }

    private static int row(String cellName) {
        return Integer.parseInt(parsed(cellName).group(2));
    }

    private static Matcher parsed(String cellName) {
        Matcher name = CELL_NAME.matcher(cellName);
        if (!name.matches()) {
            throw new IllegalArgumentException("No cell is named " + cellName);
        }
        return name;
    }
}
