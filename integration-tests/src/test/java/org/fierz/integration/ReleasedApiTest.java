package org.fierz.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the libraries against the signatures of every release, which data/api keeps. */
class ReleasedApiTest {
  private static final Path RELEASES = Path.of("../data/api");

  /** A release copies this file into data/api. */
  private static final Path TODAY = Path.of("target/api.txt");

  @Test
  void everyReleasedSignatureStillExists() throws IOException {
    Set<String> today = new TreeSet<>();
    for (JavaClass type : ArchitectureTest.FIERZ) {
      if (!ArchitectureTest.isInternal(type)) {
        today.addAll(Signatures.of(type.reflect()));
      }
    }
    Files.createDirectories(TODAY.getParent());
    Files.write(TODAY, today);
    List<String> released = new ArrayList<>();
    try (Stream<Path> files = Files.list(RELEASES)) {
      for (Path file : files.toList()) {
        released.addAll(Files.readAllLines(file));
      }
    }
    assertFalse(released.isEmpty());
    assertEquals(List.of(), released.stream().filter(line -> !today.contains(line)).toList());
  }
}
