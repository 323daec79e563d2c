package dev.milkrun.esri.files;

import java.util.List;
import javax.xml.stream.XMLStreamException;

/** One format of workbook. A damaged file may make any of its methods throw anything. */
interface WorkbookReader {
    /** A sheet as its tab shows it. */
    record SheetEntry(String name, boolean hidden) {}

    List<SheetEntry> sheets();

    /** Gives the grid the rows, and then the merged cells, of the sheet at this position. */
    void read(int sheet, Grid.Builder grid) throws XMLStreamException;
}
