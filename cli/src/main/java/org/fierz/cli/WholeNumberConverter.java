package org.fierz.cli;

import java.math.BigDecimal;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;

/** Reads the value of an integer option, which may be written as {@code 1e6}. */
final class WholeNumberConverter<T> implements ITypeConverter<T> {
  private static final int MAX_LENGTH = 40;

  private final Class<T> type;

  private WholeNumberConverter(Class<T> type) {
    this.type = type;
  }

  /** Makes a command and its subcommands use it. */
  static void registerWith(CommandLine command) {
    ITypeConverter<Long> longs = new WholeNumberConverter<>(Long.class);
    ITypeConverter<Integer> integers = new WholeNumberConverter<>(Integer.class);
    command.registerConverter(Long.class, longs).registerConverter(long.class, longs);
    command.registerConverter(Integer.class, integers).registerConverter(int.class, integers);
  }

  @Override
  public T convert(String text) {
    String refusal = TextInput.quote(text) + " is not a whole number, or is too large";
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException(refusal);
    }
    try {
      BigDecimal number = new BigDecimal(text.strip());
      if (type == Long.class) {
        return type.cast(number.longValueExact());
      }
      return type.cast(number.intValueExact());
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InvalidInputException(refusal, e);
    }
  }
}
