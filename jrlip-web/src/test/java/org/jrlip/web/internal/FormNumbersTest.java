package org.jrlip.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormNumbersTest {
  private static final FormNumbers UNMARKED = FormNumbers.of(List.of());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fixed-cost|200,000|200000",
        "fixed-cost|200 000|200000",
        "fixed-cost|1.234.567,5|1234567.5",
        "fixed-cost|$1.2M|1200000",
        "fixed-cost|1e3|1000",
        "fixed-cost|much|much",
        "cost-per-unit-distance|0,090|0.09",
        "cost-per-unit-distance|0.090|0.09",
        "service-level|97,5%|97.5%",
        "demand-cv|0,4/week|0.4/week",
        "lead-time|1,5w|1.5w",
        "lead-time|1.25e-2|1.25e-2",
        "cover|92,5% @ 1,000|92.5% @ 1000",
        "max-sum|a=b,1=5,000,000|a=b,1=5000000",
        "supplier|51,4.140|51,4.140",
        "require|1,000|1,000"
      })
  void readsWhatPeopleType(String name, String typed, String plain) {
    Draft.Option option = new Draft.Option(name, typed);
    assertThat(UNMARKED.readings(option)).isEmpty();
    assertThat(UNMARKED.plain(option).value()).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource({
    "fixed-cost,200.000,200000,200",
    "road-factor,1.125,1125,1.125",
    "cover,80%@1.500,80%@1500,80%@1.5"
  })
  void asksAboutAPointBeforeThreeDigitsUnlessTheMarkIsChosen(
      String name, String typed, String withComma, String withPoint) {
    Draft.Option option = new Draft.Option(name, typed);
    assertThat(UNMARKED.readings(option))
        .allMatch(reading -> UNMARKED.readings(reading).isEmpty())
        .map(reading -> UNMARKED.plain(reading).value())
        .containsExactly(withComma, withPoint);
    FormNumbers comma = FormNumbers.of(List.of(new Draft.Option("decimal", "comma")));
    assertThat(comma.readings(option)).isEmpty();
    assertThat(comma.plain(option).value()).isEqualTo(withComma);
  }

  @Test
  void aDraftOfRelease2MeansWhatItMeant() throws IOException {
    Draft draft =
        Json.read(
            "{\"tables\":{},\"options\":[{\"name\":\"road-factor\",\"value\":\"1.125\"}],\"sites\":{},\"moves\":{}}",
            Draft.class);
    Draft again = Json.read(Json.MAPPER.writeValueAsString(draft), Draft.class);
    assertThat(UNMARKED.readings(again.options().get(0))).isEmpty();
    assertThat(UNMARKED.plain(again.options().get(0)).value()).isEqualTo("1.125");
  }
}
