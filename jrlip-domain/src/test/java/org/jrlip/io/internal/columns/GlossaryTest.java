package org.jrlip.io.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryTest {
  private static final Set<Field> FIELDS =
      Field.ALL.stream()
          .filter(field -> !Field.OF_COST_TABLES.contains(field))
          .collect(Collectors.toSet());

  /** Abbreviations, spellings, and phrases whose words each have an entry. */
  private static final String NEED_NO_ENTRY =
      "identifier|postcode|(city|location)name|pop|qty|demand(qty|quantity|rate)|salesvolume|(geo|gps)?(lat|lon|lng|long)|gps.*|.*(coord|pos).*"
          + "|(from|to|source|target)id|dist|mi|kilomet.*|.+distance|.+cost|fixedcharge|cap|max.*|capacitylimit|throughputcapacity"
          + "|isrequired|muststay|mustbeopen|keepopen|forceopen|demandstddev";

  private static boolean names(Field field, String header) {
    return Stream.of(Role.CUSTOMERS, Role.SITES)
        .anyMatch(role -> NearNames.rank(field, new Spelling(header), role) != Field.NO_MATCH);
  }

  @Test
  void everyEnglishWordForAFieldHasAnEntry() {
    assertThat(
            FIELDS.stream()
                .flatMap(field -> field.knownHeaders().stream())
                .filter(word -> !word.matches(NEED_NO_ENTRY)))
        .isSubsetOf(
            Glossary.entries().stream().map(entry -> entry.get(0).replace(" ", "")).toList());
  }

  @Test
  void whatNamesAFieldInEnglishDoesSoInEachLanguage() {
    List<String> missed = new ArrayList<>();
    for (List<String> entry : Glossary.entries()) {
      assertThat(entry).hasSize(6);
      for (Field field : FIELDS) {
        for (String word : String.join(",", entry).split(",")) {
          if (names(field, entry.get(0)) && !names(field, word.strip())) {
            missed.add(word + " as " + field);
          }
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Co\u00FBt de stockage,holding_cost",
    "Lagerhaltungskosten,holding_cost",
    "Bestellkosten,minor_cost",
    "Custo por pedido,minor_cost",
    "Liefermenge,demand",
    "Jahresbedarf,demand",
    "\u5E74\u9700\u6C42\u91CF,demand",
    "Coordenada X,x",
    "y\u5750\u6807,y",
    "Laengengrad,longitude",
    "Capacidad m\u00E1xima,capacity",
    "Costo de manipulaci\u00F3n,handling_cost"
  })
  void phrasesAndCompoundsAreUnderstood(String header, String field) {
    assertThat(
            FIELDS.stream()
                .filter(any -> any.isAmount() && !any.equals(Field.DISTANCE) && names(any, header))
                .map(Field::toString))
        .containsExactly(field);
  }
}
