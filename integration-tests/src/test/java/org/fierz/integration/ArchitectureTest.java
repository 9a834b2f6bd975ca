package org.fierz.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses FIERZ =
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
  void colourAlgebraNeedsOnlyExactNumbersAndSymja() {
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
            "org.fierz",
            "org.fierz.internal..",
            "org.fierz.io",
            "org.fierz.colour..")
        .check(FIERZ);
  }

  /** Symja is optional, so all else must link without it. */
  @Test
  void oneClassNamesSymja() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Symja")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.matheclipse..")
        .check(FIERZ);
  }

  @Test
  void kinematicsKnowsNothingOfTheCommand() {
    noClasses()
        .that()
        .resideInAPackage("org.fierz.kinematics..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.fierz.cli..", "picocli..", "java.awt..")
        .check(FIERZ);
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

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("org\\.fierz\\.(cli|(.*\\.)?internal).*");
  }
}
