package org.fierz.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 6})
  void steppingRankingAndSignsAgree(int m) {
    int[] p = Permutations.identity(m);
    int rank = 0;
    do {
      assertEquals(rank, Permutations.rank(p));
      assertArrayEquals(p, Permutations.unrank(m, rank++));
      assertArrayEquals(Permutations.identity(m), Permutations.compose(Permutations.inverse(p), p));
      int sign = 1;
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < i; j++) {
          sign *= Integer.signum(p[i] - p[j]);
        }
      }
      assertEquals(sign, (p.length - Permutations.cycles(p)) % 2 == 0 ? 1 : -1);
    } while (Permutations.next(p));
    assertEquals(Permutations.factorial(m), rank);
  }
}
