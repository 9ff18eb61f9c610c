package dev.skycell.sites.internal.gis.gdal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OgrTest {
  @Test
  void withoutGdalItNamesTheFormatAndTheCommand() {
    Path file = Path.of(System.getProperty("skycell.root"), "testdata/inputs/lists/14-points.shp");
    Ogr converter = new Ogr(file, GisFormat.of(file).orElseThrow(), new Gdal(""));
    assertThatThrownBy(() -> converter.layers(Ogr.Shape.POINTS, note -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "this is a Shapefile", "ogr2ogr -f GeoJSON -t_srs EPSG:4326 converted.geojson " + file);
  }
}
