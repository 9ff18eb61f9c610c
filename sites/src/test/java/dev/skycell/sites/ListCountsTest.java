package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts at points, HXL tags, and columns that were only guessed. */
class ListCountsTest {
  @TempDir Path path;

  private Path list(String text) {
    return new Folder(path).write("list.csv", text.replace(" // ", "\n"));
  }

  private static int users(Overrides site) {
    return Sites.read(site).scenario().users().size();
  }

  @Test
  void saysHowManyCountsAreBlank() {
    Site site =
        Sites.read(Lists.of(Lists.file("blank-counts.csv"), Lists.file("series-masts.csv")));
    assertThat(site.scenario().users()).hasSize(42);
    assertThat(Lists.warnings(site)).contains("2 of the 3 counts are blank", "line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lieu,Nord,Est,Ménages,Déplacés // #loc+name,#geo+lat,#geo+lon,#affected+hh,#affected+idps+ind // A,47,9,3,12",
        "#loc +name,#GEO +Lat,#geo +lon,#population // A,47,9,12",
        "Survey // name,Y,X,a,b //  // to do,#geo+lat,#geo+lon,#inneed,#affected+total // A,47,9,5,12",
        "name,where,people // #loc,#geo+coord, // A,\"47, 9\",12"
      })
  void findsColumnsByTheirHxlTags(String text) {
    assertThat(Sites.read(Lists.users(list(text))).scenario())
        .isEqualTo(Sites.read(Lists.users(list("name,lat,lon,people // A,47,9,12"))).scenario());
  }

  @Test
  void guessesNoCountFromTagsInDoubt() {
    String list = "lat,lon,a,b // #geo+lat,#geo+lon,%s // 47,9,5,12";
    Overrides two = Lists.users(list(list.formatted("#affected,#population")));
    assertThat(Lists.refusal(two)).contains("both 'a' and 'b'", "column count=HEADER");
    assertThat(users(two.withColumn("count", "b"))).isEqualTo(12);
    Overrides part = Lists.users(list(list.formatted("#affected+f,#affected+m")));
    assertThat(users(Lists.following(part, Lists.warnings(Sites.read(part))))).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "Power,Mains 230V",
    "Bandwidth,broadband",
    "Height,tall",
    "People,many",
    "Price,free"
  })
  void setsAsideAGuessedColumnOfWords(String header, String word) {
    Path words = list("lat,lon," + header + " // 47,9," + word + " // 47.001,9,");
    Site site = Sites.read(Lists.of(words, words));
    assertThat(site.scenario().users()).hasSize(2);
    assertThat(Lists.notes(site)).contains("the column '" + header + "' holds words");
    assertThat(Lists.refusal(Lists.of(words, words).withColumn(header, header)))
        .contains("is not a number")
        .doesNotContain("leave it out");

    Path mixed = list("lat,lon," + header + " // 47,9," + word + " // 47.001,9,5");
    Overrides guessed =
        header.matches("Power|Bandwidth|Height") ? Lists.stations(mixed) : Lists.users(mixed);
    String refusal = Lists.refusal(guessed);
    assertThat(refusal).contains("line 2", "is not a number");
    assertThat(users(Lists.following(guessed, refusal))).isBetween(2, 3);
  }

  @Test
  void losesNoNumberFarBelowWords() {
    Overrides site =
        Lists.stations(list("lat,lon,height\n" + "47,9,unknown\n".repeat(600) + "47,9,60"));
    String refusal = Lists.refusal(site);
    assertThat(refusal).contains("line 602");
    assertThat(Sites.read(Lists.following(site, refusal)).scenario().stations()).hasSize(601);
  }

  /**
   * Returns 40 by 40 points 0.001 degrees apart, with one count in the west and one in the east.
   */
  private Overrides grid(double west, double east) {
    return Lists.users(
        list(
            IntStream.range(0, 1600)
                .mapToObj(
                    i -> "9.%03d,47.%03d,%s".formatted(i % 40, i / 40, i % 40 < 20 ? west : east))
                .collect(Collectors.joining("\n", "longitude,latitude,che_general_2020\n", ""))));
  }

  @Test
  void keepsTheTotalOfFractionsAndKeepsPeopleWhereTheyAre() {
    Site site = Sites.read(grid(0.4, 0.6));
    assertThat(site.scenario().users()).hasSize(800);
    assertThat(Lists.people(site).stream().filter(at -> at.lon() < 9.0195).count())
        .isBetween(318L, 322L);
  }

  @Test
  void cutsPointsToTheAreaOnlyIfTheyAreTooMany() {
    assertThat(users(grid(1, 1).withArea(8.9995, 9.0015, 46.9995, 47.0015))).isEqualTo(1600);
    Overrides country = grid(700.5, 700.5);
    assertThat(Lists.refusal(country)).contains("limit of 1,000,000 users", "area");
    Site site = Sites.read(country.withArea(8.9995, 9.0015, 46.9995, 47.0015));
    assertThat(site.scenario().users()).hasSize(2802);
    assertThat(Lists.warnings(site)).contains("1,117,998 users outside the area are left out");
  }
}
