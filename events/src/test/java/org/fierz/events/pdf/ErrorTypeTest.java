package org.fierz.events.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTypeTest {
  private static final double[] VALUES = {10, 11, 9, 10.5, 9.5, 12, 8};

  /** LHAPDF 6.5's PDFSet::uncertainty gives these as errsymm. */
  @ParameterizedTest
  @CsvSource({
    "replicas, 68.268949, 1.44913767",
    "hessian, 90, 1.39300409",
    "symmhessian, 68.268949, 3.24037035",
    "hessian+as, 90, 1.39300409",
    "replicas+as, 68.268949, 2.19848432"
  })
  void combinesAsLhapdfDoes(String name, double confidence, double expected) {
    assertEquals(expected, new ErrorType(name, confidence).error(VALUES), 1e-6);
  }

  @Test
  void refusesMembersThatNoRuleFits() {
    assertEquals(0, new ErrorType("unknown", 68).error(new double[] {10}));
    assertThrows(InvalidInputException.class, () -> new ErrorType("unknown", 68).error(VALUES));
    assertThrows(
        InvalidInputException.class, () -> new ErrorType("hessian", 68).error(new double[] {1, 2}));
  }
}
