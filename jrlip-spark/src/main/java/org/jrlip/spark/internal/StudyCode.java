package org.jrlip.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkConf;
import org.jrlip.internal.support.AtomicFiles;
import org.jrlip.internal.support.Digests;
import org.jrlip.internal.support.Providers;
import org.jrlip.lab.RunTask;
import org.jrlip.model.Instance;
import org.jrlip.model.Variant;
import org.jrlip.optimizer.Optimizer;

/** The code that an executor needs, and one jar of it for spark-submit. */
public final class StudyCode {
  private static final String SERVICES = "META-INF/services/";

  /**
   * Spark has its own logging, and refuses to start with any Jackson but that of its Scala module.
   */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "(META-INF/versions/\\d+/)?(com/fasterxml/jackson/|org/slf4j/|module-info).*|META-INF/services/(com\\.fasterxml\\.jackson|org\\.slf4j).*|META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)");

  private StudyCode() {}

  private static Stream<Optimizer> algorithms() {
    return new Providers<>(Optimizer.class, "algorithm", Optimizer::name).all().stream();
  }

  private static List<Class<?>> classes() {
    return Stream.<Class<?>>concat(
            Stream.of(Instance.class, RunTask.class, StudyCode.class),
            Stream.concat(
                    algorithms(),
                    new Providers<>(Variant.class, "variant", Variant::name).all().stream())
                .map(Object::getClass))
        .toList();
  }

  /**
   * JR-LIP's jars and the algorithms', and then the rest of the class path that is not Spark's,
   * since an algorithm may need it.
   */
  static List<Path> jars() {
    Optional<Path> ofSpark = Digests.locationOf(SparkConf.class).map(Path::getParent);
    Stream<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize())
            .filter(jar -> !Optional.ofNullable(jar.getParent()).equals(ofSpark));
    return Stream.concat(
            classes().stream().flatMap(type -> Digests.locationOf(type).stream()), classPath)
        .filter(Files::isRegularFile)
        .distinct()
        .toList();
  }

  /** Merges the jars into the one that the argument names. */
  public static void main(String[] arguments) {
    try {
      AtomicFiles.write(Path.of(arguments[0]), StudyCode::merge);
      System.out.println(
          "Wrote "
              + arguments[0]
              + ", with the algorithms "
              + algorithms().map(Optimizer::name).collect(joining(", "))
              + ".");
    } catch (UncheckedIOException | ServiceConfigurationError e) {
      System.err.println("Error: " + e.getMessage());
      System.exit(2);
    }
  }

  private static void merge(OutputStream file) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    // With these, a study has the same saved runs as it has outside this jar.
    classes()
        .forEach(
            type ->
                Digests.ofCodeAround(type)
                    .ifPresent(hash -> texts.put(Digests.MERGED_CODE + type.getName(), hash)));
    Set<String> written = new HashSet<>(texts.keySet());
    try (ZipOutputStream out = new ZipOutputStream(file)) {
      // It must come first.
      out.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
      out.write(
          ("Manifest-Version: 1.0\nMain-Class: "
                  + Submit.class.getName()
                  + "\nMulti-Release: true\n")
              .getBytes(UTF_8));
      for (Path path : jars()) {
        try (ZipFile jar = new ZipFile(path.toFile())) {
          for (ZipEntry entry :
              jar.stream()
                  .filter(any -> !any.isDirectory() && !LEFT_OUT.matcher(any.getName()).matches())
                  .toList()) {
            if (entry.getName().startsWith(SERVICES)) {
              texts.merge(
                  entry.getName(),
                  new String(jar.getInputStream(entry).readAllBytes(), UTF_8),
                  (first, second) -> first + "\n" + second);
            } else if (written.add(entry.getName())) {
              out.putNextEntry(new ZipEntry(entry.getName()));
              jar.getInputStream(entry).transferTo(out);
            }
          }
        }
      }
      for (Map.Entry<String, String> text : texts.entrySet()) {
        out.putNextEntry(new ZipEntry(text.getKey()));
        out.write(text.getValue().getBytes(UTF_8));
      }
    }
  }
}
