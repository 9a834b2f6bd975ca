package org.fierz.bindings;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.BasisKind;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Language;
import org.fierz.colour.expression.ColourExpression.Style;
import org.fierz.colour.expression.Group;
import org.fierz.colour.expression.InvariantExpression;
import org.fierz.events.settings.SettingText;

/** Colour expressions, with their options as texts. */
public final class ForeignColour {
  private ForeignColour() {}

  /** Reduces an expression; {@code tr} is a fraction, or TR for the symbol. */
  public static ColourExpression reduce(String text, String notation, String tr) {
    Language language = SettingText.named(notation, Language.class);
    return tr.equals("TR")
        ? ColourExpression.parseWithSymbolicTr(text, language)
        : ColourExpression.parse(text, language, BigFraction.parse(tr));
  }

  /** Reduces a closed expression in the group and the representation of those names. */
  public static ColourExpression reduce(
      String text, String notation, String group, String representation, int nc) {
    Group chosen = SettingText.named(group, Group.class);
    chosen.requireNc(nc);
    return ColourExpression.parse(
        text,
        SettingText.named(notation, Language.class),
        chosen,
        SettingText.named(representation, Group.Representation.class));
  }

  /** Reduces an expression for any group. */
  public static InvariantExpression invariants(String text, String notation) {
    return InvariantExpression.parse(text, SettingText.named(notation, Language.class));
  }

  /** Writes an expression in the notation and the styles of those names. */
  public static String format(ColourExpression expression, String notation, String[] styles) {
    return expression.format(SettingText.named(notation, Format.class), styles(styles));
  }

  /** The same for any group. */
  public static String format(InvariantExpression expression, String notation, String[] styles) {
    return expression.format(SettingText.named(notation, Format.class), styles(styles));
  }

  private static Style[] styles(String[] names) {
    return Arrays.stream(names)
        .map(name -> SettingText.named(name, Style.class))
        .toArray(Style[]::new);
  }

  /** The coefficient of each element of the basis of that name, for the expression's indices. */
  public static List<ColourExpression> decompose(ColourExpression expression, String basis) {
    return ColourBasis.of(BasisKind.parse(basis), expression).decompose(expression);
  }

  /** The coefficient of each element, at the expression's Nc if it has one. */
  public static List<ColourExpression> decompose(
      ColourExpression expression, ColourExpression[] elements) {
    List<String> names = Arrays.stream(elements).map(ColourExpression::toString).toList();
    ColourBasis basis = ColourBasis.of(List.of(elements), names);
    return (expression.nc().isPresent() ? basis.atNc(expression.nc().getAsInt()) : basis)
        .decompose(expression);
  }
}
