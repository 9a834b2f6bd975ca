package org.fierz.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;

/** Reads the lists of numbers that people write in Python, without running any of it. */
final class PythonList {
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_DEPTH = 50;
  private static final Pattern TOKEN =
      Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?|\\w++|\\*\\*|\\S");

  private final List<String> tokens;
  private final int most;
  private final Set<String> names = new HashSet<>();
  private int next;
  private int depth;

  private PythonList(String text, int most) {
    tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    this.most = most;
  }

  /** From one to {@code most} finite numbers. */
  static List<Double> read(String text, int most) {
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException("a scan may have at most " + MAX_LENGTH + " characters");
    }
    PythonList reader = new PythonList(text, most);
    List<Double> values = reader.sequence();
    reader.expect("");
    if (values.isEmpty() || values.size() > most || !values.stream().allMatch(Double::isFinite)) {
      throw reader.wrongCount();
    }
    return values;
  }

  private List<Double> sequence() {
    descend();
    if (take("list")) {
      return sequence();
    }
    if (take("range")) {
      expect("(");
      return range(items(")"));
    }
    if (take("[")) {
      return items("]");
    }
    expect("(");
    if (!peek().equals("range")) {
      return items(")");
    }
    List<Double> inner = sequence();
    expect(")");
    return inner;
  }

  private List<Double> items(String closing) {
    List<Double> values = new ArrayList<>();
    while (!take(closing)) {
      DoubleUnaryOperator item = sum();
      if (values.isEmpty() && take("for")) {
        names.remove(peek());
        next++;
        requireNoNames();
        expect("in");
        List<Double> mapped = sequence().stream().map(item::applyAsDouble).toList();
        expect(closing);
        return mapped;
      }
      requireNoNames();
      values.add(item.applyAsDouble(0));
      if (!peek().equals(closing)) {
        expect(",");
      }
    }
    return List.copyOf(values);
  }

  private List<Double> range(List<Double> bounds) {
    double step = bounds.size() == 3 ? bounds.get(2) : 1;
    if (bounds.isEmpty()
        || bounds.size() > 3
        || step == 0
        || bounds.stream().anyMatch(bound -> bound != Math.rint(bound))) {
      throw new InvalidInputException(
          "range takes one to three whole numbers, as in range(170, 180, 2)");
    }
    double start = bounds.size() == 1 ? 0 : bounds.get(0);
    double count = Math.ceil((bounds.get(bounds.size() == 1 ? 0 : 1) - start) / step);
    if (count > most) {
      throw wrongCount();
    }
    return IntStream.range(0, (int) count).mapToObj(i -> start + i * step).toList();
  }

  /** A function of the comprehension's variable, as all expressions are. */
  private DoubleUnaryOperator sum() {
    DoubleUnaryOperator sum = product();
    for (int terms = 1; peek().matches("[-+]") && terms < MAX_DEPTH; terms++) {
      DoubleBinaryOperator step = tokens.get(next++).equals("+") ? Double::sum : (a, b) -> a - b;
      sum = join(sum, step, product());
    }
    return sum;
  }

  private DoubleUnaryOperator product() {
    DoubleUnaryOperator product = power();
    for (int factors = 1; peek().matches("[*/]") && factors < MAX_DEPTH; factors++) {
      DoubleBinaryOperator step =
          tokens.get(next++).equals("*") ? (a, b) -> a * b : (a, b) -> a / b;
      product = join(product, step, power());
    }
    return product;
  }

  private DoubleUnaryOperator power() {
    descend();
    DoubleUnaryOperator value;
    if (take("-")) {
      value = power().andThen(x -> -x);
    } else if (take("+")) {
      value = power();
    } else {
      DoubleUnaryOperator base = atom();
      value = take("**") ? join(base, Math::pow, power()) : base;
    }
    depth--;
    return value;
  }

  private DoubleUnaryOperator atom() {
    if (take("(")) {
      DoubleUnaryOperator inner = sum();
      expect(")");
      return inner;
    }
    if (peek().matches("[A-Za-z_]\\w*")) {
      names.add(tokens.get(next++));
      return x -> x;
    }
    double number = FortranNumbers.parseOrNaN(peek());
    if (Double.isNaN(number)) {
      throw unexpected(peek());
    }
    next++;
    return x -> number;
  }

  private static DoubleUnaryOperator join(
      DoubleUnaryOperator left, DoubleBinaryOperator step, DoubleUnaryOperator right) {
    return x -> step.applyAsDouble(left.applyAsDouble(x), right.applyAsDouble(x));
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw new InvalidInputException("a scan may be nested at most " + MAX_DEPTH + " deep");
    }
  }

  private void requireNoNames() {
    if (!names.isEmpty()) {
      throw unexpected(Collections.min(names));
    }
  }

  /** Empty at the end. */
  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private boolean take(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!take(token)) {
      throw unexpected(peek());
    }
  }

  private static InvalidInputException unexpected(String token) {
    return new InvalidInputException(
        (token.isEmpty()
                ? "the scan ends too early"
                : "a scan cannot have " + TextInput.quote(token))
            + "; write [170, 175], range(170, 180, 2) or [170 + i/2 for i in range(5)]");
  }

  private InvalidInputException wrongCount() {
    return new InvalidInputException("a scan needs from 1 to " + most + " finite values");
  }
}
