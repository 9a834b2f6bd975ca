package org.fierz.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs small typical jobs, so that the launcher can record which classes they load and put those in
 * a class-data-sharing archive.
 */
final class Rehearsal {
  private static final String[][] JOBS = {
    {"eval", "g g > t t~ g g"},
    {"eval", "g g > g g g", "--points", "2000", "--order", "all", "--format", "csv"},
    {"eval", "p p > z j j", "--order", "lc,full", "--format", "json", "--mass", "t=172.5"},
    {"eval", "u u~ > d d~ s s~ g"},
    {"generate", "u u~ > g g", "-n", "10", "-o", "FOLDER/in.lhe.gz", "--precision", "0.5"},
    {"eval", "--events", "FOLDER/in.lhe.gz", "-o", "FOLDER/out.csv"},
    {"reweight", "FOLDER/in.lhe.gz", "--to", "lc", "-o", "FOLDER/out.lhe.gz"},
    {"eval", "g g > t t~ g", "--save-momenta", "FOLDER/points.txt"},
    {"eval", "g g > t t~ g", "--momenta", "FOLDER/points.txt"},
    {"table", "g g > g g g"},
    {"reduce", "f(a,b,c)*tr(a,b,c)"},
    {"--help"}
  };

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("fierz");
    System.setErr(StandardStreams.error());
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    for (String[] job : JOBS) {
      Main.run(
          Stream.of(job)
              .map(word -> word.replace("FOLDER", folder.toString()))
              .toArray(String[]::new),
          nowhere,
          System.err);
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
