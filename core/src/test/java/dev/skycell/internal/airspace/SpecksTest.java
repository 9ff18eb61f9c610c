package dev.skycell.internal.airspace;

import static dev.skycell.internal.airspace.Judges.ring;
import static dev.skycell.internal.airspace.Judges.square;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Obstacles.Obstacle;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Holes stand in for what filling leaves, at a sliver width of 0.5 m. */
class SpecksTest {
  private static final double EPSILON = 1e-9;

  private static Specks among(List<List<Point>> holes) {
    ZoneShape shape = ZoneShape.of(new Polygon(square(-9, 9), holes));
    List<Edge> edges = shape.edges(new Envelope(-2, 2, -2, 2), 0);
    Obstacles obstacles = new Obstacles(List.of(new Obstacle(shape, 0, edges)), EPSILON);
    List<Edge> exposed =
        edges.stream()
            .flatMap(edge -> Stream.of(edge, edge.reversed()))
            .flatMap(edge -> obstacles.exposed(edge).stream())
            .toList();
    return new Specks(exposed, obstacles, 0.5, EPSILON);
  }

  @Test
  void oneLongSideKeepsAllOfItsGroundsBordersAndNoOthers() {
    Specks specks =
        among(List.of(ring(0, 0, 0.26, 0, 0.13, 0.1), ring(0, 0.05, 0.05, 0.1, 0, 0.1)));
    assertThat(specks.borders()).hasSize(3);
    assertThat(specks.hold(new Coordinate(0.13, 0.09), 90)).isFalse();
    assertThat(specks.hold(new Coordinate(0.01, 0.09), 90)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0.24, true", "0.26, false"})
  void aDiscIsASpeckUpToHalfTheWidthAcross(double diameter, boolean speck) {
    List<Point> disc =
        IntStream.range(0, 20)
            .mapToDouble(k -> k * Math.PI / 10)
            .mapToObj(t -> new Point(diameter / 2 * Math.cos(t), diameter / 2 * Math.sin(t)))
            .toList();
    Specks specks = among(List.of(disc));
    assertThat(specks.hold(new Coordinate(0, 0), 90)).isEqualTo(speck);
    assertThat(specks.borders()).hasSize(speck ? 0 : 20);
  }
}
