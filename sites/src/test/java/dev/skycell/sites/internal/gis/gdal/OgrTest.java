package dev.skycell.sites.internal.gis.gdal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Scratch;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OgrTest {
  @Test
  void withoutGdalItNamesTheFormatAndTheCommand() {
    Path file = Path.of(System.getProperty("skycell.root"), "testdata/inputs/lists/14-points.shp");
    try (Scratch scratch = new Scratch()) {
      InputFile input = new InputFile(file, scratch);
      Ogr converter = new Ogr(input, GisFormat.of(input).orElseThrow(), new Gdal(""));
      assertThatThrownBy(() -> converter.layers(Ogr.Shape.POINTS, note -> {}))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(
              "this is a Shapefile",
              "ogr2ogr -f GeoJSON -t_srs EPSG:4326 converted.geojson " + file);
    }
  }
}
