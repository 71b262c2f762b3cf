package org.sunkeeper.it.promise;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.CtNewMethod;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.ConstPool;
import javassist.bytecode.annotation.Annotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.persistence.plant.Sensor;

/** Holds today's types to each release's signatures, with japicmp. */
class OfferedTypesTest {
  private static final Path RELEASES = Path.of("src/test/resources/releases");

  /** A release keeps this file. */
  private static final Path TODAY = Path.of("target/release/signatures.jar");

  private static final List<String> KIND = List.of(InstallationKind.class.getName());

  @TempDir Path folder;

  private interface Change {
    void to(CtClass type) throws Exception;
  }

  @Test
  void whatAReleaseOfferedStillCompilesAndLinks() throws Exception {
    new Signatures().write(Signatures.roots(), TODAY);

    assertThat(releases())
        .isNotEmpty()
        .allSatisfy(release -> assertThat(breaks(release, TODAY)).as("%s", release).isEmpty());
  }

  @Test
  void aRemovedMethodIsABreakEvenInATypeThatAKindOnlyReaches() throws Exception {
    assertThat(breaksAfter(Sensor.class, type -> type.removeMethod(type.getDeclaredMethod("unit"))))
        .contains("REMOVED METHOD", "unit()");
  }

  @Test
  void markingAReleasedMethodOrTypeAsInternalIsABreak() throws Exception {
    assertThat(breaksAfter(Sensor.class, type -> mark(type.getDeclaredMethod("unit"))))
        .contains("REMOVED METHOD", "unit()");
    assertThat(breaksAfter(Days.class, type -> type.getClassFile().addAttribute(internal(type))))
        .contains("REMOVED CLASS", Days.class.getName());
  }

  @Test
  void aNewMethodThatEveryKindMustWriteIsABreakHoweverItIsMarked() throws Exception {
    assertThat(
            breaksAfter(
                InstallationKind.class,
                type -> {
                  CtMethod added = CtNewMethod.make("public abstract int added();", type);
                  mark(added);
                  type.addMethod(added);
                }))
        .contains("NEW METHOD", "added()");
  }

  private static void mark(CtMethod method) {
    method.getMethodInfo().addAttribute(internal(method.getDeclaringClass()));
  }

  private static AnnotationsAttribute internal(CtClass type) {
    ConstPool constants = type.getClassFile().getConstPool();
    AnnotationsAttribute mark =
        new AnnotationsAttribute(constants, AnnotationsAttribute.visibleTag);
    mark.addAnnotation(new Annotation(Internal.class.getName(), constants));
    return mark;
  }

  private String breaksAfter(Class<?> type, Change change) throws Exception {
    Signatures changed = new Signatures();
    change.to(changed.type(type.getName()));
    return breaks(
        new Signatures().write(KIND, folder.resolve(type.getSimpleName() + "-before.jar")),
        changed.write(KIND, folder.resolve(type.getSimpleName() + "-after.jar")));
  }

  private static List<Path> releases() throws IOException {
    try (Stream<Path> releases = Files.list(RELEASES)) {
      return releases.map(release -> release.resolve("signatures.jar")).toList();
    }
  }

  /** japicmp's report on the types that break source or binaries. */
  private static String breaks(Path before, Path after) {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    JarArchiveComparatorOptions comparing = JarArchiveComparatorOptions.of(options);
    comparing
        .getClassPathEntries()
        .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(comparing)
                .compare(
                    new JApiCmpArchive(before.toFile(), "before"),
                    new JApiCmpArchive(after.toFile(), "after")));
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
  }
}
