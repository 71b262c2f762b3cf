package org.sunkeeper.ejb.reports;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.analytics.text.Bundle;

/** An A4 document in the theme of the pages, from headings, text, tables and pictures. */
final class PdfPages {
  private static final Bundle TEXTS = Bundle.beside(PdfPages.class);
  static final Color INK = new Color(0x16233a);
  static final Color QUIET = new Color(0x5a6880);
  static final Color LINE = new Color(0xe2e7ef);
  static final Color ACCENT = new Color(0x1a63c4);
  static final Color SUN = new Color(0xe08a00);
  private static final Color PAPER = new Color(0xf4f6fa);
  private static final Color WARNING = new Color(0x8a5300);
  private static final float MARGIN = 44;

  /** OpenPDF ships it. It has Latin, Greek and Cyrillic letters. */
  private static final String FONT = "font-fallback/LiberationSans-Regular.ttf";

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
  private final PdfWriter writer = PdfWriter.getInstance(document, bytes);
  private final BaseFont letters;

  PdfPages(String title) throws IOException {
    letters = BaseFont.createFont(FONT, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
    writer.setPageEvent(
        new PdfPageEventHelper() {
          @Override
          public void onEndPage(PdfWriter page, Document whole) {
            Phrase footer =
                phrase(TEXTS.text("page.footer", title, page.getPageNumber()), 8, QUIET);
            ColumnText.showTextAligned(
                page.getDirectContent(), Element.ALIGN_LEFT, footer, MARGIN, 28, 0);
          }
        });
    document.addTitle(title);
    document.open();
  }

  void title(String text, String subtitle) {
    add(bold(text, 22), 0, 2);
    add(phrase(subtitle, 11, QUIET), 0, 8);
  }

  /** On a new page, unless so many points of what follows fit on this one. */
  void heading(String text, float keptTogether) {
    if (writer.getVerticalPosition(false) - document.bottom() < keptTogether) {
      document.newPage();
    }
    add(bold(text, 13), 14, 4);
  }

  void text(String text) {
    add(phrase(text, 9.5f, INK), 0, 3);
  }

  void quiet(String text) {
    add(phrase(text, 8.5f, QUIET), 0, 3);
  }

  void warning(String text) {
    add(phrase(text, 9.5f, WARNING), 0, 3);
  }

  /** Large figures side by side, each under its label. */
  void figures(List<Map.Entry<String, String>> figures) {
    PdfPTable table = new PdfPTable(figures.size());
    for (Map.Entry<String, String> figure : figures) {
      PdfPCell cell = new PdfPCell();
      cell.addElement(new Paragraph(phrase(figure.getKey(), 8.5f, QUIET)));
      cell.addElement(new Paragraph(bold(figure.getValue(), 14)));
      cell.setBackgroundColor(PAPER);
      cell.setBorderColor(Color.WHITE);
      cell.setBorderWidth(3);
      cell.setPadding(10);
      cell.setPaddingTop(4);
      table.addCell(cell);
    }
    add(table);
  }

  /** The titles of columns, by their names in the bundle. */
  static List<String> titles(String... columns) {
    return Arrays.stream(columns).map(column -> TEXTS.text("column." + column)).toList();
  }

  /** A negative width marks a column of numbers. The header repeats on each page. */
  void table(List<String> header, int[] widths, List<List<String>> rows) {
    add(grid(header, widths, rows));
  }

  private PdfPTable grid(List<String> header, int[] widths, List<List<String>> rows) {
    PdfPTable table = new PdfPTable(header.size());
    table.setWidths(Arrays.stream(widths).map(Math::abs).toArray());
    table.setHeaderRows(1);
    for (int row = -1; row < rows.size(); row++) {
      for (int column = 0; column < widths.length; column++) {
        PdfPCell cell =
            new PdfPCell(
                row < 0
                    ? phrase(header.get(column), 8, QUIET)
                    : phrase(rows.get(row).get(column), 9, INK));
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(LINE);
        cell.setBackgroundColor(row < 0 ? PAPER : Color.WHITE);
        cell.setHorizontalAlignment(widths[column] < 0 ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        cell.setLeading(0, 1.2f);
        cell.setPadding(5);
        cell.setPaddingTop(3);
        table.addCell(cell);
      }
    }
    return table;
  }

  /** A row with a bar after its first cell, which reaches between two shares of its column. */
  record Bar(double from, double to, boolean warns, List<String> cells) {}

  /** The last three columns are numbers. */
  void bars(List<String> header, List<Bar> bars) {
    PdfPTable table =
        grid(
            header,
            new int[] {14, 48, -13, -10, -15},
            bars.stream()
                .map(
                    bar ->
                        Stream.concat(Stream.of(bar.cells.get(0), ""), bar.cells.stream().skip(1))
                            .toList())
                .toList());
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      table
          .getRow(row + 1)
          .getCells()[1]
          .setCellEvent(
              (cell, box, layers) -> {
                PdfContentByte canvas = layers[PdfPTable.LINECANVAS];
                canvas.saveState();
                canvas.setColorFill(bar.warns ? SUN : ACCENT);
                canvas.rectangle(
                    box.getLeft() + (float) bar.from * box.getWidth(),
                    box.getBottom() + 4,
                    (float) (bar.to - bar.from) * box.getWidth(),
                    box.getHeight() - 8);
                canvas.fill();
                canvas.restoreState();
              });
    }
    add(table);
  }

  /** Across the page. */
  void chart(Optional<byte[]> png) throws IOException {
    if (png.isEmpty()) {
      quiet(TEXTS.text("page.noChart"));
      return;
    }
    Image image = Image.getInstance(png.get());
    image.scaleToFit(document.right() - document.left(), document.top());
    PdfPTable frame = new PdfPTable(1);
    PdfPCell cell = new PdfPCell(image);
    cell.setBorder(Rectangle.NO_BORDER);
    frame.addCell(cell);
    add(frame);
  }

  byte[] finish() {
    document.close();
    return bytes.toByteArray();
  }

  private void add(PdfPTable table) {
    table.setWidthPercentage(100);
    table.setSpacingBefore(5);
    table.setSpacingAfter(5);
    document.add(table);
  }

  private void add(Phrase phrase, float before, float after) {
    Paragraph paragraph = new Paragraph(phrase);
    paragraph.setLeading(0, 1.3f);
    paragraph.setSpacingBefore(before);
    paragraph.setSpacingAfter(after);
    document.add(paragraph);
  }

  private Phrase phrase(String text, float size, Color colour) {
    return new Phrase(printable(text), new Font(letters, size, Font.NORMAL, colour));
  }

  private Phrase bold(String text, float size) {
    return new Phrase(printable(text), new Font(letters, size, Font.BOLD, INK));
  }

  /** A letter that the font lacks would vanish without a sign. */
  private String printable(String text) {
    return text.replaceAll("\\p{Cc}+", " ")
        .codePoints()
        .map(letter -> letters.charExists(letter) ? letter : '?')
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
