package org.fierz.events.internal.sampler;

import org.fierz.events.internal.channel.Channel;

/** A point that has come as far as its first weight, which has the square of one ordering. */
final class Trial {
  private static final double[] NONE = {};

  final Channel channel;

  /** Gives the point again. */
  final long seed;

  /** The flux over the density, with the bias. */
  final double measure;

  /** The surrogate's weight; 0 without one. */
  final double guess;

  /** That it had of coming so far. */
  final double chance;

  /** Each subprocess's signed share of the weight. */
  final double[] shares;

  /** With the size of each subprocess's luminosity. */
  double weight;

  /** The sum of those sizes, with the couplings that merging brings. */
  double luminosity;

  /** A factor in its weight, which its event is divided by. */
  double bias = 1;

  /** That it then had of being chosen for its ratios; 0 if it was not, and the rest is unset. */
  double secondChance;

  double[] momenta = NONE;
  double alphaS;
  double strongPower;
  int[] helicities = {};

  /** For each order. */
  double[] ratios = NONE;

  Trial(Channel channel, long seed, double measure, double guess, double chance, double[] shares) {
    this.channel = channel;
    this.seed = seed;
    this.measure = measure;
    this.guess = guess;
    this.chance = chance;
    this.shares = shares;
  }

  boolean isChosen() {
    return secondChance > 0;
  }

  /** The first weight of all the points that a chosen one stands for. */
  double chosenWeight() {
    return weight / (chance * secondChance);
  }

  /** That of an order; past the last, the size of the last. */
  double ratio(int column) {
    return column < ratios.length ? ratios[column] : Math.abs(ratios[ratios.length - 1]);
  }
}
