package org.fierz.cli.options;

import org.fierz.formats.text.FortranNumbers;
import picocli.CommandLine.ITypeConverter;

/** Reads an option's value as files' numbers are read: finite, and perhaps in Fortran's style. */
public final class NumberConverter implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    return FortranNumbers.parse(text.strip());
  }
}
