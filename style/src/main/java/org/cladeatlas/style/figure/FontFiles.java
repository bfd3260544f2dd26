package org.cladeatlas.style.figure;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layout.look.Font;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Suggestions;

/** Finds the font that {@code --font} names: bundled, installed, or in a file. */
public final class FontFiles {

  /** These would end a family's name in CSS or in QGIS. */
  private static final Pattern NOT_IN_NAMES = Pattern.compile("[\\p{Cc}'\"\\\\,;<>{}]");

  private static final String BUNDLED =
      " 'Liberation Sans', which has Arial's widths, and 'DejaVu Sans' are bundled.";
  private static final int NORMAL_WEIGHT = 400;
  private static final int NORMAL_WIDTH = 5;
  private static final int MAC_ITALIC = 2;

  /** One of the fonts in a file. */
  private record Entry(Path file, FontHeaders headers) {
    String family() {
      return Objects.requireNonNullElse(headers.getFontFamily(), "");
    }

    boolean italic() {
      return (Objects.requireNonNullElse(headers.getHeaderMacStyle(), 0) & MAC_ITALIC) != 0;
    }

    /** 0 for a family's regular or italic, and more for a bold or a condensed one. */
    int oddness() {
      OS2WindowsMetricsTable os2 = headers.getOS2Windows();
      return os2 == null
          ? 0
          : Math.abs(os2.getWeightClass() - NORMAL_WEIGHT)
              + 10 * Math.abs(os2.getWidthClass() - NORMAL_WIDTH);
    }
  }

  private FontFiles() {}

  static Family find(String value) {
    if (Font.namesFile(value)) {
      return inFile(value);
    }
    for (Family bundled : List.of(Family.DEJAVU, Family.LIBERATION)) {
      if (same(bundled.names.get(0), value)) {
        return bundled;
      }
    }
    List<Entry> installed = entries(new FontFileFinder().find().stream().map(Path::of));
    List<Entry> named = installed.stream().filter(entry -> same(entry.family(), value)).toList();
    if (named.isEmpty()) {
      throw new InputException(
          "--font: no font "
              + Words.quote(value)
              + " is installed."
              + Suggestions.among(installed.stream().map(Entry::family).distinct().toList(), value)
              + " Install it, or give its .ttf file."
              + BUNDLED);
    }
    return family(named.get(0), named);
  }

  private static boolean same(String family, String other) {
    return family.replace(" ", "").equalsIgnoreCase(other.replace(" ", ""));
  }

  /** The italic is looked for beside the file. */
  private static Family inFile(String name) {
    try {
      Path file = Path.of(name).toAbsolutePath();
      List<Entry> own = Files.isRegularFile(file) ? entries(Stream.of(file)) : List.of();
      if (own.isEmpty()) {
        throw new InputException(
            "--font: "
                + Words.quote(name)
                + (Files.exists(file) ? " is not a TrueType font." : " does not exist.")
                + BUNDLED);
      }
      try (Stream<Path> beside = Files.list(Objects.requireNonNull(file.getParent()))) {
        return family(
            own.get(0),
            entries(beside.filter(each -> Font.namesFile(String.valueOf(each.getFileName())))));
      }
    } catch (IOException | InvalidPathException fault) {
      throw new InputException("--font: cannot read " + Words.quote(name) + ".", fault);
    }
  }

  private static Family family(Entry upright, List<Entry> others) {
    if (upright.headers.isOpenTypePostScript()) {
      throw new InputException(
          "--font: "
              + Words.quote(upright.family())
              + " has PostScript outlines, and only TrueType fonts can be embedded. Use its .ttf version."
              + BUNDLED);
    }
    Face face = read(upright);
    Face italic =
        others.stream()
            .filter(each -> each.italic() && !each.headers.isOpenTypePostScript())
            .filter(
                each ->
                    each.family().equals(upright.family()) && each.oddness() == upright.oddness())
            .findFirst()
            .map(FontFiles::read)
            .orElse(null);
    return new Family(
        List.of(NOT_IN_NAMES.matcher(upright.family()).replaceAll("")),
        () -> face,
        italic == null ? null : () -> italic);
  }

  private static Face read(Entry entry) {
    String name = Words.quote(entry.file.toString());
    try {
      byte[] bytes = Files.readAllBytes(entry.file);
      TrueTypeFont font =
          isCollection(entry.file)
              ? new TrueTypeCollection(new ByteArrayInputStream(bytes))
                  .getFontByName(entry.headers.getName())
              : new TTFParser().parse(new RandomAccessReadBuffer(bytes));
      // A font that forbids embedding, or is damaged, fails here and not after the solving.
      try (PDDocument trial = new PDDocument()) {
        PDType0Font.load(trial, font, true);
      }
      return new Face(font);
    } catch (IOException | RuntimeException fault) {
      throw new InputException(
          "--font: cannot embed " + name + ": " + fault.getMessage() + "." + BUNDLED, fault);
    }
  }

  private static boolean isCollection(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.[to]tc");
  }

  /** The fonts in some files, the most ordinary first. What is no font is passed over. */
  private static List<Entry> entries(Stream<Path> files) {
    return files
        .sorted()
        .flatMap(file -> headers(file).stream().map(headers -> new Entry(file, headers)))
        .filter(entry -> entry.headers.getError() == null && !entry.family().isEmpty())
        .sorted(
            Comparator.comparing((Entry entry) -> entry.headers.isOpenTypePostScript())
                .thenComparing(Entry::italic)
                .thenComparingInt(Entry::oddness))
        .toList();
  }

  private static List<FontHeaders> headers(Path file) {
    List<FontHeaders> all = new ArrayList<>();
    try (RandomAccessRead bytes = new RandomAccessReadBufferedFile(file)) {
      if (isCollection(file)) {
        TrueTypeCollection.processAllFontHeaders(file.toFile(), all::add);
      } else {
        all.add(new OTFParser().parseTableHeaders(bytes));
      }
      return all;
    } catch (IOException | RuntimeException noFont) {
      return List.of();
    }
  }
}
