package org.fierz.events.sigma;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.sampler.GridFile;
import org.fierz.events.internal.sampler.Sampler;
import org.fierz.events.internal.sampler.Sums;
import org.fierz.events.internal.setup.CardDefaults;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.merge.Parts;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Monitor;
import org.fierz.events.result.Sample;
import org.fierz.formats.card.RunCard;
import org.fierz.io.AtomicFile;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;
import org.jspecify.annotations.Nullable;

/**
 * Cross sections, widths and unweighted events of some process lines, with the cuts and scales of a
 * MadGraph run card. A result depends on the seed, but not on threads or shards. Interrupting the
 * calling thread ends a run with a {@link java.util.concurrent.CancellationException}. Immutable.
 *
 * <pre>{@code
 * Integrator jets =
 *     Integrator.builder("p p > j j j").card(RunCard.defaults().with("ptj", "30")).build();
 * Estimate sigma = jets.integrate().total();
 * Sample sample = jets.generate(10_000, Path.of("jets.lhe.gz"));
 * }</pre>
 *
 * @since 0.2
 */
public final class Integrator {
  private static final long MAX_EVENTS = 1_000_000_000_000L;

  /** A card's iseed has at most fifteen digits. */
  private static final long FRESH_SEEDS = 1_000_000_000_000_000L;

  /** The seed and the number of events that grids are adapted for. */
  private record Origin(long seed, long events) {}

  private final Job job;
  private final boolean hasSeed;
  private final @Nullable Origin origin;
  private final int threads;
  private final Monitor monitor;

  private Integrator(Job job, boolean hasSeed, Builder builder) {
    this.job = job;
    this.hasSeed = hasSeed;
    origin = builder.origin;
    threads = builder.threads;
    monitor = builder.monitor;
  }

  /** For lines of MadGraph's {@code generate}, with its default labels. */
  public static Builder builder(String... processes) {
    Builder builder = new Builder();
    for (String process : processes) {
      builder.add(process);
    }
    return builder;
  }

  /**
   * The choices of the run that wrote an event file. With the number of events in its {@link
   * #card}, they give the same file again.
   *
   * @throws InvalidInputException if Fierz did not write the file
   */
  public static Builder rerun(Path events) {
    return RecordedRun.read(events);
  }

  /**
   * The choices of the run that saved some grids, but for its seed.
   *
   * @throws InvalidInputException if the file is damaged, or from Fierz 0.2, which did not keep
   *     them
   */
  public static Builder ofGrids(Path grids) {
    return RecordedRun.ofGrids(grids);
  }

  /** The run card, with the defaults that depend on the processes filled in. */
  public RunCard card() {
    return job.card();
  }

  /** The hadrons' densities; nothing for partons and leptons at a fixed energy, and for decays. */
  public Optional<PartonDensities> pdf() {
    return Optional.ofNullable(job.beams().densities());
  }

  /** The model, the masses and the couplings. */
  public Parameters parameters() {
    return job.parameters();
  }

  /** How orders are counted. */
  public Definition definition() {
    return job.definition();
  }

  /** The entries of {@link #card} that cut some subprocess. */
  public List<String> cuts() {
    return job.cuts();
  }

  /**
   * The seed that was given, or else the 1 that cross sections take. Events then draw their own.
   */
  public long seed() {
    return job.seed();
  }

  /** Whether the builder or the card gave a seed. */
  public boolean hasSeed() {
    return hasSeed;
  }

  /** The subprocesses of all lines. */
  public List<PartonProcess> subprocesses() {
    return job.subprocesses();
  }

  /**
   * Refuses now what a run would refuse before its first point.
   *
   * @throws InvalidInputException if a process diverges with these cuts, or has no phase space
   */
  public void check() {
    Sampler.check(job);
  }

  /** Integrates to the precision asked for. */
  public CrossSections integrate() {
    return adapt(0).integrate();
  }

  /**
   * Integrates, and writes events that are unweighted at the last order. The file is written whole
   * or not at all, and gzipped if its name ends in .gz.
   */
  public Sample generate(long events, Path file) {
    if (events == 0) {
      throw wrongCount(events);
    }
    AtomicFile.requireWritable(file, AtomicFile.Kind.EVENTS);
    return adapt(events).generate(file);
  }

  /**
   * Does the part of a run that jobs cannot share.
   *
   * @param events how many the whole run is to make; 0 for cross sections alone
   */
  public Grids adapt(long events) {
    long seed = seedFor(events);
    Origin own = origin != null ? origin : new Origin(seed, events);
    return new Grids(
        new Sampler(
            job.withSeed(own.seed), own.events, new Sampler.Manner(threads, monitor, false, false)),
        events,
        seed,
        seed);
  }

  private long seedFor(long events) {
    if (events < 0 || events > MAX_EVENTS) {
      throw wrongCount(events);
    }
    return hasSeed || events == 0 ? job.seed() : new SecureRandom().nextLong(1, FRESH_SEEDS);
  }

  private static InvalidInputException wrongCount(long events) {
    return new InvalidInputException("the number of events must be from 1 to 1e12, not " + events);
  }

  /**
   * Reads what {@link #adapt} gave and {@link Grids#save} saved, for any seed and number of events.
   * Without a seed, a whole run draws one, and shards take that of the grids. Grids of another
   * release are adapted again.
   *
   * @throws InvalidInputException if the file is damaged, or from another run
   */
  public Grids readGrids(Path file, long events) {
    long seed = seedFor(events);
    GridFile saved = GridFile.read(file);
    return new Grids(
        new Sampler(job, saved, new Sampler.Manner(threads, monitor, false, false)),
        events,
        seed,
        hasSeed ? seed : saved.seed());
  }

  /** The result of the single run, from the parts that {@link Grids#integrate} wrote. */
  public static CrossSections merge(Parts parts) {
    if (!parts.command().equals("integrate")) {
      throw new InvalidInputException("the parts are of " + parts.command() + ", not of integrate");
    }
    Sums.Reader reader = new Sums.Reader();
    try {
      parts.merge(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reader.sums().result();
  }

  /** The choices for an {@link Integrator}. For one thread at a time. */
  public static final class Builder {
    private static final double FINEST = 1e-6;

    private record Given(String process, @Nullable Multiparticles labels) {}

    private final List<Given> given = new ArrayList<>();
    private Parameters parameters = Parameters.defaults();
    private RunCard card = RunCard.defaults();
    private double energy = Double.NaN;
    private @Nullable PartonDensities pdf;
    private @Nullable String pdfName;
    private boolean protons;
    private @Nullable List<ColourOrder> orders = List.of(ColourOrder.FULL);
    private Definition definition = Definition.FUND;
    private boolean modForGluons;
    private @Nullable Long seed;
    private @Nullable Origin origin;
    private double precision = 0.005;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Monitor monitor = Monitor.NONE;

    private Builder() {}

    /** Adds a process line, with the model's default labels. */
    public Builder add(String process) {
      given.add(new Given(process, null));
      return this;
    }

    /** Adds a process line with labels of its own. */
    public Builder add(String process, Multiparticles labels) {
      given.add(new Given(process, labels));
      return this;
    }

    /** Sets the model, the masses and the couplings. With a PDF, alpha_s is the set's own. */
    public Builder parameters(Parameters parameters) {
      this.parameters = parameters;
      return this;
    }

    /** Sets the beams, cuts and scales. What it does not give has MadGraph's default. */
    public Builder card(RunCard card) {
      this.card = card;
      return this;
    }

    /**
     * Sets the energy of the beams together, in GeV, over that of the card. The default is 13000
     * with hadrons, and otherwise 1000.
     */
    public Builder energy(double energy) {
      if (!(energy > 0 && energy <= 1e12)) {
        throw new InvalidInputException(
            "the energy must be over 0 and at most 1e12 GeV, not " + energy);
      }
      this.energy = energy;
      return this;
    }

    /**
     * Takes these densities in place of the set that the card names, and so makes {@link #protons}.
     */
    public Builder pdf(PartonDensities pdf) {
      this.pdf = pdf;
      return protons();
    }

    /** Names the set to look for if none is given, since a card cannot name one without an id. */
    Builder pdfName(String name) {
      pdfName = name;
      return this;
    }

    /**
     * Takes an incoming parton from a proton, as MadGraph does, unless the card's lpp says
     * otherwise. By default only a label such as {@code p} is, and a parton is the beam itself.
     */
    public Builder protons() {
      protons = true;
      return this;
    }

    /** Computes these orders, from the same points. The default is full colour alone. */
    public Builder orders(List<ColourOrder> orders) {
      if (orders.isEmpty()) {
        throw new InvalidInputException("no colour order is listed; give at least one");
      }
      this.orders = orders.stream().distinct().sorted().toList();
      return this;
    }

    /** Computes LC, NLC and so on while some subprocess differs from full colour, and then that. */
    public Builder allOrders() {
      orders = null;
      return this;
    }

    /** Sets how orders are counted. The default is {@link Definition#FUND}. */
    public Builder definition(Definition definition) {
      this.definition = definition;
      return this;
    }

    /**
     * Takes {@link Definition#MOD} for gluons alone, as Lifson and Mattelaer's LC does. The only
     * other order that can go with it is full colour.
     */
    public Builder modForGluons() {
      modForGluons = true;
      return this;
    }

    /**
     * Sets the seed, in place of the card's iseed. With neither, events draw one, and sums take 1.
     */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Adapts as an earlier run did, whatever the seed and the number of events. */
    Builder adaptedFor(long gridSeed, long gridEvents) {
      origin = new Origin(gridSeed, gridEvents);
      return this;
    }

    /**
     * Sets the relative error wanted of the total; each process line and number of quark lines gets
     * eight times that, or less. The default is 0.005.
     */
    public Builder precision(double precision) {
      if (!(precision >= FINEST && precision < 1)) {
        throw new InvalidInputException(
            "the precision is a relative error, from 1e-6 to under 1, not " + precision);
      }
      this.precision = precision;
      return this;
    }

    /** Sets the number of threads. The default is all cores. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new InvalidInputException("the number of threads is " + threads + ", not 1 or more");
      }
      this.threads = threads;
      return this;
    }

    /** Sets what takes the progress and the notes. */
    public Builder monitor(Monitor monitor) {
      this.monitor = monitor;
      return this;
    }

    /**
     * Reads the processes, and the parton densities if a beam is a hadron.
     *
     * @throws InvalidInputException if one of them cannot be read
     */
    public Integrator build() {
      if (given.isEmpty()) {
        throw new InvalidInputException("there is no process; give at least one");
      }
      if (modForGluons
          && (orders == null || !List.of(ColourOrder.LC, ColourOrder.FULL).containsAll(orders))) {
        throw new InvalidInputException(
            "the modified definition for gluons alone goes only with LC and full colour");
      }
      List<Multiparticles> labels =
          given.stream()
              .map(
                  line -> line.labels != null ? line.labels : Multiparticles.of(parameters.model()))
              .toList();
      List<ProcessLine> lines = new ArrayList<>();
      for (int line = 0; line < given.size(); line++) {
        lines.add(labels.get(line).read(given.get(line).process, parameters));
      }
      lines.forEach(line -> line.subprocesses().forEach(Job::requireFewLegs));
      RunCard whole =
          CardDefaults.complete(
              card, lines, protons || CardDefaults.namesPdf(card), energy, monitor::note);
      PartonDensities densities = CardDefaults.densities(whole, pdf, pdfName);
      if (densities != null) {
        CardDefaults.noteUnusedCoupling(parameters, densities, monitor::note);
      }
      long own = seed != null ? seed : Math.max(1, (long) whole.number("iseed"));
      boolean hasSeed = seed != null || whole.number("iseed") > 0;
      whole = CardDefaults.recording(whole, densities, own);
      Job job =
          new Job(
              lines,
              labels,
              parameters,
              new Beams(whole, densities),
              orders != null ? orders : everyOrder(lines),
              definition,
              modForGluons && definition != Definition.MOD,
              own,
              precision);
      return new Integrator(job, hasSeed, this);
    }

    private List<ColourOrder> everyOrder(List<ProcessLine> lines) {
      return lines.stream()
          .flatMap(line -> line.subprocesses().stream())
          .map(PartonProcess::colourContent)
          .distinct()
          .map(content -> RowTable.of(content).orders(definition))
          .max(Comparator.comparingInt(List::size))
          .orElseThrow();
    }
  }
}
