package org.fierz.colour.expression;

import java.util.Locale;
import org.fierz.InvalidInputException;

/**
 * The bases that follow from the legs alone.
 *
 * @since 0.3
 */
public enum BasisKind {
  /** The traces, or the products of strings, of tree-level amplitudes. */
  FUNDAMENTAL,
  /** For gluons alone: the chains of f of Del Duca, Dixon and Maltoni. */
  ADJOINT,
  /** Every product of strings and of traces of two or more gluons, fewest traces first. */
  COMPLETE,
  /**
   * The same products as lines of colour, with the projector on each gluon's row and column. That
   * is a factor t^a / TR for each gluon, which counts in scalar products.
   */
  FLOW,
  /**
   * Orthogonal, by the multiplets of the first two legs, the first three, and so on. It is for up
   * to six gluons and quark lines together.
   */
  MULTIPLET;

  /** Reads the name in any letter case, or {@code fund} or {@code ddm}. */
  public static BasisKind parse(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "fundamental", "fund" -> FUNDAMENTAL;
      case "adjoint", "ddm" -> ADJOINT;
      case "complete" -> COMPLETE;
      case "flow" -> FLOW;
      case "multiplet" -> MULTIPLET;
      default ->
          throw new InvalidInputException(
              "unknown basis '"
                  + name
                  + "': use fundamental, adjoint, complete, flow or multiplet");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
