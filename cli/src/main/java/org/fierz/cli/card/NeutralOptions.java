package org.fierz.cli.card;

import java.util.Set;
import org.fierz.formats.card.Statement;

/**
 * MadGraph's commands and options that cannot change a tree-level matrix element. It writes many of
 * them at the top of every process card.
 */
final class NeutralOptions {
  private static final Set<String> COMMANDS = Set.of("display", "help", "history", "open");
  private static final Set<String> GAUGES = Set.of("unitary", "feynman", "axial", "fd");
  private static final Set<String> OPTIONS =
      Set.copyOf(
          Statement.split(
              """
              acknowledged_v3.1_syntax auto_convert_model auto_update automatic_html_opening
              checkpointing collier crash_on_error emela eps_viewer fastjet golem group_subprocesses
              include_lepton_initiated_processes loop_color_flows loop_optimized_output
              low_mem_multicore_nlo_generation max_npoint_for_channel max_t_for_channel nb_core
              ninja nlo_mixed_expansion notification_center olp output_dependencies pineappl
              run_mode samurai stdout_level text_editor timeout web_browser zerowidth_tchannel
              """));

  private NeutralOptions() {}

  static boolean covers(Statement statement) {
    Statement set = statement.withoutEquals();
    if (!set.word(0).equals("set")) {
      return COMMANDS.contains(set.word(0)) || set.from(0).equals("save options");
    }
    String option = set.word(1);
    return OPTIONS.contains(option)
        || option.matches("cluster_\\w+|[\\w-]+_path|\\w+_compiler(_py[23])?|lhapdf(_py[23])?")
        || (option.equals("gauge") && GAUGES.contains(set.word(2)));
  }
}
