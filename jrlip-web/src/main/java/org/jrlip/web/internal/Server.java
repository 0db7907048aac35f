package org.jrlip.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jrlip.io.InputException;

/**
 * The HTTP server, on loopback. Every failure becomes a message for the page, and none ends the
 * app.
 */
public final class Server implements AutoCloseable {
  static final int MOST_REQUEST_BYTES = 1 << 20;
  static final String OUT_OF_MEMORY =
      "This is too large for the app's memory. Start it with JAVA_OPTS=-Xmx8g, or use fewer sites"
          + " or customers.";

  private static final String LOOPBACK = "127.0.0.1";
  private static final int USUAL_PORT = 8400;

  /** Few enough that uploads at once cannot fill the heap. */
  private static final int THREADS = 12;

  private final Guard guard = new Guard();
  private final Api api;
  private final Javalin javalin;

  public Server(Path folder, OptionalInt port, Uploads uploads, Draft first) {
    api = new Api(folder, uploads, first);
    javalin =
        listen(port.orElse(USUAL_PORT))
            .or(() -> port.isEmpty() ? listen(0) : Optional.empty())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "port "
                            + port.orElse(USUAL_PORT)
                            + " is taken, or not allowed. Choose another; 0 takes a free one."));
  }

  private Optional<Javalin> listen(int port) {
    Javalin app =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.jetty.threadPool = new QueuedThreadPool(THREADS, 2);
              config.jetty.addConnector(
                  (server, http) -> {
                    ServerConnector connector =
                        new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
                    connector.setHost(LOOPBACK);
                    connector.setPort(port);
                    return connector;
                  });
              config.routes.before(guard::check);
              config.routes.exception(Exception.class, Server::fail);
              config.router.javaLangErrorHandler(Server::failBadly);
              Pages.addTo(config.routes, "/" + guard.secret);
              api.addTo(config.routes, "/" + guard.secret + "/api");
            });
    try {
      return Optional.of(app.start());
    } catch (JavalinException e) {
      app.stop();
      return Optional.empty();
    }
  }

  private static void fail(Exception failure, Context request) {
    HttpStatus status =
        failure instanceof Refused refused
            ? refused.status
            : (failure instanceof IllegalArgumentException
                    || failure instanceof InputException
                    || failure instanceof JsonProcessingException)
                ? HttpStatus.BAD_REQUEST
                : HttpStatus.INTERNAL_SERVER_ERROR;
    String message =
        failure instanceof JsonProcessingException
            ? "The request is not one that the page makes."
            : (status != HttpStatus.INTERNAL_SERVER_ERROR
                    || failure instanceof UncheckedIOException)
                ? FormWords.of(String.valueOf(failure.getMessage()))
                : "Internal error: " + failure;
    request.status(status).contentType("text/plain; charset=utf-8").result(message.getBytes(UTF_8));
  }

  private static void failBadly(HttpServletResponse response, Error error) {
    response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
    response.setContentType("text/plain; charset=utf-8");
    try {
      response
          .getOutputStream()
          .write(
              (error instanceof OutOfMemoryError ? OUT_OF_MEMORY : "Internal error: " + error)
                  .getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + javalin.port() + "/" + guard.secret + "/");
  }

  @Override
  public void close() {
    api.close();
    javalin.stop();
  }
}
