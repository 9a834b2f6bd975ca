package org.fierz.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  /** The JVM's, and those in MadGraph's cards. */
  private static final String FOREIGN_FLAGS =
      "--(add-modules|no_warning|allow_qed|mu[rf]|alps|pdf(?= of|;))";

  static final JavaClasses FIERZ =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fierz");

  /** The model's package is the hidden half of the processes' one, so the two count as one. */
  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage("..kinematics.process"),
            JavaClass.Predicates.resideInAPackage("..kinematics.internal.model"))
        .check(FIERZ);
  }

  @Test
  void colourAlgebraNeedsOnlyExactNumbersEjmlJacksonAndSymja() {
    classes()
        .that()
        .resideInAnyPackage(
            "org.fierz", "org.fierz.internal..", "org.fierz.io", "org.fierz.colour..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "",
            "java..",
            "org.jspecify..",
            "org.apache.commons.numbers..",
            "org.matheclipse..",
            "org.apfloat..",
            "edu.jas..",
            "org.ejml..",
            "com.fasterxml.jackson.core..",
            "org.fierz",
            "org.fierz.internal..",
            "org.fierz.io",
            "org.fierz.colour..")
        .check(FIERZ);
  }

  /** Symja is optional, so all else must link without it. */
  @Test
  void fourClassesNameSymjaOrWhatComesWithIt() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Symja|SymjaParser|MonicFactors|NumericRoots)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.matheclipse..", "org.apfloat..", "edu.jas..")
        .check(FIERZ);
  }

  @ParameterizedTest
  @CsvSource({
    "colour-algebra, ''",
    "kinematics, colour-algebra",
    "formats, colour-algebra kinematics",
    "events, colour-algebra kinematics formats",
    "studies, colour-algebra kinematics",
    "bindings, colour-algebra kinematics formats events",
    "cli, colour-algebra kinematics formats events studies"
  })
  void aModuleUsesOnlyTheApiOfThoseThatItMay(String module, String allowed) {
    List<JavaClass> own = FIERZ.stream().filter(type -> module(type).equals(module)).toList();
    assertFalse(own.isEmpty());
    Set<String> breaches = new TreeSet<>();
    for (JavaClass type : own) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith("org.fierz.")
            && !module(used).equals(module)
            && !(List.of(allowed.split(" ")).contains(module(used)) && isOpenTo(module, used))) {
          breaches.add(type.getName() + " -> " + used.getName());
        }
      }
    }
    assertEquals(Set.of(), breaches);
  }

  @Test
  void theTableOfIdeasNamesClassesThatExistOnce() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    int start = page.indexOf("| Idea |");
    String table = page.substring(start, page.indexOf("\n\n", start));
    List<String> names =
        Pattern.compile("`([A-Z]\\w+)`")
            .matcher(table)
            .results()
            .map(name -> name.group(1))
            .toList();
    assertFalse(names.isEmpty());
    // The formulas are needed only by the build, and so are not on the class path.
    Path formulas = Path.of("../formulas/src/main/java/org/fierz/formulas");
    for (String name : names) {
      long loaded =
          FIERZ.stream()
              .filter(type -> type.isTopLevelClass() && type.getSimpleName().equals(name))
              .filter(type -> !module(type).equals("formulas"))
              .count();
      assertEquals(1, loaded + (Files.exists(formulas.resolve(name + ".java")) ? 1 : 0), name);
    }
  }

  private static String module(JavaClass type) {
    String[] names = type.getPackageName().split("\\.");
    return names.length < 3 || List.of("colour", "io", "internal").contains(names[2])
        ? "colour-algebra"
        : names[2];
  }

  /**
   * The libraries share the permutations, kinematics asks for the size of a row table, events take
   * a matrix element apart, and the studies have one probe, with its clock.
   */
  private static boolean isOpenTo(String module, JavaClass used) {
    String where = used.getPackageName();
    return !where.contains(".internal")
        || (!module.matches("cli|bindings") && where.equals("org.fierz.internal"))
        || (module.equals("kinematics") && used.getSimpleName().equals("Layout"))
        || (module.equals("events") && where.endsWith(".sampling"))
        || (module.equals("studies")
            && (where.endsWith(".probe") || used.getName().contains(".StageClock")));
  }

  @Test
  void onlyTheCommandParsesArgumentsOrDraws() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fierz.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "java.awt..", "org.jfree..")
        .check(FIERZ);
  }

  @Test
  void theLibrariesNameNoFlag() throws IOException {
    Pattern flag = Pattern.compile("\"(?:[^\"]*[ (])?--[a-z]");
    List<String> found = new ArrayList<>();
    for (String module : List.of("colour-algebra", "kinematics", "formats", "events", "studies")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.readAllLines(file).stream()
              .filter(line -> flag.matcher(line.replaceAll(FOREIGN_FLAGS, "")).find())
              .forEach(line -> found.add(file.getFileName() + ": " + line.strip()));
        }
      }
    }
    assertEquals(List.of(), found);
  }

  @Test
  void theLibrariesPrintNothing() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fierz.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(FIERZ);
  }

  @Test
  void onlyTheVectorKernelsNeedTheirModule() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..kernel.vector")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jdk.incubator..", "..kernel.vector")
        .check(FIERZ);
  }

  @Test
  void theTwoMethodsAreIndependent() {
    slices()
        .matching("org.fierz.kinematics.internal.(*)..")
        .that(
            DescribedPredicate.describe(
                "are methods",
                slice -> List.of("fast", "reference").contains(slice.getNamePart(1))))
        .should()
        .notDependOnEachOther()
        .check(FIERZ);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> leaks =
        FIERZ.stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(type -> !isInternal(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
            .map(JavaMember::getFullName)
            .toList();
    assertEquals(List.of(), leaks);
  }

  static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("org\\.fierz\\.(cli|(.*\\.)?internal).*");
  }
}
