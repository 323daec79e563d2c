package dev.milkrun.esri.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** Reads an .xls workbook, of Excel 97 to 2003, with Apache POI. */
final class XlsReader implements WorkbookReader {
    private final HSSFWorkbook workbook;
    private final ExcelNumbers numbers;
    private final Map<Short, ExcelNumbers.Format> formats = new HashMap<>();

    XlsReader(byte[] content) throws IOException {
        workbook = new HSSFWorkbook(new ByteArrayInputStream(content), false);
        numbers = new ExcelNumbers(workbook.getInternalWorkbook().isUsing1904DateWindowing());
    }

    @Override
    public List<SheetEntry> sheets() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(sheet -> new SheetEntry(
                        workbook.getSheetName(sheet), workbook.getSheetVisibility(sheet) != SheetVisibility.VISIBLE))
                .toList();
    }

    @Override
    public void read(int position, Grid.Builder grid) {
        HSSFSheet sheet = workbook.getSheetAt(position);
        sheet.forEach(row -> grid.add(row.getRowNum() + 1, cells((HSSFRow) row), row.getZeroHeight()));
        sheet.getMergedRegions()
                .forEach(range -> grid.merge(
                        range.getFirstRow() + 1,
                        range.getLastRow() + 1,
                        range.getFirstColumn(),
                        range.getLastColumn()));
    }

    private List<Cell> cells(HSSFRow row) {
        List<Cell> cells = new ArrayList<>();
        row.forEach(cell -> Grid.Builder.place(cells, cell.getColumnIndex(), cell((HSSFCell) cell)));
        return cells;
    }

    private Cell cell(HSSFCell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> numbers.cell(cell.getNumericCellValue(), format(cell.getCellStyle()));
            case STRING -> Cell.text(cell.getStringCellValue());
            case BOOLEAN -> Cell.flag(cell.getBooleanCellValue());
            case ERROR ->
                Cell.text(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Cell.EMPTY;
        };
    }

    private ExcelNumbers.Format format(HSSFCellStyle style) {
        return formats.computeIfAbsent(
                style.getDataFormat(), id -> ExcelNumbers.Format.of(id, style.getDataFormatString()));
    }
}
