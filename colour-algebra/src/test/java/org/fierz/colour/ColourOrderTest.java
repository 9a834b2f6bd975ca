package org.fierz.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.fierz.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourOrderTest {
  @ParameterizedTest
  @CsvSource({"LC,lc", "n0lc,lc", "n1lc,nlc", "NNLC,n2lc", "' n12lc',n12lc", "Full,full"})
  void readsTheUsualSpellings(String text, String name) {
    assertEquals(name, ColourOrder.parse(text).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "nlo", "n-1lc", "n1000lc", "n99999999999lc", "2"})
  void refusesAllElse(String text) {
    assertThrows(InvalidInputException.class, () -> ColourOrder.parse(text));
  }
}
