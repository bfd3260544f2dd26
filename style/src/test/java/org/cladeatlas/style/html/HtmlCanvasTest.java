package org.cladeatlas.style.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Typeface;
import org.junit.jupiter.api.Test;

class HtmlCanvasTest {
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final Lettering lettering = new Lettering(Typeface.bundled());
  private final Parts parts = new Parts(new Parcels(file), lettering, 3000);
  private final HtmlCanvas canvas = new HtmlCanvas(parts, lettering, Detail.MARKS);

  private static Path2D walk(long seed, List<double[]> corners) {
    Random random = new Random(seed);
    Path2D path = new Path2D.Double();
    path.moveTo(0, 0);
    double[] at = {0, 0};
    for (int step = 0; step < 2000; step++) {
      at = new double[] {at[0] + random.nextGaussian(), at[1] + random.nextGaussian() / 3};
      corners.add(at);
      path.lineTo(at[0], at[1]);
    }
    return path;
  }

  /** By SVG's grammar of numbers. */
  private static List<double[]> corners(String data) {
    double[] numbers =
        Pattern.compile("-?(\\d*\\.\\d+|\\d+)")
            .matcher(data)
            .results()
            .mapToDouble(each -> Double.parseDouble(each.group()))
            .toArray();
    List<double[]> corners = new ArrayList<>();
    double[] at = {0, 0};
    for (int next = 0; next < numbers.length; next += 2) {
      at = new double[] {at[0] + numbers[next], at[1] + numbers[next + 1]};
      corners.add(at);
    }
    return corners;
  }

  @Test
  void shortStepsReadBackWithoutDriftAndAThinnedLineKeepsItsEnd() {
    List<double[]> given = new ArrayList<>();
    Path2D path = walk(1, given);
    List<double[]> read = corners(PathData.of(path, Detail.MARKS));
    assertThat(read).hasSize(given.size() + 1);
    for (int at = 0; at < given.size(); at++) {
      assertThat(read.get(at + 1)).containsExactly(given.get(at), within(0.00501));
    }
    List<double[]> thinned = corners(PathData.of(path, Detail.toSave(1.5)));
    assertThat(thinned).hasSizeLessThan(given.size() / 3);
    assertThat(thinned.get(thinned.size() - 1))
        .containsExactly(given.get(given.size() - 1), within(0.251));
  }

  @Test
  void aFillWithItsRimIsOneElementAndSoAreLinesAlike() {
    Ellipse2D disk = new Ellipse2D.Double(1, 1, 3, 3);
    canvas.fill(disk, "#111111");
    canvas.stroke(disk, "#222222", 0.5, false);
    canvas.stroke(new Line2D.Double(0, 0, 1, -1), "#222222", 0.5, false);
    canvas.stroke(new Line2D.Double(5, 5, 5.5, 5.25), "#222222", 0.5, false);
    assertThat(canvas.svg())
        .hasToString(
            "<circle fill=\"#111111\" stroke=\"#222222\" stroke-width=\".5\" r=\"1.5\" cx=\"2.5\" cy=\"2.5\"/>"
                + "<path stroke=\"#222222\" stroke-width=\".5\" d=\"M0 0l1-1M5 5l.5.25\"/>");
  }

  @Test
  void textStaysTextAndAScriptThatIsNotEmbeddedIsNotStretched() {
    canvas.text(new Canvas.Text("<a>&\"\u0001", 0, 0, 10, "#000000", 0, 0));
    assertThat(canvas.svg().toString())
        .contains(">&lt;a&gt;&amp;&quot; </text>")
        .doesNotContain("textLength");
    canvas.text(new Canvas.Text("漢字", 0, 0, 10, "#000000", 0, 0));
    assertThat(canvas.svg().toString()).contains(">漢字<").doesNotContain("textLength");
  }

  @Test
  void aPartIsStoredOnceAndCoarsenedOnlyIfItExceedsItsShare() throws IOException {
    Canvas.Painting coast = on -> on.stroke(walk(2, new ArrayList<>()), "#000000", 1, false);
    canvas.repeated("overview", 0, 0, coast);
    int whole = file.size();
    canvas.repeated("overview", 9, 9, coast);
    assertThat(file.size()).isEqualTo(whole);
    parts.expect(10);
    canvas.repeated("page", 0, 0, coast);
    assertThat(file.size() - whole).isBetween(100, whole / 3);
    assertThat(file.toString(UTF_8)).containsOnlyOnce("part-0").containsOnlyOnce("part-1");
  }

  @Test
  void aPhotographIsShrunkToJpegUnlessPartOfItIsClear() throws IOException {
    BufferedImage image = new BufferedImage(500, 250, BufferedImage.TYPE_INT_ARGB);
    int[] noise = new Random(3).ints(500 * 250).map(pixel -> pixel | 0xff000000).toArray();
    image.setRGB(0, 0, 500, 250, noise, 0, 500);
    String address = Rasters.address(image, 100);
    assertThat(address).startsWith("data:image/jpeg;base64,");
    BufferedImage read =
        ImageIO.read(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1))));
    assertThat(read.getWidth()).isBetween(100, 101);
    image.setRGB(0, 0, 0);
    assertThat(Rasters.address(image, 500)).startsWith("data:image/png;base64,");
  }
}
