package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.colour.expression.internal.Syntax.Link;
import org.fierz.colour.expression.internal.Syntax.Representation;
import org.fierz.colour.expression.internal.Syntax.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what the symmetric deltas of other languages are: adjoint, or fundamental with which
 * end as the row. The two ends of a delta are dual, so are the two places of a summed index, and an
 * open index is the same in all terms. Where nothing else decides, the names do, and the first end
 * is the row. Contradictions are left for the {@link Checker} to report.
 */
final class LinkKinds {
  /** The kind of one place, as that of another place or its dual, in a union-find forest. */
  private static final class End {
    @Nullable End parent;
    boolean isDualOfParent;
    int size = 1;
    Index.@Nullable Kind kind;
  }

  private record View(End end, boolean dual) {
    View flip() {
      return new View(end, !dual);
    }

    View root() {
      End root = end;
      boolean flipped = dual;
      for (End parent = root.parent; parent != null; parent = root.parent) {
        flipped ^= root.isDualOfParent;
        root = parent;
      }
      return new View(root, flipped);
    }

    Index.@Nullable Kind kind() {
      View root = root();
      Index.Kind kind = root.end.kind;
      return kind != null && root.dual ? kind.dual() : kind;
    }

    void settle(Index.Kind kind) {
      View root = root();
      if (root.end.kind == null) {
        root.end.kind = root.dual ? kind.dual() : kind;
      }
    }
  }

  private final Source source;
  private final List<Link> links = new ArrayList<>();
  private final IdentityHashMap<Link, View> firstEnds = new IdentityHashMap<>();

  LinkKinds(Source source) {
    this.source = source;
    open(source.syntax());
    for (Link link : links) {
      Representation stated = link.isFundamental() ? Representation.FUNDAMENTAL : declared(link);
      if (stated != null) {
        view(link).settle(stated == Representation.ADJOINT ? Index.Kind.GLUON : Index.Kind.ROW);
      }
    }
    IdentityHashMap<End, String> initials = new IdentityHashMap<>();
    for (Link link : links) {
      String letters = "" + link.first().name().charAt(0) + link.second().name().charAt(0);
      initials.merge(view(link).root().end, letters, LinkKinds::distinct);
    }
    for (Link link : links) {
      if (view(link).kind() == null) {
        view(link).settle(guess(link, initials.getOrDefault(view(link).root().end, "")));
      }
    }
  }

  /** The kind of the first end. */
  Index.Kind of(Link link) {
    Index.Kind kind = view(link).kind();
    return kind == null ? Index.Kind.ROW : kind;
  }

  private @Nullable Representation declared(Link link) {
    return source
        .declared()
        .getOrDefault(link.first().name(), source.declared().get(link.second().name()));
  }

  /** The examples of color.h name their gluons j1, j2, ..., so j alone tells nothing. */
  private Index.Kind guess(Link link, String initials) {
    if (initials.matches("[a-hx]+")) {
      return Index.Kind.GLUON;
    }
    if (initials.matches("[i-n]+") && !initials.matches("j+")) {
      return Index.Kind.ROW;
    }
    String ends = link.first().name() + "," + link.second().name();
    throw source.error(
        link.offset(),
        "nothing tells whether this delta is adjoint or fundamental; "
            + (initials.matches(".*[a-zA-Z].*")
                ? "put 'Index %1$s=NA;' or 'Index %1$s=NR;' first".formatted(link.first().name())
                : "write Tr(" + ends + ")/TR or T(" + ends + ")"));
  }

  private static String distinct(String letters, String more) {
    StringBuilder all = new StringBuilder(letters);
    more.chars().filter(c -> letters.indexOf(c) < 0).forEach(all::appendCodePoint);
    return all.toString();
  }

  private View view(Link link) {
    return firstEnds.computeIfAbsent(link, unused -> new View(new End(), false));
  }

  /** Relates the places within a part, and returns its open indices. */
  private Map<String, View> open(Syntax syntax) {
    Map<String, View> open = new HashMap<>();
    if (syntax instanceof Syntax.Invariant tensor) {
      List<Slot> slots = tensor.slots();
      for (int k = 0; k < slots.size(); k++) {
        View view = new View(new End(), false);
        view.settle(tensor.kind().leg(k, slots.size()));
        contract(open, slots.get(k).name(), view);
      }
    } else if (syntax instanceof Link link) {
      links.add(link);
      contract(open, link.first().name(), view(link));
      contract(open, link.second().name(), view(link).flip());
    } else if (syntax instanceof Syntax.Factors product) {
      for (Syntax factor : product.factors()) {
        open(factor).forEach((name, view) -> contract(open, name, view));
      }
    } else if (syntax instanceof Syntax.Terms sum) {
      for (Syntax term : sum.terms()) {
        open(term).forEach((name, view) -> open.merge(name, view, LinkKinds::identify));
      }
    } else if (syntax instanceof Syntax.Negated negated) {
      return open(negated.operand());
    } else if (syntax instanceof Syntax.Conjugated conjugated) {
      open(conjugated.operand()).forEach((name, view) -> open.put(name, view.flip()));
    } else if (syntax instanceof Syntax.Inverted inverted) {
      open(inverted.operand());
    } else if (syntax instanceof Syntax.Raised raised) {
      open(raised.base());
      open(raised.exponent());
    }
    return open;
  }

  private static void contract(Map<String, View> open, String name, View view) {
    View earlier = open.remove(name);
    if (earlier == null) {
      open.put(name, view);
    } else {
      identify(earlier, view.flip());
    }
  }

  private static View identify(View one, View other) {
    boolean isLarger = one.root().end.size >= other.root().end.size;
    View large = (isLarger ? one : other).root();
    View small = (isLarger ? other : one).root();
    if (!large.end.equals(small.end)) {
      Index.Kind kind = small.kind();
      if (kind != null) {
        large.settle(kind);
      }
      small.end.parent = large.end;
      small.end.isDualOfParent = large.dual ^ small.dual;
      large.end.size += small.end.size;
    }
    return one;
  }
}
