package org.fierz.formats.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.ProcessLine;

/**
 * The model and the processes that MadGraph's commands have defined so far. For one thread.
 *
 * <pre>{@code
 * ProcessCard card = ProcessCard.read(CardReader.read(input), ModelChoices.none());
 * ProcessLine first = card.lines().get(0).read(card.choices().parameters());
 * }</pre>
 *
 * @since 0.2
 */
public final class ProcessCard {
  private static final String QUIET = "--no_warning=duplicate";
  private static final Set<String> SETTINGS =
      Set.of(
          "complex_mass_scheme",
          "default_unset_couplings",
          "ignore_six_quark_processes",
          "ewscheme");
  private static final Set<String> TRUE = Set.of("", "true", "t", ".true.", "1", "--allow_qed");
  private static final Set<String> FALSE = Set.of("false", "f", ".false.", "0");

  /**
   * A {@code generate} or {@code add process}.
   *
   * @param labels with the settings that stood above it
   */
  public record Line(Statement statement, String process, Multiparticles labels) {
    /** Finds the subprocesses; an error names the card's line. */
    public ProcessLine read(Parameters parameters) {
      return statement.get(() -> labels.read(process, parameters));
    }

    /** Whether the line says that it may repeat subprocesses. */
    public boolean mayRepeat() {
      return statement.words().contains(QUIET);
    }
  }

  private final ModelChoices stronger;
  private final List<Line> lines = new ArrayList<>();
  private ModelChoices own = ModelChoices.none();
  private Multiparticles labels;

  /**
   * A card without commands.
   *
   * @param stronger choices that beat those of the card
   */
  public ProcessCard(ModelChoices stronger) {
    this.stronger = stronger;
    labels = Multiparticles.of(stronger.model().orElse(Model.SM));
  }

  /** Follows those statements that define the model or processes, and passes over the others. */
  public static ProcessCard read(List<Statement> statements, ModelChoices stronger) {
    ProcessCard card = new ProcessCard(stronger);
    for (Statement statement : statements) {
      card.follow(statement);
    }
    return card;
  }

  /**
   * Follows a statement, if it defines the model or processes.
   *
   * @return whether it does
   * @throws org.fierz.InvalidInputException if it asks for something that Fierz lacks
   */
  public boolean follow(Statement statement) {
    switch (statement.word(0)) {
      case "import" -> importModel(statement);
      case "define" -> define(statement.withoutEquals());
      case "generate" -> {
        lines.clear();
        add(statement, 1);
      }
      case "add" -> {
        if (statement.word(1).equals("process")) {
          add(statement, 2);
        } else {
          addPlugin(statement);
        }
      }
      default -> {
        return statement.word(0).equals("set") && set(statement.withoutEquals());
      }
    }
    return true;
  }

  /** Whether {@link #follow} takes a {@code set} of this option, given in lower case. */
  public static boolean hasSetting(String option) {
    return SETTINGS.contains(option);
  }

  private void importModel(Statement statement) {
    if (!statement.word(1).equals("model") || !statement.from(3).matches("|--?modelname")) {
      throw statement.error("only \"import model NAME\" is covered, as in \"import model sm\"");
    }
    String name = statement.word(2).replaceFirst("^.*/(?=[^/])", "").replace("/", "");
    use(statement.get(() -> Model.parse(name)));
  }

  private void addPlugin(Statement statement) {
    if (!statement.from(1).equals("model hgg_plugin")) {
      throw statement.error("only \"add process\" and \"add model hgg_plugin\" are covered");
    }
    use(Model.parse(own.model().orElse(Model.SM).toString().replaceFirst("^sm", "heft")));
  }

  private void use(Model model) {
    own = own.withModel(model);
    labels = labels.in(choices().model().orElseThrow());
    lines.clear();
  }

  private void define(Statement statement) {
    if (statement.words().size() < 3) {
      throw statement.error("write it as \"define q = u d s c\"");
    }
    labels = statement.get(() -> labels.define(statement.word(1), statement.from(2)));
  }

  private void add(Statement statement, int first) {
    lines.add(new Line(statement, statement.from(first).replace(QUIET, "").strip(), labels));
  }

  private boolean set(Statement set) {
    String value = set.word(2);
    switch (set.word(1)) {
      case "complex_mass_scheme" -> {
        if (!TRUE.contains(value) && !FALSE.contains(value)) {
          throw set.error("complex_mass_scheme is True or False");
        }
        own = own.withComplexMasses(TRUE.contains(value));
      }
      case "default_unset_couplings" -> {
        if (!value.matches("[0-9]{1,9}")) {
          throw set.error("give the highest power of the couplings that a process does not name");
        }
        labels = labels.withUnsetOrder(Integer.parseInt(value));
      }
      case "ignore_six_quark_processes" ->
          labels =
              labels.withoutSixQuarks(
                  value.equals("false") ? List.of() : set.get(() -> labels.particles(set.from(2))));
      case "ewscheme" ->
          throw set.error("this is not covered; a parameter card chooses the scheme");
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The model and the width scheme: those of the card, where the stronger choices are silent. */
  public ModelChoices choices() {
    return stronger.over(own);
  }

  /** The last {@code generate}, and every {@code add process} after it. */
  public List<Line> lines() {
    return List.copyOf(lines);
  }
}
