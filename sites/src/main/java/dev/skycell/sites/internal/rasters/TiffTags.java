package dev.skycell.sites.internal.rasters;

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
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import javax.imageio.stream.ImageInputStream;

/**
 * The tags of a TIFF's or BigTIFF's full-size image. Its overviews are passed over.
 *
 * @param masked whether another image in the file marks this one's voids
 * @param images how many full-size images the file holds, of which this is the first
 */
record TiffTags(Directory image, ByteOrder order, boolean masked, int images) {
  private static final int OVERVIEW = 1;
  private static final int MASK = 4;

  /** Beyond TIFF 6.0's own range, the tags that are read, or that move no value and no cell. */
  private static final Set<Integer> KNOWN =
      Set.of(
          ModelTags.PIXEL_SCALE,
          ModelTags.TIE_POINTS,
          ModelTags.TRANSFORMATION,
          GeoKeys.DIRECTORY_TAG,
          GeoKeys.NUMBERS_TAG,
          GeoKeys.TEXT_TAG,
          GeoTiff.GDAL_METADATA,
          GeoTiff.GDAL_NO_DATA,
          TIFF.TAG_XMP,
          TIFF.TAG_COPYRIGHT,
          TIFF.TAG_IPTC,
          TIFF.TAG_PHOTOSHOP,
          TIFF.TAG_EXIF_IFD,
          TIFF.TAG_GPS_IFD,
          TIFF.TAG_ICC_PROFILE,
          // Intergraph's copies of the place, which GDAL passes over.
          33_918,
          33_919,
          33_920,
          // A camera's model (RPC), which counts only where nothing else gives a place.
          50_844,
          // DGIWG's identifier and description.
          50_908,
          50_909);

  /** TIFF 6.0's tags that are not read here are about colour, printing or authorship. */
  private static final int LAST_STANDARD_TAG = 532;

  private static String width(Directory image) {
    Entry width = image.getEntryById(TIFF.TAG_IMAGE_WIDTH);
    return width == null ? "" : width.getValueAsString();
  }

  static TiffTags read(Path file) throws IOException {
    try (ImageInputStream in = new SeekableFile(file)) {
      CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
      List<Directory> all =
          IntStream.range(0, images.directoryCount()).mapToObj(images::getDirectory).toList();
      List<Directory> fullSize = all.stream().filter(each -> !is(each, OVERVIEW | MASK)).toList();
      Directory image = fullSize.stream().findFirst().orElseThrow(EOFException::new);
      boolean masked = all.stream().anyMatch(each -> is(each, MASK));
      // Some writers do not mark their overviews, but those are narrower.
      long count = fullSize.stream().filter(each -> width(each).equals(width(image))).count();
      return new TiffTags(image, in.getByteOrder(), masked, (int) count);
    } catch (RuntimeException e) {
      // The library has no exception of its own for a directory that makes no sense.
      throw new IOException("it is damaged; download or export it again", e);
    }
  }

  private static boolean is(Directory image, int kinds) {
    Entry type = image.getEntryById(TIFF.TAG_SUBFILE_TYPE);
    return type != null && type.getValue() instanceof Number bits && (bits.intValue() & kinds) != 0;
  }

  /** Returns the number of a tag whose meaning is not known here, if there is one. */
  Optional<Integer> unknownTag() {
    return StreamSupport.stream(image.spliterator(), false)
        .map(entry -> ((Number) entry.getIdentifier()).intValue())
        .filter(tag -> tag > LAST_STANDARD_TAG && !KNOWN.contains(tag))
        .findFirst();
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
