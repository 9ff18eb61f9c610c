package dev.skycell.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.scenario.Area;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GssGridTest {
  @ParameterizedTest
  @CsvSource({
    "1500,1500,50,10,5",
    "1000,2000,50,5,10",
    "900,900,49,7,7",
    "900,900,7,7,1",
    "0,900,12,1,12",
    "900,0,12,12,1",
    "0,0,50,1,1"
  })
  void gridHasTheSquarestCells(double width, double depth, int cells, int columns, int rows) {
    Area area = new Area(0, width, 0, depth);
    assertThat(GssGrid.of(area, cells)).isEqualTo(new GssGrid(area, columns, rows));
  }
}
