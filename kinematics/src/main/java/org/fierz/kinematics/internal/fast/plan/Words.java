package org.fierz.kinematics.internal.fast.plan;

import org.fierz.internal.Permutations;

/** Words of distinct small numbers, packed four bits a letter with the first letter lowest. */
final class Words {
  private Words() {}

  static int letter(long word, int place) {
    return (int) (word >>> (4 * place)) & 15;
  }

  static long at(int letter, int place) {
    return (long) letter << (4 * place);
  }

  /** The letters of a word at the given places. */
  static long select(long word, long places, int length) {
    long selected = 0;
    for (int i = 0; i < length; i++) {
      selected |= at(letter(word, letter(places, i)), i);
    }
    return selected;
  }

  /** The places in a longer word where the letters of a part of it stand. */
  static long find(long part, int length, long whole) {
    long places = 0;
    for (int i = 0; i < length; i++) {
      int found = 0;
      while (letter(whole, found) != letter(part, i)) {
        found++;
      }
      places |= at(found, i);
    }
    return places;
  }

  /** Moves the letters of a word to the given places: the inverse of {@link #select}. */
  static long scatter(long word, long places, int length) {
    long scattered = 0;
    for (int i = 0; i < length; i++) {
      scattered |= at(letter(word, i), letter(places, i));
    }
    return scattered;
  }

  static long reverse(long word, int length) {
    long reversed = 0;
    for (int i = 0; i < length; i++) {
      reversed |= at(letter(word, i), length - 1 - i);
    }
    return reversed;
  }

  /** The letters as a bit mask. */
  static int set(long word, int length) {
    int set = 0;
    for (int i = 0; i < length; i++) {
      set |= 1 << letter(word, i);
    }
    return set;
  }

  /** The number of words of a length from an alphabet. */
  static double count(int alphabet, int length) {
    double count = 1;
    for (int i = 0; i < length; i++) {
      count *= alphabet - i;
    }
    return count;
  }

  /** The place of a word among all those of its length, in lexicographic order. */
  static int rank(long word, int length, int alphabet) {
    int rank = 0;
    int used = 0;
    for (int i = 0; i < length; i++) {
      int letter = letter(word, i);
      rank = rank * (alphabet - i) + letter - Integer.bitCount(used & ((1 << letter) - 1));
      used |= 1 << letter;
    }
    return rank;
  }

  /** Every ordering of the letters in a bit mask. */
  static long[] orderings(int set) {
    int[] letters = new int[Integer.bitCount(set)];
    for (int i = 0, rest = set; rest != 0; i++, rest &= rest - 1) {
      letters[i] = Integer.numberOfTrailingZeros(rest);
    }
    long[] words = new long[(int) count(letters.length, letters.length)];
    for (int k = 0; k < words.length; k++) {
      for (int i = 0; i < letters.length; i++) {
        words[k] |= at(letters[i], i);
      }
      Permutations.next(letters);
    }
    return words;
  }
}
