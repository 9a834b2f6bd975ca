package org.fierz.events.internal.scales;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.kinematics.internal.sampling.DiagramLines;
import org.fierz.kinematics.internal.sampling.SampledProcess;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Draws the diagram that a point is taken to come from, since MadGraph's clustering depends on its
 * channel. A diagram's chance is a guess at its own square. One pass over the recursion sums those
 * for each line, and one walk back down picks among them. As among MadGraph's channels, a quartic
 * vertex counts only if there is no diagram without one. Threads can share it.
 */
final class DiagramDraw {
  /** About g_s^2 / e^2. */
  private static final double STRONG_OVER_WEAK = 12;

  /** A diagram that was drawn, and room to draw it. For one thread. */
  static final class Diagram {
    /** The sets of its lines, each on the side without leg 0. */
    final int[] sets = new int[2 * PartonProcess.MAX_LEGS];

    int count;

    /** Those of the resonances that are on shell. */
    final int[] resonances = new int[PartonProcess.MAX_LEGS];

    int resonanceCount;
    int strongPower;

    private double[] momenta = {};
    private double[] squares = {};
    private double[] weights = {};

    boolean has(int set) {
      for (int i = 0; i < count; i++) {
        if (sets[i] == set) {
          return true;
        }
      }
      return false;
    }
  }

  /** A line, with the ways to join it from two earlier ones. */
  private static final class Line {
    int set;
    int code;
    double mass;
    double width;

    /** How far off its mass it counts as on shell; 0 unless it is a resonance. */
    double reach;

    boolean named;

    /** The power of g_s of its diagrams, if it ends on leg 0; otherwise -1. */
    int strongPower = -1;

    /** Two lines' numbers for each way. */
    int[] ways = {};
  }

  private final Line[] lines;
  private final int firstRoot;

  DiagramDraw(
      DiagramLines graph,
      PartonProcess process,
      SampledProcess sampled,
      Parameters parameters,
      double bwcutoff) {
    int root = (1 << process.legs()) - 2;
    List<Line> found = find(graph, root, false);
    found = found.get(found.size() - 1).set == root ? found : find(graph, root, true);
    lines = found.toArray(Line[]::new);
    int first = lines.length;
    for (Line line : lines) {
      first -= line.set == root ? 1 : 0;
      Particle particle = Particle.ofPdgCode(line.code).orElse(null);
      if (particle != null) {
        line.mass = parameters.mass(particle);
        line.width = sampled.width(particle);
        line.named = process.decays().stream().anyMatch(decay -> decay.legs() == line.set);
        boolean narrow = line.named || line.width < line.mass / 10;
        line.reach = narrow && (line.set & 2) == 0 ? bwcutoff * line.width : 0;
      }
    }
    firstRoot = first;
  }

  private static List<Line> find(DiagramLines graph, int root, boolean quartic) {
    List<Line> found = new ArrayList<>();
    int[][] numbers = new int[root + 1][];
    for (int set = 2; set <= root; set += 2) {
      numbers[set] = new int[graph.count(set)];
      for (int kind = 0; kind < numbers[set].length; kind++) {
        Line line = new Line();
        line.set = set;
        line.code = graph.code(set, kind);
        line.ways = ways(graph, numbers, set, kind);
        line.strongPower = set == root ? graph.strongPower(set, kind, 0) : -1;
        boolean made = Integer.bitCount(set) == 1 || line.ways.length > 0;
        boolean counts =
            made && (quartic || line.code != 0) && (set != root || line.strongPower >= 0);
        numbers[set][kind] = counts ? found.size() : -1;
        if (counts) {
          found.add(line);
        }
      }
    }
    return found;
  }

  private static int[] ways(DiagramLines graph, int[][] numbers, int set, int kind) {
    IntStream.Builder ways = IntStream.builder();
    int lower = set ^ Integer.highestOneBit(set);
    for (int part = lower; part != 0; part = (part - 1) & lower) {
      int rest = set ^ part;
      for (int a = 0; a < numbers[part].length; a++) {
        for (int b = 0; numbers[part][a] >= 0 && b < numbers[rest].length; b++) {
          if (numbers[rest][b] >= 0
              && (graph.join(part, 1L << a, rest, 1L << b) >> kind & 1) != 0) {
            ways.add(numbers[part][a]).add(numbers[rest][b]);
          }
        }
      }
    }
    return ways.build().toArray();
  }

  /** Draws one for a point. */
  void draw(Point point, SplittableRandom random, Diagram diagram) {
    if (diagram.weights.length < lines.length) {
      diagram.weights = new double[lines.length];
      diagram.squares = new double[lines.length];
      diagram.momenta = new double[4 * lines.length];
    }
    double total = 0;
    for (int index = 0; index < lines.length; index++) {
      weigh(index, point, diagram);
      total += index >= firstRoot ? diagram.weights[index] : 0;
    }
    double left = total * random.nextDouble();
    int root = firstRoot;
    while (root < lines.length - 1 && (left -= diagram.weights[root]) >= 0) {
      root++;
    }
    diagram.strongPower = lines[root].strongPower;
    diagram.count = 0;
    diagram.resonanceCount = 0;
    descend(root, random, diagram);
  }

  private void weigh(int index, Point point, Diagram room) {
    Line line = lines[index];
    double[] p = room.momenta;
    int at = 4 * index;
    if (line.ways.length == 0) {
      int leg = Integer.numberOfTrailingZeros(line.set);
      for (int mu = 0; mu < 4; mu++) {
        p[at + mu] = leg == 1 ? -point.momenta[4 + mu] : point.momenta[4 * leg + mu];
      }
      room.squares[index] = line.mass * line.mass;
      room.weights[index] = 1;
      return;
    }
    for (int mu = 0; mu < 4; mu++) {
      p[at + mu] = p[4 * line.ways[0] + mu] + p[4 * line.ways[1] + mu];
    }
    room.squares[index] = FourMomenta.square(p, at);
    double sum = 0;
    for (int way = 0; way < line.ways.length; way += 2) {
      sum += share(index, way, room);
    }
    double off = room.squares[index] - line.mass * line.mass;
    double peak = line.mass * line.width;
    if (index >= firstRoot) {
      for (int power = 0; power < line.strongPower; power++) {
        sum *= STRONG_OVER_WEAK;
      }
    } else if (line.code != 0) {
      sum /= off * off + peak * peak;
    }
    room.weights[index] = sum;
  }

  /** A vertex has the root of its lines' virtualities, which comes nearest to MadGraph's shares. */
  private double share(int index, int way, Diagram room) {
    int a = lines[index].ways[way];
    int b = lines[index].ways[way + 1];
    double vertex =
        Math.abs(room.squares[index]) + Math.abs(room.squares[a]) + Math.abs(room.squares[b]);
    return room.weights[a] * room.weights[b] * Math.sqrt(vertex);
  }

  private void descend(int index, SplittableRandom random, Diagram diagram) {
    Line line = lines[index];
    diagram.sets[diagram.count++] = line.set;
    if (line.ways.length == 0) {
      return;
    }
    double total = 0;
    for (int way = 0; way < line.ways.length; way += 2) {
      total += share(index, way, diagram);
    }
    double left = total * random.nextDouble();
    int way = 0;
    while (way < line.ways.length - 2 && (left -= share(index, way, diagram)) >= 0) {
      way += 2;
    }
    boolean onShell = offShell(index, diagram) < line.reach;
    for (int side = way; side < way + 2; side++) {
      int inner = line.ways[side];
      int before = diagram.resonanceCount;
      descend(inner, random, diagram);
      // Of a particle before and after it radiates, one is the resonance: that of the decay chain,
      // or else the nearer.
      if (onShell && lines[inner].code == line.code) {
        boolean listed =
            diagram.resonanceCount > before
                && diagram.resonances[diagram.resonanceCount - 1] == lines[inner].set;
        onShell =
            lines[inner].ways.length > 0
                && !lines[inner].named
                && (line.named || offShell(index, diagram) <= offShell(inner, diagram));
        diagram.resonanceCount -= onShell && listed ? 1 : 0;
      }
    }
    if (onShell) {
      diagram.resonances[diagram.resonanceCount++] = line.set;
    }
  }

  private double offShell(int index, Diagram diagram) {
    return Math.abs(Math.sqrt(diagram.squares[index]) - lines[index].mass);
  }
}
