package org.cladeatlas.style.figure;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;

/** A PDF of bookmarked sheets, each in its own size. */
final class PdfFile implements Closeable {
  /** Viewers refuse a longer side. Beyond it, the sheet's unit grows instead. */
  private static final double LONGEST_SIDE = 14_400;

  private final PDDocument file = new PDDocument();
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private final PdfCanvas.Document shared;

  PdfFile(String title, Typeface typeface) throws IOException {
    shared =
        new PdfCanvas.Document(
            file, typeface, PDType0Font.load(file, typeface.font, true), new HashMap<>());
    file.setDocumentId(0L);
    file.getDocumentInformation().setTitle(title);
    file.getDocumentInformation().setCreator("cladeatlas");
    file.getDocumentCatalog().setDocumentOutline(bookmarks);
    file.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
  }

  void add(Sheet sheet) throws IOException {
    float unit = (float) Math.ceil(Math.max(sheet.width(), sheet.height()) / LONGEST_SIDE);
    float height = (float) sheet.height() / unit;
    PDPage page = new PDPage(new PDRectangle((float) sheet.width() / unit, height));
    if (unit > 1) {
      page.setUserUnit(unit);
    }
    file.addPage(page);
    try (PDPageContentStream out = new PDPageContentStream(file, page)) {
      out.transform(new Matrix(1 / unit, 0, 0, -1 / unit, 0, height));
      sheet.painting().paint(new PdfCanvas(shared, out));
    }
    PDOutlineItem bookmark = new PDOutlineItem();
    bookmark.setTitle(sheet.title());
    bookmark.setDestination(page);
    bookmarks.addLast(bookmark);
  }

  void save(Path target) throws IOException {
    file.setVersion(1.6f);
    // Packing objects into streams recurses along the bookmarks, and overflows on thousands.
    file.save(target.toFile(), CompressParameters.NO_COMPRESSION);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
