package org.cladeatlas.adapter.source.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.UnsupportedFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.cladeatlas.adapter.source.Cursor;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.TableHints;
import org.cladeatlas.adapter.source.table.GridLayer;
import org.cladeatlas.adapter.source.table.Line;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.UnpackedBytes;
import org.jspecify.annotations.Nullable;

/** An Excel 97-2003 workbook, each sheet of which is a table. Formulas give their stored values. */
public final class XlsSheets {
  private XlsSheets() {}

  /** The sheets of a file. */
  public static List<SourceLayer> of(Path path, String file, TableHints hints) throws IOException {
    new UnpackedBytes(path).add(Files.size(path));
    List<SourceLayer> layers = new ArrayList<>();
    try (InputStream bytes = Files.newInputStream(path);
        HSSFWorkbook book = open(new POIFSFileSystem(bytes), file)) {
      boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
      for (Sheet sheet : book) {
        List<Line> lines = new ArrayList<>();
        sheet.forEach(row -> lines.add(line(row, from1904)));
        layers.add(
            GridLayer.sheet(
                file, sheet.getSheetName(), () -> Cursor.over(lines.iterator()), hints));
      }
    }
    return layers;
  }

  private static HSSFWorkbook open(POIFSFileSystem parts, String file) throws IOException {
    String refusal =
        file
            + ": this Office file has a password, is from before Excel 97, or is no workbook. Save"
            + " the table as plain .xlsx or CSV.";
    if (!parts.getRoot().hasEntryCaseInsensitive("Workbook")) {
      throw new InputException(refusal);
    }
    try {
      return new HSSFWorkbook(parts, false);
    } catch (EncryptedDocumentException | UnsupportedFileFormatException unreadable) {
      throw new InputException(refusal, unreadable);
    }
  }

  private static Line line(Row row, boolean from1904) {
    return new Line(
        row.getRowNum() + 1,
        IntStream.range(0, row.getLastCellNum())
            .mapToObj(column -> text(row.getCell(column), from1904))
            .toList());
  }

  private static String text(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return "";
    }
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case STRING -> cell.getStringCellValue();
      case NUMERIC -> {
        CellStyle style = cell.getCellStyle();
        yield NumberFormats.text(
            cell.getNumericCellValue(),
            style.getDataFormat(),
            style.getDataFormatString(),
            from1904);
      }
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      case ERROR -> "#N/A";
      default -> "";
    };
  }
}
