package org.fierz.cli.card;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fierz.formats.card.Statement;

/**
 * MadGraph options that cannot change a tree-level matrix element. MadGraph writes many of them at
 * the top of every process card.
 */
final class NeutralOptions {
  private static final Set<String> AT_ANY_VALUE =
      Set.of(
          "auto_convert_model",
          "auto_update",
          "automatic_html_opening",
          "cpp_compiler",
          "crash_on_error",
          "f2py_compiler",
          "fortran_compiler",
          "group_subprocesses",
          "include_lepton_initiated_processes",
          "lhapdf",
          "loop_color_flows",
          "loop_optimized_output",
          "low_mem_multicore_nlo_generation",
          "max_npoint_for_channel",
          "max_t_for_channel",
          "nb_core",
          "nlo_mixed_expansion",
          "notification_center",
          "run_mode",
          "stdout_level",
          "zerowidth_tchannel");
  private static final Map<String, List<String>> AT_SOME_VALUES =
      Map.of(
          "complex_mass_scheme", List.of("false", "f"),
          "default_unset_couplings", List.of("99", "0"),
          "gauge", List.of("unitary", "feynman", "axial", "fd"));

  private NeutralOptions() {}

  static boolean covers(String option) {
    return AT_ANY_VALUE.contains(option) || AT_SOME_VALUES.containsKey(option);
  }

  /** Refuses a value at which the option would change the result. */
  static void check(Statement set) {
    List<String> values = AT_SOME_VALUES.get(set.word(1));
    if (values != null && !values.contains(set.word(2))) {
      throw set.error("this value is not covered; set it to " + values.get(0) + " or leave it out");
    }
  }
}
