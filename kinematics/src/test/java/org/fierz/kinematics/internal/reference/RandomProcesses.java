package org.fierz.kinematics.internal.reference;

import static org.fierz.kinematics.internal.reference.RandomCase.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Vertex;
import org.fierz.kinematics.internal.model.Vertices;
import org.fierz.kinematics.process.Interactions;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** Processes of the whole model, each grown from a random diagram, vertex by vertex. */
final class RandomProcesses {
  enum Kind {
    LEADING,
    BOSONS,
    MIXED_ORDERS,
    SQUARED_ORDERS,
    CKM,
    COMPLEX_MASSES,
    CHAIN,
    DECAY,
    FILTERED,
    POLARISED,
    HEFT
  }

  private static final List<Particle> HEAVY =
      List.of(
          Particle.TOP,
          Particle.ANTI_TOP,
          Particle.Z,
          Particle.W_PLUS,
          Particle.W_MINUS,
          Particle.HIGGS);

  private final Kind kind;
  private final Random random;
  private final Parameters parameters;
  private final List<List<Particle>> vertices = new ArrayList<>();

  private RandomProcesses(Kind kind, Random random) {
    this.kind = kind;
    this.random = random;
    parameters = parameters();
    for (int index : Vertices.present(parameters).stream().toArray()) {
      Vertex vertex = Vertices.all().get(index);
      List<Field> fields = List.of(vertex.first(), vertex.second(), vertex.third());
      if (fields.stream().allMatch(field -> field.particle() != null)) {
        List<Particle> particles = fields.stream().map(Field::particle).toList();
        // Fermions have most of the vertices, so those of bosons get more weight.
        int weight = particles.get(0).isFermion() ? 1 : kind == Kind.BOSONS ? 60 : 5;
        weight *= particles.contains(Particle.GLUON) && kind != Kind.BOSONS ? 4 : 1;
        weight *= particles.contains(Particle.TOP) ? 3 : 1;
        vertices.addAll(Collections.nCopies(weight, particles));
      }
    }
  }

  /** Draws until the text is a process of the kind, with phase space and a value. */
  static RandomCase of(Kind kind, long seed, int maxLegs) {
    Random random = new Random(new SplittableRandom(31 * seed + kind.ordinal()).nextLong());
    for (int draw = 0; draw < 10_000; draw++) {
      RandomProcesses source = new RandomProcesses(kind, random);
      String text = source.text(maxLegs);
      RandomCase sample;
      try {
        PartonProcess process = PartonProcess.parse(text, source.parameters);
        sample = RandomCase.at(process, source.parameters, random, seed);
      } catch (InvalidInputException noProcess) {
        continue;
      }
      if (source.suits(sample, maxLegs)) {
        return sample;
      }
    }
    throw new AssertionError("no process of the kind " + kind);
  }

  private boolean suits(RandomCase sample, int maxLegs) {
    PartonProcess process = sample.process();
    boolean ofKind =
        switch (kind) {
          case MIXED_ORDERS -> process.strongOrders().size() > 1;
          case CKM -> Interactions.of(process, parameters).hasCkmElement();
          case SQUARED_ORDERS -> process.toString().contains("^");
          case CHAIN -> !process.decays().isEmpty() && process.legs() <= maxLegs + 1;
          case COMPLEX_MASSES ->
              Interactions.of(process, parameters).propagators().stream().anyMatch(HEAVY::contains);
          case HEFT -> Interactions.of(process, parameters).hasHiggsGluonCoupling();
          case POLARISED -> process.isPolarised() && process.legs() <= maxLegs + 1;
          default -> true;
        };
    return ofKind && !vanishes(sample);
  }

  /**
   * Chirality or colour can cancel every diagram. What is left is zero or rounding noise, and noise
   * changes when the point is turned about z.
   */
  private boolean vanishes(RandomCase sample) {
    int length = 4 * sample.process().legs();
    double[] p = Arrays.copyOf(sample.momenta(), 2 * length);
    for (int i = 0; i < length; i += 4) {
      p[length + i] = p[i];
      p[length + i + 1] = 0.6 * p[i + 1] - 0.8 * p[i + 2];
      p[length + i + 2] = 0.8 * p[i + 1] + 0.6 * p[i + 2];
      p[length + i + 3] = p[i + 3];
    }
    Batch batch = new Batch().momenta(p, 2);
    MatrixElement.builder(sample.process())
        .parameters(parameters)
        .method(Method.REFERENCE)
        .build()
        .evaluate(batch);
    return !(Math.abs(batch.value(1, 0) / batch.value(0, 0) - 1) < 1e-11);
  }

  private Parameters parameters() {
    String model =
        switch (kind) {
          case CKM -> pick(random, List.of("sm-ckm", "sm-full", "sm-ckm_no_b_mass"));
          case HEFT -> "heft";
          default -> pick(random, List.of("sm", "sm", "sm-no_b_mass"));
        };
    Parameters chosen =
        Parameters.of(Model.parse(model))
            .withNc(pick(random, List.of(2, 3, 3, 5)))
            .withComplexMasses(kind == Kind.COMPLEX_MASSES);
    return random.nextInt(4) == 0 ? chosen.withWidth(Particle.TOP, 5) : chosen;
  }

  private String text(int maxLegs) {
    int legs = 4 + random.nextInt(maxLegs - 3);
    boolean chain = kind == Kind.CHAIN || (kind == Kind.POLARISED && random.nextBoolean());
    boolean decay = kind == Kind.DECAY || (kind != Kind.HEFT && random.nextInt(12) == 0);
    Particle first = decay ? pick(random, HEAVY) : pick(random, pick(random, vertices));
    List<Particle> rest =
        products(first, chain ? pick(random, List.of(2, 3, 3, 3, 4, 4)) : legs - (decay ? 2 : 1));
    String incoming = word(first) + (decay ? "" : " " + word(rest.remove(0).antiparticle()));
    String arrow = " > ";
    String suffix = orders();
    if (kind == Kind.FILTERED) {
      String inside = pick(random, pick(random, vertices)).symbol();
      int filter = random.nextInt(3);
      arrow = filter == 0 ? " > " + inside + " > " : arrow;
      suffix += filter == 0 ? "" : (filter == 1 ? " / " : " $$ ") + inside;
    }
    return incoming + arrow + words(rest) + suffix + (chain ? decays(rest, maxLegs - 3) : "");
  }

  private String orders() {
    return switch (kind) {
      case MIXED_ORDERS -> pick(random, List.of(" QED=99", " QED<=2", " QCD<=2", " QED>0"));
      case SQUARED_ORDERS ->
          " "
              + pick(random, List.of("QED", "QCD"))
              + pick(random, List.of("^2==", "^2<=", "^2>"))
              + 2 * random.nextInt(4);
      case LEADING -> "";
      default -> random.nextInt(3) == 0 ? " QED=99" : "";
    };
  }

  /** The decay of one heavy particle among these, at times with a further one inside it. */
  private String decays(List<Particle> particles, int room) {
    for (Particle parent : particles) {
      if (HEAVY.contains(parent) && Collections.frequency(particles, parent) == 1) {
        List<Particle> products = products(parent, room > 2 && random.nextInt(3) == 0 ? 3 : 2);
        String inner = room > products.size() && random.nextBoolean() ? decays(products, 2) : "";
        return ", (" + parent.symbol() + " > " + words(products) + inner + ")";
      }
    }
    return "";
  }

  /** What a particle turns into, after as many vertices as give this number. */
  private List<Particle> products(Particle parent, int count) {
    List<Particle> products = new ArrayList<>(List.of(parent));
    while (products.size() < count) {
      Particle entering = products.remove(random.nextInt(products.size())).antiparticle();
      List<Particle> vertex =
          new ArrayList<>(
              pick(random, vertices.stream().filter(v -> v.contains(entering)).toList()));
      vertex.remove(entering);
      products.addAll(vertex);
    }
    Collections.shuffle(products, random);
    return products;
  }

  private String words(List<Particle> particles) {
    return particles.stream().map(this::word).collect(Collectors.joining(" "));
  }

  private String word(Particle particle) {
    if (kind != Kind.POLARISED || particle == Particle.HIGGS || random.nextInt(3) > 0) {
      return particle.symbol();
    }
    List<String> states =
        Stream.of("L", "R", "0", "T").limit(particle.helicities().size() == 3 ? 4 : 2).toList();
    return particle.symbol() + "{" + pick(random, states) + "}";
  }
}
