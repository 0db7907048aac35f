package org.jrlip.web;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jrlip.web.internal.Draft;
import org.jrlip.web.internal.Server;
import org.jrlip.web.internal.Uploads;

/**
 * The web app, running. It listens on loopback only, and serves only those who have its address.
 */
public final class WebApp implements AutoCloseable {
  private final Server server;

  private WebApp(Server server) {
    this.server = server;
  }

  /** Starts the settings of an app that saves its scenarios in this folder. */
  public static Builder builder(Path scenarios) {
    return new Builder(scenarios);
  }

  /** The address to open. It holds a secret, which is new at each start. */
  public URI address() {
    return server.address();
  }

  /** Stops the app and its searches. */
  @Override
  public void close() {
    server.close();
  }

  /** Builds and starts the app. */
  public static final class Builder {
    private static final int LAST_PORT = 65_535;

    private final Path scenarios;
    private final Map<String, Path> tables = new LinkedHashMap<>();
    private final List<Draft.Option> options = new ArrayList<>();
    private OptionalInt port = OptionalInt.empty();

    private Builder(Path scenarios) {
      this.scenarios = scenarios;
    }

    /** Sets the port; 0 takes a free one. By default it is 8400, if that is free. */
    public Builder port(int value) {
      if (value < 0 || value > LAST_PORT) {
        throw new IllegalArgumentException(
            "the port is " + value + ". Use one from 0 to " + LAST_PORT + ".");
      }
      port = OptionalInt.of(value);
      return this;
    }

    /**
     * Has the app begin with a file, or a sheet as in {@code book.xlsx#Sites}.
     *
     * @param role {@code customers} for the input itself, or the flag of another table, such as
     *     {@code sites}
     */
    public Builder table(String role, Path file) {
      tables.put(role, file);
      return this;
    }

    /** Has the app begin with an input option, named as its flag without the dashes. */
    public Builder option(String name, String value) {
      options.add(new Draft.Option(name, value));
      return this;
    }

    /**
     * Starts the app.
     *
     * @throws IllegalArgumentException if the port is taken, or a file is too large for the app
     * @throws org.jrlip.io.InputException if a file is missing, or is none that can be read
     */
    public WebApp start() {
      Uploads uploads = new Uploads();
      Map<String, Draft.TableRef> first = new LinkedHashMap<>();
      tables.forEach((role, file) -> first.put(role, uploads.addFile(file)));
      return new WebApp(
          new Server(
              scenarios,
              port,
              uploads,
              new Draft(first, List.copyOf(options), Map.of(), Map.of())));
    }
  }
}
