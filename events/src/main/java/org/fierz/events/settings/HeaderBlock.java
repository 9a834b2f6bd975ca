package org.fierz.events.settings;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.formats.lhe.LheHeader;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * The {@code <fierz>} block of an event file: the settings that MadGraph's cards have no place for,
 * as lines of {@code name = value}.
 *
 * @since 0.3
 */
public final class HeaderBlock {
  /** The seed and the number of events that the grids were adapted for, if not the file's own. */
  public static final Setting<Long> GRID_SEED =
      new Setting<>("grid_seed", SettingText::longNumber, null);

  public static final Setting<Long> GRID_EVENTS =
      new Setting<>("grid_events", text -> SettingText.between(text, 0, Long.MAX_VALUE), null);

  private static final String ORDERS = "colour_orders";
  private static final List<Setting<?>> RECORDED =
      List.of(
          Setting.COLOUR_ORDER,
          Setting.DEFINITION,
          Setting.NC,
          Setting.FORCED_WIDTHS,
          Setting.SEED,
          Setting.PRECISION,
          Setting.PDF,
          Setting.WEIGHTED,
          GRID_SEED,
          GRID_EVENTS);

  private HeaderBlock() {}

  /** What a header states. Lines of other names are passed over. */
  public static Settings read(LheHeader header) {
    Settings stated = new Settings();
    TextInput block = header.open(LheHeader.Block.FIERZ).orElse(null);
    for (String line = block == null ? null : block.readLine();
        block != null && line != null;
        line = block.readLine()) {
      String[] sides = line.split("=", 2);
      for (Setting<?> setting :
          name(line).equals(ORDERS) ? List.<Setting<?>>of(Setting.ORDERS) : RECORDED) {
        try {
          if (sides.length == 2
              && (setting == Setting.ORDERS || setting.name().equals(name(line)))) {
            stated =
                stated.and(
                    setting,
                    (setting == Setting.PDF ? sides[1] : sides[1].split("[#!]", 2)[0]).strip());
          }
        } catch (InvalidInputException e) {
          throw block.error(String.valueOf(e.getMessage()));
        }
      }
    }
    return stated.asStated();
  }

  private static String name(String line) {
    return line.split("=", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  /** The lines for events at the last of some orders. */
  public static String text(
      List<ColourOrder> orders, Definition definition, Parameters parameters) {
    StringJoiner forced = new StringJoiner(" ").setEmptyValue("none");
    for (Particle particle : Particle.values()) {
      if (particle.pdgCode() > 0 && parameters.isWidthForced(particle)) {
        forced.add(particle.symbol());
      }
    }
    return line(Setting.COLOUR_ORDER, orders.get(orders.size() - 1))
        + ORDERS
        + " = "
        + orders.stream().map(ColourOrder::toString).collect(Collectors.joining(","))
        + "\n"
        + line(Setting.DEFINITION, definition)
        + line(Setting.NC, parameters.nc())
        + line(Setting.FORCED_WIDTHS, forced);
  }

  /** One more line. */
  public static String line(Setting<?> setting, Object value) {
    return setting.name() + " = " + value + "\n";
  }

  /** Some new lines, and those of a header's block that they do not replace. */
  public static String over(String lines, LheHeader header) {
    Set<String> replaced = lines.lines().map(HeaderBlock::name).collect(Collectors.toSet());
    StringBuilder text = new StringBuilder(lines);
    TextInput old = header.open(LheHeader.Block.FIERZ).orElse(null);
    for (String line = old == null ? null : old.readLine();
        old != null && line != null;
        line = old.readLine()) {
      if (!line.isBlank() && !replaced.contains(name(line))) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }
}
