package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.expression.internal.Node.Constant;
import org.fierz.colour.expression.internal.Node.Vertex;
import org.fierz.colour.expression.internal.Syntax.Slot;
import org.jspecify.annotations.Nullable;

/** Checks the indices of what a reader found and makes it a tree, before any algebra is done. */
final class Checker {
  private static final Node ONE = new Constant(Scalar.ONE);
  private static final Node MINUS_ONE = new Constant(Scalar.ONE.negate());

  private record Checked(Node node, IndexUses uses) {}

  private final Source source;
  private final Algebra algebra;

  // Long sums repeat a few numbers and names; each is stored once.
  private final Map<Symbol, Node> scalars = new HashMap<>();
  private final Map<BigInteger, Node> numbers = new HashMap<>();

  /** The first slot with each name, after a number has been given its letter. */
  private final Map<String, Slot> indices = new HashMap<>();

  private @Nullable LinkKinds links;
  private int conjugations;
  private int freeSymbols;
  private boolean hasEpsilon;

  Checker(Source source, Algebra algebra) {
    this.source = source;
    this.algebra = algebra;
    scalars.put(Symbol.I, new Constant(Scalar.I));
  }

  Node tree() {
    return check(source.syntax()).node;
  }

  /** Whether the tree has an eps or an epsbar. */
  boolean hasEpsilon() {
    return hasEpsilon;
  }

  private Checked check(Syntax syntax) {
    if (syntax instanceof Syntax.Literal number) {
      return closed(
          numbers.computeIfAbsent(number.value(), n -> new Constant(Scalar.of(BigFraction.of(n)))));
    }
    if (syntax instanceof Syntax.Name name) {
      return closed(scalars.computeIfAbsent(name.symbol(), unused -> named(name)));
    }
    if (syntax instanceof Syntax.Invariant tensor) {
      return tensor(tensor);
    }
    if (syntax instanceof Syntax.Link link) {
      return tensor(resolve(link));
    }
    if (syntax instanceof Syntax.Negated negated) {
      Checked operand = check(negated.operand());
      Node node = operand.node;
      return isZero(node)
          ? operand
          : new Checked(new Node.Product(List.of(MINUS_ONE, node), node.legs()), operand.uses);
    }
    if (syntax instanceof Syntax.Inverted inverted) {
      Node divisor = scalar(check(inverted.operand()), syntax, "divisor");
      return closed(new Node.Power(divisor, MINUS_ONE, place(syntax)));
    }
    if (syntax instanceof Syntax.Conjugated conjugated) {
      return conjugate(check(conjugated.operand()));
    }
    if (syntax instanceof Syntax.Raised raised) {
      return power(raised);
    }
    return syntax instanceof Syntax.Terms sum
        ? sum(sum.terms())
        : product(((Syntax.Factors) syntax).factors());
  }

  private Node named(Syntax.Name name) {
    Optional<Scalar> known = algebra.named(name.symbol(), new Budget());
    if (known.isPresent()) {
      return new Constant(known.get());
    }
    if (++freeSymbols > Limits.FREE_SYMBOLS) {
      throw source.error(name.offset(), Limits.moreThan(Limits.FREE_SYMBOLS, "free symbols"));
    }
    return new Constant(Scalar.of(name.symbol()));
  }

  private Checked sum(List<Syntax> written) {
    Checked first = check(written.get(0));
    List<Node> terms = new ArrayList<>(List.of(first.node));
    for (Syntax next : written.subList(1, written.size())) {
      Checked term = check(next);
      // A zero prints as 0 whatever its indices, so 0 may stand in any sum.
      if (isZero(term.node)) {
        continue;
      }
      if (isZero(first.node)) {
        first = term;
        terms.clear();
      } else {
        first.uses.addTerm(term.uses, next.offset());
      }
      terms.add(term.node);
    }
    Node sum = terms.size() == 1 ? terms.get(0) : new Node.Sum(terms, first.uses.open());
    return new Checked(sum, first.uses);
  }

  private Checked product(List<Syntax> written) {
    Checked first = check(written.get(0));
    List<Node> factors = new ArrayList<>(List.of(first.node));
    for (Syntax next : written.subList(1, written.size())) {
      Checked factor = check(next);
      first.uses.multiply(factor.uses);
      factors.add(factor.node);
    }
    return new Checked(new Node.Product(List.copyOf(factors), first.uses.open()), first.uses);
  }

  /** The square of a tensor sums over its open indices, as the product of two copies would. */
  private Checked power(Syntax.Raised raised) {
    Checked base = check(raised.base());
    List<Index> open = base.uses.open();
    boolean isSquare =
        raised.exponent() instanceof Syntax.Literal two && two.value().equals(BigInteger.TWO);
    if (open.isEmpty() || !isSquare) {
      Node scalar = scalar(base, raised, "base");
      Node exponent = scalar(check(raised.exponent()), raised, "exponent");
      return closed(new Node.Power(scalar, exponent, place(raised)));
    }
    if (raised.base() instanceof Syntax.Link) {
      Node loop = new Node.Product(List.of(base.node, conjugate(base).node), List.of());
      return closed(new Node.Power(loop, ONE, place(raised)));
    }
    if (!open.stream().allMatch(Index::isGluon)) {
      throw source.error(
          raised.offset(),
          "a square would join each row of the base to a row; write conj(X)*X for the norm of X");
    }
    return closed(new Node.Square(base.node));
  }

  /** Renames the summed indices, so that conj(A)*A needs no second set of names. */
  private Checked conjugate(Checked argument) {
    String suffix = "'" + ++conjugations;
    Map<Index, Index> duals = new HashMap<>();
    Node conjugate =
        argument.node.conjugate(
            index ->
                duals.computeIfAbsent(
                    index,
                    i ->
                        new Index(
                            argument.uses.isSummed(i.name()) ? i.name() + suffix : i.name(),
                            i.kind().dual())));
    return new Checked(conjugate, argument.uses.conjugate());
  }

  private Syntax.Invariant resolve(Syntax.Link link) {
    if (links == null) {
      links = new LinkKinds(source);
    }
    Index.Kind first = links.of(link);
    return new Syntax.Invariant(
        first == Index.Kind.GLUON ? TensorKind.DELTA : TensorKind.STRING,
        first == Index.Kind.COLUMN
            ? List.of(link.second(), link.first())
            : List.of(link.first(), link.second()),
        link.offset());
  }

  private Checked tensor(Syntax.Invariant tensor) {
    hasEpsilon |= tensor.kind().isEpsilon();
    IndexUses uses = new IndexUses(source);
    List<Index> legs = new ArrayList<>();
    for (Slot slot : tensor.slots()) {
      Index index = index(slot, tensor.kind().leg(legs.size(), tensor.slots().size()));
      uses.add(index, slot.offset());
      legs.add(index);
    }
    return legs.isEmpty()
        ? closed(
            new Constant(algebra.constant(tensor.kind() == TensorKind.DA ? Symbol.NA : Symbol.NR)))
        : new Checked(new Vertex(tensor.kind(), List.copyOf(legs)), uses);
  }

  /** The number 3 becomes a3 or i3, and -3 becomes am3 or im3. */
  private Index index(Slot slot, Index.Kind kind) {
    String name = slot.name();
    if (!new Symbol(name).isFree()) {
      throw source.error(slot.offset(), name + " is a scalar; give the index another name");
    }
    if (name.charAt(0) == '-' || Character.isDigit(name.charAt(0))) {
      boolean isGluon = kind == Index.Kind.GLUON;
      String number = name.replace('-', 'm');
      Slot other = indices.get((isGluon ? "i" : "a") + number);
      if (other != null && other.name().equals(name)) {
        throw source.error(
            slot.offset(),
            ("index " + name + (isGluon ? " is adjoint" : " is fundamental"))
                + (" here but not at column " + (other.offset() + 1))
                + "; the last two indices of a T are the fundamental ones");
      }
      name = (isGluon ? "a" : "i") + number;
    }
    Slot first = indices.computeIfAbsent(name, unused -> slot);
    if (!first.name().equals(slot.name())) {
      throw source.error(
          slot.offset(),
          "the indices " + first.name() + " and " + slot.name() + " print alike; rename one");
    }
    if (indices.size() > Limits.INDEX_NAMES) {
      throw source.error(
          slot.offset(), Limits.moreThan(Limits.INDEX_NAMES, "different index names"));
    }
    return new Index(name.equals(first.name()) ? first.name() : name, kind);
  }

  private Node scalar(Checked operand, Syntax operation, String role) {
    List<Index> open = operand.uses.open();
    if (!open.isEmpty()) {
      throw source.error(
          operation.offset(),
          "/ and ^ take scalars, but the " + role + " has " + IndexUses.describe(open));
    }
    return operand.node;
  }

  private Place place(Syntax syntax) {
    return new Place(source.text(), syntax.offset());
  }

  private Checked closed(Node node) {
    return new Checked(node, new IndexUses(source));
  }

  private static boolean isZero(Node node) {
    return node instanceof Constant constant && constant.value().isZero();
  }
}
