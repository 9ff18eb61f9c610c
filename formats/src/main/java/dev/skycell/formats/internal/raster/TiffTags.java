package dev.skycell.formats.internal.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;

/** The tags of a TIFF's or BigTIFF's full-size image. Its overviews are passed over. */
final class TiffTags {
  private static final int OVERVIEW = 1;
  private static final int MASK = 4;

  private final Directory image;
  private final ByteOrder order;
  private final boolean masked;

  private TiffTags(Directory image, ByteOrder order, boolean masked) {
    this.masked = masked;
    this.image = image;
    this.order = order;
  }

  static TiffTags read(Path file) throws IOException {
    try (ImageInputStream in = new SeekableFile(file)) {
      CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
      List<Directory> all =
          IntStream.range(0, images.directoryCount()).mapToObj(images::getDirectory).toList();
      return new TiffTags(
          all.stream()
              .filter(image -> !is(image, OVERVIEW | MASK))
              .findFirst()
              .orElseThrow(EOFException::new),
          in.getByteOrder(),
          all.stream().anyMatch(image -> is(image, MASK)));
    } catch (RuntimeException e) {
      // The library has no exception of its own for a directory that makes no sense.
      throw new IOException("it is damaged; download or export it again", e);
    }
  }

  private static boolean is(Directory image, int kinds) {
    Entry type = image.getEntryById(TIFF.TAG_SUBFILE_TYPE);
    return type != null && type.getValue() instanceof Number bits && (bits.intValue() & kinds) != 0;
  }

  /** Returns whether another image in the file marks this one's voids. */
  boolean masked() {
    return masked;
  }

  ByteOrder order() {
    return order;
  }

  private Optional<Object> value(int tag) throws IOException {
    Optional<Object> value = Optional.ofNullable(image.getEntryById(tag)).map(Entry::getValue);
    if (value.orElse(null) instanceof EOFException beyondTheEnd) {
      throw beyondTheEnd;
    }
    return value;
  }

  /** Returns a tag's numbers: none if it is absent. */
  double[] numbers(int tag) throws IOException {
    Object value = value(tag).orElse("");
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (!value.getClass().isArray() || value instanceof Object[]) {
      return new double[0];
    }
    double[] numbers = new double[Array.getLength(value)];
    Arrays.setAll(numbers, i -> Array.getDouble(value, i));
    return numbers;
  }

  int whole(int tag, int otherwise) throws IOException {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : (int) numbers[0];
  }

  Optional<String> text(int tag) throws IOException {
    return value(tag)
        .map(value -> value instanceof String[] parts ? String.join("", parts) : value.toString())
        .map(String::strip);
  }
}
