package org.sunkeeper.analytics.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Workbooks of two readings under the titles "Time" and "Power". */
final class Workbooks {
  static final Map<Instant, Double> CLEAN =
      Map.of(
          Instant.parse("2024-07-15T10:00:00Z"), 1.234, Instant.parse("2024-07-15T16:00:00Z"), 7.0);

  /** 15 July 2024. */
  private static final int DAY_FROM_1900 = 45_488;

  private Workbooks() {}

  static double day(boolean from1904) {
    return DAY_FROM_1900 - (from1904 ? 1462 : 0);
  }

  static byte[] xls(String format, boolean from1904) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      ((DateWindow1904Record)
              book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
          .setWindowing((short) (from1904 ? 1 : 0));
      HSSFCellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format));
      for (String name : List.of("Old", "Data")) {
        HSSFSheet sheet = book.createSheet(name);
        sheet.createRow(1).createCell(0).setCellValue("Time");
        sheet.getRow(1).createCell(1).setCellFormula("\"Pow\"&\"er\"");
        for (int at = 0; at < 2; at++) {
          HSSFRow row = sheet.createRow(2 + at);
          row.createCell(0).setCellValue(day(from1904) + (name.equals("Old") ? 0 : 0.5) + at / 4.0);
          row.getCell(0).setCellStyle(style);
        }
        sheet.getRow(2).createCell(1).setCellValue(1.234);
        sheet.getRow(3).createCell(1).setCellFormula("3+4");
      }
      book.setSheetHidden(0, true);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  /** The two cells of the times are given as XML, and the style 1 has the format. */
  static byte[] xlsx(String prolog, int formatId, boolean from1904, String noon, String evening)
      throws IOException {
    String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    String type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String content = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    return zip(
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>"
                .formatted(content),
            "xl/workbook.xml",
            "<workbook%s xmlns:r='%s'><workbookPr date1904='%d'/><sheets><sheet name='Data' sheetId='1' r:id='a'/></sheets></workbook>"
                .formatted(main, type, from1904 ? 1 : 0),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='%s/worksheet' Target='worksheets/sheet1.xml'/></Relationships>"
                .formatted(type),
            "xl/styles.xml",
            "<styleSheet%s><cellXfs><xf numFmtId='0'/><xf numFmtId='%d'/></cellXfs></styleSheet>"
                .formatted(main, formatId),
            "xl/worksheets/sheet1.xml",
            """
            %s<worksheet%s><sheetData>
            <row r='1'><c t='inlineStr'><is><t>Time</t></is></c><c t='inlineStr'><is><t>Power</t></is></c></row>
            <row r='2'>%s<c><v>1.234</v></c></row><row r='3'>%s<c><v>7</v></c></row>
            </sheetData></worksheet>
            """
                .formatted(prolog, main, noon, evening)));
  }

  static String odsContent(String rows) {
    return """
    <o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
      xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'
      xmlns:s='urn:oasis:names:tc:opendocument:xmlns:style:1.0'
      xmlns:x='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>
    <s:style s:name='hid'><s:table-properties t:display='false'/></s:style>
    <t:table t:name='Old' t:style-name='hid'>%1$s<t:table-row>
      <t:table-cell><x:p>2024-07-01</x:p></t:table-cell>
      <t:table-cell t:number-columns-repeated='3'><x:p>1</x:p></t:table-cell></t:table-row></t:table>
    <t:table t:name='Data'><t:table-header-rows>%1$s</t:table-header-rows>%2$s
      <t:table-row t:number-rows-repeated='1048570'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>
    </t:table></o:document-content>
    """
        .formatted(
            """
            <t:table-row><t:table-cell><x:p>Time</x:p></t:table-cell><t:table-cell t:number-columns-repeated='2'/>
            <t:table-cell><o:annotation><x:p>in kW</x:p></o:annotation><x:p>Po<x:span>wer</x:span></x:p></t:table-cell></t:table-row>
            """,
            rows);
  }

  static String odsRows(String type, String noon, String evening) {
    String row =
        """
        <t:table-row><t:table-cell o:value-type='%1$s' o:%1$s-value='%2$s'><x:p>shown</x:p></t:table-cell>
        <t:covered-table-cell/><t:table-cell/><t:table-cell o:value-type='float' o:value='%3$s'><x:p>1</x:p></t:table-cell></t:table-row>
        """;
    return row.formatted(type, noon, 1.234) + row.formatted(type, evening, 7);
  }

  static byte[] ods(String content) throws IOException {
    return zip(
        Map.of(
            "mimetype",
            "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml",
            "<manifest/>",
            "content.xml",
            content));
  }

  static byte[] ods() throws IOException {
    return ods(odsContent(odsRows("date", "2024-07-15T12:00:00", "2024-07-15T17:59:59.9999")));
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    parts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return Uploads.zip(files);
  }
}
