package org.fierz.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/**
 * The picocli mixin that gives a command some {@link Flag}s, and turns their values into settings.
 */
@Command
public final class Flags {
  private static final Pattern OF_FAMILY = Pattern.compile("(?s)(\\w+)\\((.*)\\)");

  private final List<Flag> flags = new ArrayList<>();
  private @Nullable CommandSpec command;
  private @Nullable Settings settings;

  /** Adds some, in the order of the help. */
  public Flags with(Flag... more) {
    return with(List.of(more));
  }

  /** Adds a group. */
  public Flags with(List<Flag> more) {
    flags.addAll(more);
    return this;
  }

  @Spec(Spec.Target.MIXEE)
  void attach(CommandSpec mixee) {
    command = mixee;
    flags.forEach(flag -> mixee.addOption(flag.option()));
  }

  /** What the user has typed. The first call reads the cards. */
  public Settings settings() {
    if (settings == null) {
      Settings typed = new Settings(this::spell);
      for (Flag flag : flags) {
        OptionSpec given = parsed().matchedOption(flag.name());
        typed = given == null ? typed : flag.addTo(typed, given);
      }
      settings = typed;
    }
    return settings;
  }

  /** The same, with all colour orders unless some are listed. */
  public Settings settingsWithAllOrders() {
    return settings().over(new Settings().and(Setting.ORDERS, "all").asStated());
  }

  /** The arguments that are no settings, each as its option's name and its values. */
  public List<String> otherArguments() {
    List<String> others = new ArrayList<>();
    for (ArgSpec argument : parsed().matchedArgs()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      if (flags.stream().noneMatch(flag -> flag.name().equals(name))) {
        others.add(name + argument.originalStringValues());
      }
    }
    return others;
  }

  private ParseResult parsed() {
    return Objects.requireNonNull(command).commandLine().getParseResult();
  }

  private String spell(String name, String value) {
    Matcher family = OF_FAMILY.matcher(name);
    if (family.matches()) {
      return "--" + family.group(1) + " " + family.group(2) + (value.isEmpty() ? "" : "=" + value);
    }
    String flag =
        flags.stream()
            .filter(each -> each.setting().equals(name))
            .map(Flag::name)
            .findFirst()
            .orElse(parsed().commandSpec().findOption("--" + name) == null ? name : "--" + name);
    return value.isEmpty() ? flag : flag + " " + value;
  }
}
