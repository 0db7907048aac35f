package org.jrlip.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import org.jrlip.internal.support.Text;

/** Writes JSON with a line for each key of the root and each site, customer or center. */
public final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private JsonOutput() {}

  /** Writes the fields of the root object. */
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  public static void write(OutputStream out, Fields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(new RowPrinter());
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Writes a number in full, and a whole one without a fraction. */
  public static void number(JsonGenerator json, String key, double value) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(Text.exact(value));
  }

  private static final class RowPrinter extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private static boolean breaksLines(JsonGenerator json) {
      JsonStreamContext context = json.getOutputContext();
      return context.getNestingDepth() == 1
          || (context.inArray()
              && (context.getNestingDepth() == 2
                  || "distances".equals(context.getParent().getCurrentName())
                  || "perLane".equals(context.getParent().getCurrentName())));
    }

    private static void separate(JsonGenerator json, String inLine) throws IOException {
      json.writeRaw(
          !breaksLines(json) ? inLine : json.getOutputContext().inArray() ? "\n    " : "\n  ");
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      separate(json, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      separate(json, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      separate(json, " ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      json.writeRaw(breaksLines(json) ? "\n}" : "}");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      json.writeRaw(breaksLines(json) ? "\n  ]" : "]");
    }
  }
}
