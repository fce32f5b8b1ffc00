package example;

import org.gluesim.parts.Gluesim;
import org.junit.jupiter.api.Test;

class TimingTest {
  @Test
  void theBoardMeetsItsTiming() {
    Gluesim.open("boards/cf-card.json").check().assertPassesStrictly();
  }
}
