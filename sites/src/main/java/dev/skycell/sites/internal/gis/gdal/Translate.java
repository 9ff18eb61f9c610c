package dev.skycell.sites.internal.gis.gdal;

import dev.skycell.sites.internal.text.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs {@code gdal_translate} on a raster, with no way to reach the network or to run code. */
public final class Translate {
  private static final String PROGRAM = "gdal_translate";

  /**
   * The drivers that stay loaded. GDAL opens a VRT's sources with any that it has. PNG is for the
   * tiles of a GeoPackage.
   */
  private static final Set<String> DRIVERS =
      Stream.concat(
              Stream.of("GTiff,VRT,MEM,AAIGrid,SRTMHGT,PNG"),
              Stream.of(RasterDriver.values()).map(RasterDriver::names))
          .flatMap(names -> Stream.of(names.split(",")))
          .collect(Collectors.toSet());

  private static final Map<String, String> SETTINGS =
      Map.of(
          "GDAL_VRT_ENABLE_PYTHON", "NO",
          "CPL_VSIL_CURL_ALLOWED_FILENAME", "none",
          // No such kind of proxy exists, so any request fails before it is sent.
          "GDAL_HTTP_PROXY", "none://",
          "GDAL_HTTPS_PROXY", "none://",
          // An ASCII grid would otherwise be rounded to 32 bits, or to whole numbers.
          "AAIGRID_DATATYPE", "Float64");

  private final Gdal gdal = Gdal.installed();

  /** The raster drivers that this GDAL has, once it has been asked. */
  private final List<String> installed = new ArrayList<>();

  public boolean isInstalled() {
    return gdal.has(PROGRAM);
  }

  /**
   * Converts a raster.
   *
   * @param drivers the names of the drivers that may open it, parted by commas
   * @param output a file in a scratch folder
   * @param original what to blame
   */
  public void run(String drivers, List<String> options, Path input, Path output, Place original)
      throws IOException {
    Path folder = Objects.requireNonNull(output.getParent());
    if (installed.isEmpty()) {
      run(List.of("--formats"), folder, original).stream()
          .filter(line -> line.contains(" -"))
          .forEach(line -> installed.add(line.substring(0, line.indexOf(" -")).strip()));
    }
    List<String> others = installed.stream().filter(name -> !DRIVERS.contains(name)).toList();
    List<String> arguments =
        new ArrayList<>(List.of("-q", "--config", "GDAL_SKIP", String.join(",", others)));
    SETTINGS.forEach((name, value) -> arguments.addAll(List.of("--config", name, value)));
    Stream.of(drivers.split(",")).forEach(name -> arguments.addAll(List.of("-if", name)));
    arguments.addAll(options);
    arguments.addAll(
        List.of(input.toAbsolutePath().toString(), output.toAbsolutePath().toString()));
    run(arguments, folder, original);
  }

  private List<String> run(List<String> arguments, Path folder, Place original) throws IOException {
    return gdal.run(
        PROGRAM,
        arguments,
        folder,
        original::fault,
        "download it again with all its parts, or export it from your GIS as a GeoTIFF");
  }
}
