package dev.skycell.sites.internal.rasters;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The binary formats that can make GDAL open any file that they name. */
final class LinkingFormats {
  private static final String HDF5 = "\211HDF";
  private static final int FIRST_HDF5_OFFSET = 512;

  private LinkingFormats() {}

  /** Fails on a file in one of them, whatever its extension. */
  static void refuse(RasterFile file) throws IOException {
    if (file.start().toUpperCase(Locale.ROOT).startsWith("EHFA_HEADER_TAG") || isHdf5(file)) {
      throw file.fault(
          "Erdas Imagine and netCDF-4 files can refer to any other file, so they are not read from an upload or a project; export it as a GeoTIFF");
    }
  }

  /** Its signature is at the start, or at a power of two from 512 on. */
  private static boolean isHdf5(RasterFile file) throws IOException {
    try (InputStream in = file.open()) {
      for (long at = 0; ; ) {
        if (new String(in.readNBytes(HDF5.length()), StandardCharsets.ISO_8859_1).equals(HDF5)) {
          return true;
        }
        long next = Math.max(FIRST_HDF5_OFFSET, 2 * at);
        in.skipNBytes(next - at - HDF5.length());
        at = next;
      }
    } catch (EOFException e) {
      return false;
    }
  }
}
