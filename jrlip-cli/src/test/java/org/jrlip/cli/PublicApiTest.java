package org.jrlip.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.testing.TestData;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** A program written against a release must keep working, so the record may only gain lines. */
class PublicApiTest {
  private static String shortened(String line) {
    return line.replaceAll("\\b(java|ai|org\\.uma)(\\.[a-z0-9]+)*\\.(?=[A-Z])", "");
  }

  private static String names(List<? extends JavaType> types) {
    return types.stream().map(JavaType::getName).collect(joining(", "));
  }

  private static Stream<String> linesOf(JavaClass type) {
    String kind = type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
    String variables =
        type.getTypeParameters().isEmpty() ? "" : "<" + names(type.getTypeParameters()) + ">";
    return Stream.of(
            Stream.of(
                type.getName() + variables + " is " + (kind.equals("class") ? "a " : "an ") + kind),
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .filter(
                    parent ->
                        !parent.toErasure().isEquivalentTo(Object.class)
                            && !parent.toErasure().isEquivalentTo(Enum.class))
                .map(parent -> type.getName() + " extends " + parent.getName()),
            type.getFields().stream()
                .filter(field -> field.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaField::getFullName),
            type.getCodeUnits().stream()
                .filter(PublicApiTest::isVisible)
                .flatMap(PublicApiTest::linesOf),
            // The public methods of a hidden superclass are the type's own, as StringBuilder's are.
            type.getRawSuperclass().filter(PublicApiTest::isHidden).stream()
                .flatMap(
                    parent ->
                        parent.getMethods().stream()
                            .filter(PublicApiTest::isVisible)
                            .flatMap(PublicApiTest::linesOf)
                            .map(
                                line ->
                                    type.getName() + line.substring(parent.getName().length()))))
        .flatMap(lines -> lines)
        .map(PublicApiTest::shortened);
  }

  private static boolean isHidden(JavaClass type) {
    return type.getPackageName().startsWith("org.jrlip")
        && !type.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static boolean isVisible(JavaCodeUnit unit) {
    Set<JavaModifier> modifiers = unit.getModifiers();
    return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
        && !modifiers.contains(JavaModifier.SYNTHETIC);
  }

  /** The erased signature, and the generic one where that says more. */
  private static Stream<String> linesOf(JavaCodeUnit unit) {
    return Stream.of(
        unit.getFullName() + " " + unit.getRawReturnType().getName(),
        unit.getOwner().getName()
            + "."
            + unit.getName()
            + "("
            + names(unit.getParameterTypes())
            + ") "
            + unit.getReturnType().getName());
  }

  private static Stream<String> flags() {
    return new CommandLine(new Main())
        .getSubcommands().entrySet().stream()
            .flatMap(
                command ->
                    command.getValue().getCommandSpec().options().stream()
                        .map(option -> "jrlip " + command.getKey() + " " + option.longestName()));
  }

  @Test
  void theApiAndTheFlagsAreThoseOnRecord() throws IOException {
    Set<String> present =
        Stream.concat(
                Product.CLASSES.that(Product.API).stream().flatMap(PublicApiTest::linesOf), flags())
            .collect(Collectors.toCollection(TreeSet::new));
    Files.write(TestData.root().resolve("jrlip-cli/target/public-api.txt"), present);
    List<String> recorded =
        Files.readAllLines(TestData.root().resolve("jrlip-cli/src/test/resources/public-api.txt"));
    assertThat(recorded.stream().filter(line -> !present.contains(line)))
        .as("API that is gone or changed; bring it back")
        .isEmpty();
    assertThat(present.stream().filter(line -> !recorded.contains(line)))
        .as("new API; if it is meant, copy jrlip-cli/target/public-api.txt to src/test/resources")
        .isEmpty();
  }
}
