package org.fierz.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Maven projects that are no part of this build use the libraries. They get a repository of their
 * own, which holds what {@code mvn install} would put there and reads all else from the user's.
 */
class LibraryUsersIT {
  private static final String VERSION = System.getProperty("fierz.version");

  @TempDir static Path folder;

  @BeforeAll
  static void buildTheProjects() throws Exception {
    install("fierz", Path.of("../pom.xml"), "pom");
    for (String module : new String[] {"colour-algebra", "kinematics"}) {
      install(module, Path.of("..", module, "pom.xml"), "pom");
      install(module, jar(module, ""), "jar");
    }
    Path projects = Path.of("src/test/projects");
    try (Stream<Path> files = Files.walk(projects)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        copy(file, folder.resolve(projects.relativize(file)));
      }
    }
    Files.writeString(
        folder.resolve("settings.xml"),
        "<settings><mirrors><mirror><id>local</id><mirrorOf>*</mirrorOf><url>"
            + Path.of(System.getProperty("local.repository")).toUri()
            + "</url></mirror></mirrors></settings>");
    Shell.Result build =
        Shell.run(
            folder,
            Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
            "--batch-mode",
            "--quiet",
            "--lax-checksums",
            "--settings=settings.xml",
            "--global-settings=settings.xml",
            "-Dmaven.repo.local=" + folder.resolve("repository"),
            "-Dfierz.version=" + VERSION,
            "-Dmdep.outputFile=classpath.txt",
            "compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath");
    assertEquals(0, build.status(), build.out() + build.err());
  }

  private static Path jar(String module, String suffix) {
    return Path.of("..", module, "target", module + "-" + VERSION + suffix + ".jar");
  }

  private static void install(String artifact, Path file, String type) throws IOException {
    Path directory = folder.resolve(Path.of("repository/org/fierz", artifact, VERSION));
    copy(file, directory.resolve(artifact + "-" + VERSION + "." + type));
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to);
  }

  private static String classpath(String project) throws IOException {
    return Files.readString(folder.resolve(project).resolve("classpath.txt"));
  }

  private static Shell.Result run(String project, String main) throws Exception {
    String classpath = "target/classes" + File.pathSeparator + classpath(project);
    return Shell.run(folder.resolve(project), Shell.JAVA, "-cp", classpath, main);
  }

  @Test
  void kinematicsEvaluatesAMatrixElementWithoutFlagsOrNoise() throws Exception {
    Shell.Result run = run("scattering", "example.Scattering");
    assertEquals("", run.err());
    double textbook = Math.pow(4 * Math.PI * 0.118, 2) * 243 / 16;
    assertEquals(textbook, Double.parseDouble(run.out()), 1e-12 * textbook);
  }

  @Test
  void colourAlgebraAloneReducesAnExpression() throws Exception {
    assertEquals(new Shell.Result(0, "Nc^3 - Nc\n", ""), run("algebra", "example.Algebra"));
    assertFalse(classpath("algebra").contains("kinematics"));
  }

  @Test
  void theLibrariesBringOnlyNumbersAndAJsonParser() throws IOException {
    for (String entry : classpath("scattering").split(File.pathSeparator, -1)) {
      String name = Path.of(entry).getFileName().toString();
      assertTrue(
          name.matches("(kinematics|colour-algebra|commons-numbers|ejml|jackson-core|jspecify)-.*"),
          name);
    }
  }

  @Test
  void sourcesAndJavadocComeWithThem() throws IOException {
    assertDocumented("colour-algebra", "org/fierz/colour/RowTable");
    assertDocumented("kinematics", "org/fierz/kinematics/MatrixElement");
  }

  private static void assertDocumented(String module, String type) throws IOException {
    try (JarFile sources = new JarFile(jar(module, "-sources").toFile());
        JarFile javadoc = new JarFile(jar(module, "-javadoc").toFile())) {
      assertNotNull(sources.getEntry(type + ".java"));
      assertNotNull(javadoc.getEntry(type + ".html"));
      assertTrue(javadoc.stream().noneMatch(entry -> entry.getName().contains("/internal/")));
    }
  }
}
