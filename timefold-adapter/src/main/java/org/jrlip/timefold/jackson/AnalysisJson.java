package org.jrlip.timefold.jackson;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.constraint.ConstraintRef;
import ai.timefold.solver.core.api.score.stream.ConstraintJustification;
import ai.timefold.solver.jackson.api.score.analysis.AbstractScoreAnalysisJacksonDeserializer;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jrlip.timefold.JrlipJustification;

/** The justifications of a score analysis in JSON. Timefold's module writes the rest. */
final class AnalysisJson {
  private static final String SITE = "site";
  private static final String CUSTOMER = "customer";
  private static final String MEASURE = "measure";
  private static final ObjectReader TREES = new ObjectMapper().reader();

  private AnalysisJson() {}

  static Map<String, String> fieldsOf(JrlipJustification justification) {
    Map<String, String> fields = new LinkedHashMap<>();
    justification.site().ifPresent(id -> fields.put(SITE, id));
    justification.customer().ifPresent(id -> fields.put(CUSTOMER, id));
    justification.measure().ifPresent(id -> fields.put(MEASURE, id));
    return fields;
  }

  /**
   * The justification of a user's constraint, whose class is not known. It is written back as it
   * came.
   */
  record Foreign(@JsonValue JsonNode json) implements ConstraintJustification {}

  static final class Reader extends AbstractScoreAnalysisJacksonDeserializer<HardSoftLongScore> {
    @Override
    protected HardSoftLongScore parseScore(String text) {
      return HardSoftLongScore.parseScore(text);
    }

    @Override
    @SuppressWarnings({
      "unchecked",
      "TypeParameterUnusedInFormals"
    }) // Timefold's signature; it needs no particular class.
    protected <J extends ConstraintJustification> J parseConstraintJustification(
        ConstraintRef constraint, String text, HardSoftLongScore score) {
      JsonNode json;
      try {
        json = TREES.readTree(text);
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
      if (json.size() == 1 && json.path(MEASURE).isTextual()) {
        return (J) JrlipJustification.ofMeasure(json.path(MEASURE).textValue());
      }
      boolean ours =
          json.isObject()
              && json.properties().stream()
                  .allMatch(
                      field ->
                          Set.of(SITE, CUSTOMER).contains(field.getKey())
                              && field.getValue().isTextual());
      return (J)
          (ours
              ? new JrlipJustification(json.path(SITE).textValue(), json.path(CUSTOMER).textValue())
              : new Foreign(json));
    }
  }
}
