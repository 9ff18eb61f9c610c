package dev.skycell.sites.internal.rasters;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.skycell.sites.internal.text.Place;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Set;

/** How a row of a TIFF's bytes holds its numbers: their type, byte order and predictor. */
record TiffSamples(int bytes, int format, int predictor, boolean bigEndian) {
  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int FLOAT = 3;
  private static final int UNTYPED = 4;
  private static final int NO_PREDICTOR = 1;
  private static final int DIFFERENCES = 2;
  private static final int FLOAT_DIFFERENCES = 3;

  /** Takes whether the compression is one to which a predictor applies. */
  static TiffSamples of(TiffTags tags, boolean predicted) throws IOException {
    int predictor = predicted ? tags.whole(TIFF.TAG_PREDICTOR, NO_PREDICTOR) : NO_PREDICTOR;
    if (predictor < NO_PREDICTOR || predictor > FLOAT_DIFFERENCES) {
      throw new IOException("its Predictor, " + predictor + ", is not known; export it again");
    }
    int bytes = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1) / Byte.SIZE;
    int format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
    return new TiffSamples(bytes, format, predictor, tags.order().equals(ByteOrder.BIG_ENDIAN));
  }

  /** Returns the type of a TIFF's numbers, or refuses any that are not real. */
  static RasterBand.Type type(Place file, TiffTags tags) throws IOException {
    int bits = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
    if (format > UNTYPED) {
      throw file.fault("its values are complex numbers; give an elevation raster");
    }
    if (bits <= Byte.SIZE) {
      return RasterBand.Type.BYTE;
    }
    return format == FLOAT && bits <= Float.SIZE ? RasterBand.Type.FLOAT32 : RasterBand.Type.OTHER;
  }

  /** Returns why a TIFF's numbers cannot be decoded here, if so. */
  static Optional<String> obstacle(TiffTags tags) throws IOException {
    int bits = tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
    boolean known =
        format == FLOAT
            ? bits == Float.SIZE || bits == Double.SIZE
            : (format == UNSIGNED || format == SIGNED) && Set.of(8, 16, 32, 64).contains(bits);
    return known ? Optional.empty() : Optional.of("it has a rare kind of " + bits + "-bit number");
  }

  /** Decodes the first values of a whole row, which it may overwrite. */
  void decode(byte[] row, double[] values, int count) {
    int width = row.length / bytes;
    if (predictor == FLOAT_DIFFERENCES) {
      for (int i = 1; i < row.length; i++) {
        row[i] = (byte) (row[i] + row[i - 1]);
      }
    }
    long bits = 0;
    for (int i = 0; i < count; i++) {
      // The floating-point predictor stores every value's highest byte first, then the next.
      long stored =
          predictor == FLOAT_DIFFERENCES
              ? gather(row, i, width)
              : gather(row, bigEndian ? i * bytes : (i + 1) * bytes - 1, bigEndian ? 1 : -1);
      bits = predictor == DIFFERENCES ? bits + stored : stored;
      values[i] = value(bits);
    }
  }

  private long gather(byte[] row, int highest, int stride) {
    long bits = 0;
    for (int i = 0; i < bytes; i++) {
      bits = (bits << Byte.SIZE) | (row[highest + i * stride] & 0xff);
    }
    return bits;
  }

  private double value(long bits) {
    if (format == FLOAT) {
      return bytes == Float.BYTES
          ? Float.intBitsToFloat((int) bits)
          : Double.longBitsToDouble(bits);
    }
    int unused = Long.SIZE - Byte.SIZE * bytes;
    return (double) (format == SIGNED ? (bits << unused) >> unused : (bits << unused) >>> unused);
  }
}
