package org.cladeatlas.style.figure;

import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;

/** A PDF of sheets, each in its own size, with their bookmarks, page numbers and links. */
public final class PdfFile implements Closeable {
  /** Viewers refuse a longer side. Beyond it, the sheet's unit grows instead. */
  private static final double LONGEST_SIDE = 14_400;

  /** The drawings of thousands of sheets wait in a scratch file, beyond so many bytes. */
  private static final long MOST_IN_MEMORY = 32 << 20;

  private final PDDocument file =
      new PDDocument(MemoryUsageSetting.setupMixed(MOST_IN_MEMORY).streamCache);
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private final PdfCanvas.Document shared;
  private final List<PDPage> pages = new ArrayList<>();
  private final Map<Integer, COSArray> destinations = new HashMap<>();
  private final COSArray numbering = new COSArray();
  private final COSArray noBorder =
      new COSArray(List.of(COSInteger.ZERO, COSInteger.ZERO, COSInteger.ZERO));

  public PdfFile(String title, Typeface typeface) {
    shared = new PdfCanvas.Document(file, typeface);
    file.setDocumentId(0L);
    file.getDocumentInformation().setTitle(title);
    file.getDocumentInformation().setCreator("cladeatlas");
    file.getDocumentCatalog().setDocumentOutline(bookmarks);
    file.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
  }

  /** Adds a drawing's sheets. Links to it lead to the first. */
  public void addDrawing(int number, List<Sheet> sheets) throws IOException {
    int first = pages.size();
    add(sheets);
    destination(number).add(pages.get(first));
    destination(number).add(COSName.getPDFName("Fit"));
  }

  /** Adds sheets under one bookmark. */
  public void add(List<Sheet> sheets) throws IOException {
    int first = pages.size();
    for (Sheet sheet : sheets) {
      addPage(sheet);
    }
    PDOutlineItem bookmark = new PDOutlineItem();
    bookmark.setTitle(sheets.get(0).title());
    PDPageFitDestination whole = new PDPageFitDestination();
    whole.setPage(pages.get(first));
    bookmark.setDestination(whole);
    bookmarks.addLast(bookmark);
  }

  private void addPage(Sheet sheet) throws IOException {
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
    if (!sheet.links().isEmpty()) {
      COSArray links = new COSArray();
      sheet.links().forEach(link -> links.add(annotation(link, unit, height)));
      page.getCOSObject().setItem(COSName.ANNOTS, links);
    }
    number(sheet.folio());
    pages.add(page);
  }

  /** PDFBox's own class for links would load those of all annotations. */
  private COSDictionary annotation(Sheet.Link link, float unit, float height) {
    Rectangle2D box = link.box();
    COSArray corners = new COSArray();
    for (double edge :
        new double[] {
          box.getMinX() / unit, height - box.getMaxY() / unit,
          box.getMaxX() / unit, height - box.getMinY() / unit
        }) {
      corners.add(new COSFloat(Math.round(edge * 4) / 4f));
    }
    COSDictionary annotation = new COSDictionary();
    annotation.setItem(COSName.TYPE, COSName.ANNOT);
    annotation.setName(COSName.SUBTYPE, "Link");
    annotation.setItem(COSName.RECT, corners);
    annotation.setItem(COSName.BORDER, noBorder);
    annotation.setItem(COSName.DEST, destination(link.drawing()));
    return annotation;
  }

  /** Empty until that drawing is added. */
  private COSArray destination(int drawing) {
    return destinations.computeIfAbsent(drawing, unused -> new COSArray());
  }

  /** Starts a range of page labels where the sheets turn from Roman numbers to Arabic. */
  private void number(String folio) {
    if (folio.equals("i") || folio.equals("1")) {
      COSDictionary range = new COSDictionary();
      range.setName(COSName.S, folio.equals("i") ? "r" : "D");
      numbering.add(COSInteger.get(pages.size()));
      numbering.add(range);
    }
  }

  public void save(Path target) throws IOException {
    if (numbering.size() > 0) {
      COSDictionary labels = new COSDictionary();
      labels.setItem(COSName.NUMS, numbering);
      file.getDocumentCatalog().getCOSObject().setItem(COSName.PAGE_LABELS, labels);
    }
    file.setVersion(1.6f);
    // Packing objects into streams recurses along the bookmarks, and overflows on thousands.
    file.save(target.toFile(), CompressParameters.NO_COMPRESSION);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
