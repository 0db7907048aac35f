package org.jrlip.web.internal;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Optional;

/** The app's JSON, in which no value may be missing or null. */
final class Json {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  private Json() {}

  static <T> T read(String text, Class<T> type) throws IOException {
    return Optional.ofNullable(MAPPER.readValue(text, type))
        .orElseThrow(() -> new JsonParseException(null, "There is only a null."));
  }
}
