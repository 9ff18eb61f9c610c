package dev.skycell.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CrowdTest {
  private static Crowd.Row row(String id, int count) {
    return new Crowd.Row(new User(id, new Position(count, 0, 0), List.of(1.0)), count);
  }

  private final Crowd crowd =
      Crowd.of(List.of(row("hall", 3), row("Ann", 1), row("town", 900_000)));

  @Test
  void isTheListOfItsUsers() {
    assertThat(crowd.size()).isEqualTo(900_004);
    assertThat(crowd.subList(0, 5))
        .map(User::id)
        .containsExactly("hall#1", "hall#2", "hall#3", "Ann", "town#1");
    assertThat(crowd.get(900_003).id()).isEqualTo("town#900000");
    assertThat(Crowd.copyOf(List.copyOf(crowd.subList(0, 4))))
        .isEqualTo(Crowd.of(crowd.rows().subList(0, 2)));
  }

  @Test
  void findsAUserByExactlyThatUsersId() {
    for (int index : new int[] {0, 2, 3, 4, 13, 900_003}) {
      assertThat(crowd.find(crowd.get(index).id())).hasValue(crowd.get(index));
    }
    for (String id :
        List.of(
            "hall",
            "hall#",
            "hall#0",
            "hall#01",
            "hall#4",
            "hall#+1",
            "Ann#1",
            "town#99999999999",
            "#1")) {
      assertThat(crowd.find(id)).as(id).isEmpty();
    }
  }

  @Test
  void refusesAnIdTwiceAndTooManyUsers() {
    assertThatThrownBy(() -> Crowd.of(List.of(row("a#2", 1), row("a", 2))))
        .hasMessageContaining("duplicate id 'a#2'");
    assertThatThrownBy(() -> Crowd.of(List.of(row("a", 1), row("a", 1))))
        .hasMessageContaining("duplicate id 'a'");
    assertThatThrownBy(() -> Crowd.of(List.of(row("a", 1_000_000), row("b", 1))))
        .hasMessageContaining("1,000,000");
    assertThat(Crowd.of(List.of(row("a#3", 1), row("a", 2)))).hasSize(3);
  }
}
