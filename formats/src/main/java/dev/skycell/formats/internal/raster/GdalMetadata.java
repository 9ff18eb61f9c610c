package dev.skycell.formats.internal.raster;

import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Text;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What GDAL records of a band, in a TIFF's own tag or in an {@code .aux.xml} file beside it. */
final class GdalMetadata {
  private GdalMetadata() {}

  /** Returns a scale, with what some of GDAL's XML says in place of what it had. */
  static HeightScale apply(Place file, String xml, HeightScale known) {
    Optional<String> unit =
        item(xml, "UnitType").filter(name -> !name.matches("(?i)unspecified|unknown|"));
    OptionalDouble metres = unit.map(HeightScale::unit).orElse(known.metresPerUnit());
    if (unit.isPresent() && metres.isEmpty()) {
      throw file.fault(
          "its values are in "
              + Text.quote(unit.get())
              + ", which is not a known length; give an elevation raster, in m or ft");
    }
    return new HeightScale(
        item(xml, "NoDataValue").map(text -> number(file, text)).orElse(known.noData()),
        item(xml, "Scale").map(text -> number(file, text)).orElse(known.scale()),
        item(xml, "Offset").map(text -> number(file, text)).orElse(known.offset()),
        metres);
  }

  /** Does the same for the file beside a raster, if there is one. */
  static HeightScale applySidecar(RasterFile file, HeightScale known) throws IOException {
    return file.sidecar(file.name() + ".aux.xml").map(xml -> apply(file, xml, known)).orElse(known);
  }

  private static Optional<String> item(String xml, String name) {
    Matcher item =
        Pattern.compile("(?i)(?:<" + name + "\\b|role=\"" + name + "\")[^<>]*>([^<]*)<")
            .matcher(xml);
    return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
  }

  static double number(Place file, String text) {
    if (text.matches("(?i)[-+]?(nan|inf.*|1\\.#.*)|")) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw file.fault("its metadata has " + Text.quote(text) + " for a number; export it again");
    }
  }
}
