package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.sunkeeper.analytics.text.Bundle;

/**
 * The visible sheets of an xls workbook, of Excel 97 or later. It goes by the file's records, since
 * the library's model of a workbook takes many times the file's size.
 */
final class Xls {
  private static final Bundle TEXTS = Bundle.beside(Xls.class);
  private static final long MOST_BYTES = 64L << 20;
  private static final int MOST_CELLS = 3_000_000;

  private final RecordFactoryInputStream records;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private final Map<Integer, String> sharedTexts = new HashMap<>();
  private SSTRecord texts = new SSTRecord();
  private boolean from1904;

  private Xls(InputStream in) {
    records = new RecordFactoryInputStream(in, false);
  }

  static void read(Path file, TableWriter.Target target) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw tooLarge();
    }
    try (InputStream bytes = Files.newInputStream(file);
        POIFSFileSystem parts = new POIFSFileSystem(bytes);
        InputStream in =
            parts.createDocumentInputStream(
                HSSFWorkbook.getWorkbookDirEntryName(parts.getRoot()))) {
      new Xls(in).read(target);
    } catch (UnreadableFile refusal) {
      throw refusal;
    } catch (EncryptedDocumentException e) {
      throw UnreadableFile.invalid(TEXTS.text("workbook.locked"));
    } catch (OldExcelFormatException e) {
      throw UnreadableFile.invalid(TEXTS.text("tables.otherWorkbook"));
    } catch (IOException | RuntimeException e) {
      // The library answers damage with whichever exception it runs into.
      throw UnreadableFile.invalid(TEXTS.text("workbook.damaged"));
    }
  }

  private void read(TableWriter.Target target) throws IOException {
    readGlobals();
    sheets.sort(Comparator.comparing(BoundSheetRecord::getPositionOfBof));
    for (BoundSheetRecord sheet : sheets) {
      Map<Integer, List<String>> rows = readSheet();
      if (!sheet.isHidden() && !sheet.isVeryHidden()) {
        target.add(
            sheet.getSheetname(),
            table -> {
              table.countDaysFrom1904(from1904);
              for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
                table.row(row.getKey() + 1, row.getValue());
              }
            });
      }
    }
  }

  private void readGlobals() throws IOException {
    Map<Integer, String> patterns = new HashMap<>();
    List<Integer> formatIds = new ArrayList<>();
    for (RecordBase next = next(); !(next instanceof EOFRecord); next = next()) {
      if (next instanceof BoundSheetRecord sheet) {
        sheets.add(sheet);
      } else if (next instanceof SSTRecord table) {
        texts = table;
      } else if (next instanceof DateWindow1904Record window) {
        from1904 = window.getWindowing() == 1;
      } else if (next instanceof FormatRecord format) {
        patterns.put(format.getIndexCode(), format.getFormatString());
      } else if (next instanceof ExtendedFormatRecord style) {
        formatIds.add((int) style.getFormatIndex());
      }
    }
    Map<Integer, CellFormat> formats = new HashMap<>();
    for (int formatId : formatIds) {
      styles.add(
          formats.computeIfAbsent(
              formatId, id -> CellFormat.of(id, patterns.getOrDefault(id, ""))));
    }
  }

  /** Its cells may come in any order. A chart in it has a start and an end of its own. */
  private Map<Integer, List<String>> readSheet() throws IOException {
    Map<Integer, List<String>> rows = new TreeMap<>();
    int depth = 0;
    int cells = 0;
    do {
      RecordBase next = next();
      depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
      if (depth == 1 && next instanceof CellValueRecordInterface cell) {
        String text = text(cell);
        if (!text.isEmpty()) {
          List<String> row = rows.computeIfAbsent(cell.getRow(), number -> new ArrayList<>());
          for (; row.size() <= cell.getColumn(); cells++) {
            row.add("");
          }
          row.set(cell.getColumn(), text);
        }
      }
      if (cells > MOST_CELLS) {
        throw tooLarge();
      }
    } while (depth > 0);
    return rows;
  }

  private String text(CellValueRecordInterface cell) throws IOException {
    if (cell instanceof NumberRecord number) {
      return number(cell, number.getValue());
    } else if (cell instanceof LabelSSTRecord label) {
      return sharedTexts.computeIfAbsent(
          label.getSSTIndex(), at -> TableWriter.text(texts.getString(at).getString()));
    } else if (cell instanceof LabelRecord label) {
      return TableWriter.text(label.getValue());
    } else if (cell instanceof BoolErrRecord other) {
      return other.isBoolean()
          ? String.valueOf(other.getBooleanValue())
          : error(other.getErrorValue());
    }
    return cell instanceof FormulaRecord formula ? result(formula) : "";
  }

  private String result(FormulaRecord formula) throws IOException {
    if (formula.hasCachedResultString()) {
      RecordBase next = next();
      // A shared or an array formula stands between a cell and its text.
      next = next instanceof StringRecord ? next : next();
      return TableWriter.text(((StringRecord) next).getString());
    }
    return switch (formula.getCachedResultTypeEnum()) {
      case NUMERIC -> number(formula, formula.getValue());
      case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> "";
    };
  }

  private static String error(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
  }

  private String number(CellValueRecordInterface cell, double value) {
    int style = cell.getXFIndex();
    return (style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.GENERAL)
        .write(value, from1904);
  }

  private RecordBase next() throws IOException {
    RecordBase next = records.nextRecord();
    if (next == null) {
      throw new IOException("The workbook is cut short");
    }
    return next;
  }

  private static UnreadableFile tooLarge() {
    return UnreadableFile.tooLarge(TEXTS.text("xls.tooLarge", MOST_BYTES >> 20, MOST_CELLS));
  }
}
