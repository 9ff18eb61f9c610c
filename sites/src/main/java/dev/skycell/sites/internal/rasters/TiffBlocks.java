package dev.skycell.sites.internal.rasters;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * A TIFF's strips or tiles, of which only those in a window are decoded, a row at a time.
 *
 * <p>TwelveMonkeys' own image reader is not used for this. It visits every block above a window,
 * and fails on a window of a tiled image.
 */
final class TiffBlocks implements Raster.Cells {
  private static final int NONE = 1;
  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int OLD_DEFLATE = 32_946;
  private static final int PACK_BITS = 32_773;
  private static final Map<Integer, String> OTHERS =
      Map.of(7, "JPEG", 34_887, "LERC", 34_925, "LZMA", 50_000, "ZSTD");
  private static final int WIDEST = 4_000_000;

  /** A block up to this size is read to its end, where Deflate keeps a checksum. */
  private static final long CHECKED_BYTES = 32L << 20;

  private final Path path;
  private final boolean hasNoData;
  private final int compression;
  private final TiffSamples samples;
  private final int width;
  private final int height;
  private final int across;
  private final double[] offsets;
  private final double[] lengths;

  /** Takes a TIFF that has no {@link #obstacle}, and whether a value is declared to mark voids. */
  TiffBlocks(Path path, TiffTags tags, boolean hasNoData) throws IOException {
    this.path = path;
    this.hasNoData = hasNoData;
    compression = tags.whole(TIFF.TAG_COMPRESSION, NONE);
    samples = TiffSamples.of(tags, compression != NONE && compression != PACK_BITS);
    int columns = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
    int rows = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    width = tags.whole(TIFF.TAG_TILE_WIDTH, columns);
    height =
        Math.min(rows, tags.whole(TIFF.TAG_TILE_HEIGTH, tags.whole(TIFF.TAG_ROWS_PER_STRIP, rows)));
    boolean tiled = tags.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
    offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    lengths = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    if (width < 1 || width > WIDEST || height < 1) {
      throw new EOFException();
    }
    across = (columns - 1) / width + 1;
    if (offsets.length != lengths.length
        || offsets.length < (long) across * ((rows - 1) / height + 1)) {
      throw new EOFException();
    }
    long size = Files.size(path);
    for (int i = 0; i < offsets.length; i++) {
      if (!(offsets[i] >= 0 && lengths[i] >= 0 && offsets[i] + lengths[i] <= size)) {
        throw new EOFException();
      }
    }
  }

  /** Returns why a TIFF's blocks cannot be decoded here, if so. */
  static Optional<String> obstacle(TiffTags tags) throws IOException {
    int compression = tags.whole(TIFF.TAG_COMPRESSION, NONE);
    if (!Set.of(NONE, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS).contains(compression)) {
      return Optional.of(
          "its compression is " + OTHERS.getOrDefault(compression, "number " + compression));
    }
    if (tags.whole(TIFF.TAG_FILL_ORDER, 1) != 1) {
      return Optional.of("its FillOrder reverses the bits of each byte");
    }
    return tags.unknownTag().map(tag -> "it has the TIFF tag " + tag);
  }

  @Override
  public void read(Raster.Window window, Raster.Sink sink) throws IOException {
    int lastDown = (window.top() + window.rows() - 1) / height;
    int lastAcross = (window.left() + window.columns() - 1) / width;
    try (FileChannel channel = FileChannel.open(path)) {
      for (int down = window.top() / height; down <= lastDown; down++) {
        for (int along = window.left() / width; along <= lastAcross; along++) {
          int block = down * across + along;
          if (lengths[block] > 0) {
            try (InputStream in = open(channel, block)) {
              copy(in, along * width, down * height, window, sink);
            }
          } else if (!hasNoData) {
            // A sparse file leaves out blocks that are all void or, with no such value, all 0.
            zeros(along * width, down * height, window, sink);
          }
        }
      }
    }
  }

  private void zeros(int left, int top, Raster.Window window, Raster.Sink sink) {
    int right = Math.min(left + width, window.left() + window.columns());
    int bottom = Math.min(top + height, window.top() + window.rows());
    for (int row = Math.max(top, window.top()); row < bottom; row++) {
      for (int column = Math.max(left, window.left()); column < right; column++) {
        sink.accept(column, row, 0);
      }
    }
  }

  private InputStream open(FileChannel channel, int block) throws IOException {
    InputStream stored =
        new BufferedInputStream(
            BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(channel.position((long) offsets[block])))
                .setMaxCount((long) lengths[block])
                .setPropagateClose(false)
                .get());
    return switch (compression) {
      case NONE -> stored;
      case LZW -> new LzwStream(stored);
      case PACK_BITS -> new DecoderStream(stored, new PackBitsDecoder());
      default -> new InflaterInputStream(stored);
    };
  }

  private void copy(InputStream in, int left, int top, Raster.Window window, Raster.Sink sink)
      throws IOException {
    byte[] bytes = new byte[width * samples.bytes()];
    int count = Math.min(width, window.left() + window.columns() - left);
    double[] values = new double[count];
    int first = Math.max(top, window.top());
    in.skipNBytes((long) (first - top) * bytes.length);
    for (int row = first; row < Math.min(top + height, window.top() + window.rows()); row++) {
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
        throw new EOFException();
      }
      samples.decode(bytes, values, count);
      for (int i = Math.max(0, window.left() - left); i < count; i++) {
        sink.accept(left + i, row, values[i]);
      }
    }
    if (in instanceof InflaterInputStream) {
      long unused = in.skip(CHECKED_BYTES);
    }
  }
}
