package org.jrlip.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.jrlip.model.Customer;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final String TABLE =
      "id,x,y,country,demand\nA,0,0,Spain,1800\nB,3,4,spain,lots\nC,6,8,France,50\n";

  private static List<Double> demands(InputOptions.Builder options) throws IOException {
    return InstanceFiles.read(
            NamedInput.of("c.csv", new ByteArrayInputStream(TABLE.getBytes(UTF_8))),
            options.set(Setting.MAX_OPEN_SITES, 1).build())
        .customers()
        .stream()
        .map(Customer::demand)
        .toList();
  }

  private static InputOptions.Builder mended() {
    return InputOptions.builder().editCell("customers", 3, 5, " 1k ");
  }

  @Test
  void aBadCellIsMendedAndANewOneIsJudgedAtItsPlace() throws IOException {
    assertThat(demands(mended())).containsExactly(1800.0, 1000.0, 50.0);
    assertThatThrownBy(() -> demands(mended().editCell("customers", 4, 5, "-1")))
        .hasMessageContaining("row 4, column");
  }

  @Test
  void scalingsMultiplyInTheRowsThatMatch() throws IOException {
    assertThat(
            demands(
                mended()
                    .scaleColumn("customers", 5, 1.1, 4, "SPAIN")
                    .scaleColumn("customers", 5, 2, 0, "")))
        .containsExactly(3960.0, 2200.0, 100.0);
  }

  @Test
  void aCellThatIsTypedAfterAScalingIsAsTyped() throws IOException {
    assertThat(
            demands(
                mended().scaleColumn("customers", 5, 2, 0, "").editCell("customers", 2, 5, "7")))
        .containsExactly(7.0, 2000.0, 100.0);
  }
}
