package org.cladeatlas.style.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ImagesTest {
  @Test
  void aPrintedPictureKnowsItsResolution() throws IOException {
    byte[] png =
        Images.printable(new BufferedImage(3, 2, BufferedImage.TYPE_3BYTE_BGR), 300 / 72.0);
    byte[] chunk =
        ByteBuffer.allocate(13)
            .put("pHYs".getBytes(StandardCharsets.US_ASCII))
            .putInt(11_811)
            .putInt(11_811)
            .put((byte) 1)
            .array();
    assertThat(png).containsSequence(chunk);
  }
}
