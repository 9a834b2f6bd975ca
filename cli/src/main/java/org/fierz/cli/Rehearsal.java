package org.fierz.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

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
    {"generate", "u u~ > g g", "-n", "10", "-o", "-", "--precision", "0.5"},
    {"table", "g g > g g g"},
    {"reduce", "f(a,b,c)*tr(a,b,c)"},
    {"--help"}
  };

  private Rehearsal() {}

  public static void main(String[] args) {
    System.setErr(StandardStreams.error());
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    for (String[] job : JOBS) {
      Main.run(job, nowhere, System.err);
    }
  }
}
