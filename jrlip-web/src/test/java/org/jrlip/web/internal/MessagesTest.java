package org.jrlip.web.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jrlip.internal.options.OptionTable;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;

/**
 * Every message that the app can show speaks of its form, and not of flags or of an instance file's
 * keys.
 */
class MessagesTest {
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?<![\\w-])--[a-z]|\\b[a-z]{3,}[A-Z][a-z]|\\b[Ff]lags?\\b|(?i:\\b(add|give|use)"
              + " \\W?(add|skip|keep)\\b)");
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|'(?:\\\\.|[^'])'|\"((?:\\\\.|[^\"\\\\])*+)\"");

  /** These speak of a JSON file's own keys, of Java's methods or of the command line. */
  private static final Pattern NOT_FOR_THE_FORM =
      Pattern.compile(
          "/(json|testing|generator|rule/user)/|/(OptionTable|RepeatCommand|FormWords|Guard|Release|Latex|MoveSource|VariantTerms|Optimizers|CostScale|Asset|PlanFiles)\\.java");

  @Test
  void noSentenceInTheSourcesKeepsAFlagOrAKey() throws IOException {
    List<String> sentences = new ArrayList<>();
    for (String module : List.of("jrlip-domain", "jrlip-exact", "jrlip-report", "jrlip-web")) {
      try (Stream<Path> files = Files.walk(TestData.file("../" + module + "/src/main/java"))) {
        for (Path file :
            files
                .filter(
                    path ->
                        path.toString().endsWith(".java")
                            && !NOT_FOR_THE_FORM.matcher(path.toUri().toString()).find())
                .toList()) {
          LITERAL_OR_COMMENT
              .matcher(Files.readString(file).replaceAll("\"\\s+\\+ \"", ""))
              .results()
              .map(literal -> literal.group(1))
              .filter(text -> text != null && text.contains(" "))
              .forEach(text -> sentences.add(file.getFileName() + ": " + FormWords.of(text)));
        }
      }
    }
    assertThat(sentences)
        .hasSizeGreaterThan(1000)
        .anyMatch(text -> text.contains("Raise \u201CMost centers\u201D"));
    assertThat(sentences.stream().filter(text -> FOREIGN.matcher(text).find())).isEmpty();
  }

  @Test
  void noTableOfTheTestDataIsAnsweredWithAFlag() throws IOException, InterruptedException {
    Uploads uploads = new Uploads();
    Readings readings = new Readings(uploads);
    Set<String> said = new TreeSet<>();
    try (Stream<Path> files = Files.walk(TestData.file("tables"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
        Readings.Reading reading =
            readings.of(
                new Draft(
                    Map.of(Draft.INPUT, uploads.addFile(file)), List.of(), Map.of(), Map.of()));
        reading.doubts().forEach(doubt -> said.add(sentence(doubt).replace(file.toString(), "")));
      }
    }

    assertThat(said)
        .anyMatch(text -> text.contains("tick \u201CAdd up rows with one id\u201D"))
        .noneMatch(
            text ->
                FOREIGN
                    .matcher(text.replaceAll("\"[^\"]*\"|\u201C[^\u201D]*\u201D as", ""))
                    .find());
  }

  private static String sentence(Doubt doubt) {
    return doubt.texts().get(0)
        + IntStream.range(0, doubt.labels().size())
            .mapToObj(i -> doubt.labels().get(i) + doubt.texts().get(i + 1))
            .collect(joining());
  }

  @Test
  void everyOptionHasANameInThePage() {
    assertThat(Stream.concat(OptionTable.VALUES.stream(), OptionTable.TABLES.stream()))
        .allMatch(option -> FormWords.nameOf(option.name).isPresent());
  }

  @Test
  void theUsersOwnTextAndSmallFiguresStay() {
    assertThat(FormWords.of("\"maxDistance --capacity\" is beyond maxDistance"))
        .isEqualTo("\"maxDistance --capacity\" is beyond \u201CFarthest customer\u201D");
    assertThat(FormWords.rounded("saves 1,200.60 per year (1,003.1%), 12.25 a unit"))
        .isEqualTo("saves 1,201 per year (1,003.1%), 12.25 a unit");
  }
}
