package dev.milkrun.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.Solution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookExportTest {
    private static final int SEQUENCE = 2;
    private static final int NAME = 3;
    private static final int ARRIVE_TIME = 4;

    @Test
    void directionsAndMessagesGetASheetOnlyWhenThereAreSome() throws IOException {
        try (var solved = open(SamplePlan.named("Shop"));
                var failed = open(SamplePlan.failed())) {
            assertThat(solved.getSheets().map(sheet -> sheet.getName()))
                    .containsExactly("Stops", "Routes", "Unassigned", "Directions");
            assertThat(failed.getSheets().map(sheet -> sheet.getName()))
                    .containsExactly("Stops", "Routes", "Unassigned", "Messages");
        }
    }

    @Test
    void numbersAndLocalTimesKeepTheirTypes() throws IOException {
        Row shop = orderRow("Shop");

        assertThat(shop.getCell(SEQUENCE).asNumber()).isEqualByComparingTo("2");
        assertThat(shop.getCell(ARRIVE_TIME).asDate()).isEqualTo(LocalDateTime.parse("2027-07-15T08:10"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "007", "</t></is><f>1+1</f>", "Café 配送 🚚"})
    void nameIsATextCellWhateverItLooksLike(String name) throws IOException {
        Cell cell = orderRow(name).getCell(NAME);

        assertThat(cell.getType()).isEqualTo(CellType.STRING);
        assertThat(cell.getText()).isEqualTo(name);
    }

    @Test
    void textThatExcelWouldTakeForAnEscapeIsEscaped() throws IOException {
        assertThat(orderRow("bay_x0041_").getCellText(NAME)).isEqualTo("bay_x005F_x0041_");
    }

    @Test
    void charactersThatXmlCannotHoldDoNotSpoilTheWorkbook() throws IOException {
        assertThat(orderRow("Sh\u0000\u001Bop\uD800").getCellText(NAME)).startsWith("Shop");
    }

    private static Row orderRow(String name) throws IOException {
        try (var workbook = open(SamplePlan.named(name))) {
            return workbook.getFirstSheet().read().get(2);
        }
    }

    private static ReadableWorkbook open(Solution solution) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(SamplePlan.file(solution, "plan.xlsx")));
    }
}
