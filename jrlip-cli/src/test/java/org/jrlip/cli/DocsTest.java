package org.jrlip.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.optimizer.Optimizers;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** The docs quote code that runs, link to files that exist, and name every flag and algorithm. */
class DocsTest {
  private static List<Path> files(String folder, String extension) throws IOException {
    try (Stream<Path> paths = Files.walk(TestData.root().resolve(folder))) {
      return paths.filter(path -> path.toString().endsWith(extension)).toList();
    }
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(
            files("docs", ".md").stream(),
            Stream.of("README.md", "CONTRIBUTING.md").map(TestData.root()::resolve))
        .toList();
  }

  private static List<String> found(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void everyJavaSnippetComesFromAnExample() throws IOException {
    StringBuilder examples = new StringBuilder();
    for (Path source : files("examples", ".java")) {
      examples.append(Files.readString(source).replaceAll("\\s", ""));
    }
    List<String> snippets = new ArrayList<>();
    for (Path page : pages()) {
      snippets.addAll(found("```java\n(.*?)```", page));
    }
    assertThat(snippets)
        .isNotEmpty()
        .allMatch(snippet -> examples.indexOf(snippet.replaceAll("\\s", "")) >= 0);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      assertThat(found("]\\((?!https?:|#)([^)#]+)", page))
          .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    }
  }

  @Test
  void everyFlagAndAlgorithmIsDocumented() {
    new CommandLine(new Main())
        .getSubcommands()
        .values()
        .forEach(
            command ->
                command
                    .getCommandSpec()
                    .options()
                    .forEach(
                        option ->
                            assertThat(TestData.root().resolve("docs/commands.md"))
                                .content(UTF_8)
                                .contains(option.longestName())));
    Stream.concat(Optimizers.all().stream(), Optimizers.forFronts().stream())
        .forEach(
            optimizer ->
                assertThat(TestData.root().resolve("docs/algorithms.md"))
                    .content(UTF_8)
                    .contains("`" + optimizer.name() + "`"));
  }
}
