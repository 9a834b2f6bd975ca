package org.fierz.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  @Provide
  Arbitrary<Polynomial> polynomials() {
    Arbitrary<Integer> small = Arbitraries.integers().between(-4, 4);
    Arbitrary<BigFraction> fractions =
        Combinators.combine(small, small.filter(d -> d != 0)).as((n, d) -> BigFraction.of(n, d));
    return Arbitraries.maps(small, fractions).ofMaxSize(4).map(Polynomial::of);
  }

  @Property(tries = 200, seed = "1")
  void arithmeticCommutesWithEvaluation(
      @ForAll("polynomials") Polynomial p, @ForAll("polynomials") Polynomial q) {
    assertEquals(p.valueAt(3).add(q.valueAt(3)), p.add(q).valueAt(3));
    assertEquals(p.valueAt(5).multiply(q.valueAt(5)), p.multiply(q).valueAt(5));
    assertEquals(p.multiply(p).multiply(p), p.pow(3));
    assertEquals(p, p.add(q).subtract(q));
    assertEquals(p.hashCode(), p.add(q).subtract(q).hashCode());
  }

  @Test
  void printsSignsOnceAndBracketsItsDivisors() {
    Polynomial p =
        Polynomial.of(
            Map.of(
                3, BigFraction.of(3, -4),
                1, BigFraction.of(-1, -1),
                0, BigFraction.of(1, 2),
                -1, BigFraction.of(-1, 4),
                -2, BigFraction.of(5),
                -3, BigFraction.ZERO));
    assertEquals("-3*Nc^3/4 + Nc + 1/2 - 1/(4*Nc) + 5/Nc^2", p.toString());
    assertEquals(3, p.degree());
    assertEquals(-2, p.lowestPower());
    assertEquals("0", p.subtract(p).toString());
  }

  @Test
  void onlyASingleTermHasAnInverse() {
    assertEquals("-1/(8*Nc^3)", Polynomial.NC.multiply(BigFraction.of(-2)).pow(-3).toString());
    assertThrows(ArithmeticException.class, () -> Polynomial.NC.add(Polynomial.ONE).pow(-1));
    assertThrows(ArithmeticException.class, () -> Polynomial.ZERO.pow(-1));
  }
}
