package org.fierz.events.sigma;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.internal.cuts.Bias;
import org.fierz.events.internal.sampler.GridFile;
import org.fierz.events.internal.sampler.Sampler;
import org.fierz.events.internal.sampler.Sums;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.merge.Parts;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Monitor;
import org.fierz.events.result.Sample;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.RunCard;
import org.fierz.io.AtomicFile;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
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

  private final Job job;
  private final boolean hasSeed;
  private final RunChoices.@Nullable Origin origin;
  private final Sampler.Manner manner;
  private final List<Path> inputs;

  private Integrator(RunChoices run) {
    job = run.job();
    hasSeed = run.hasSeed();
    origin = run.origin;
    manner = new Sampler.Manner(run.threads, run.monitor, run.variations, run.weighted);
    inputs = List.copyOf(run.inputs);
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
    return RecordedRun.read(events).reading(events);
  }

  /**
   * The choices of the run that saved some grids, but for its seed.
   *
   * @throws InvalidInputException if the file is damaged, or from Fierz 0.2, which did not keep
   *     them
   */
  public static Builder ofGrids(Path grids) {
    return RecordedRun.ofGrids(grids).reading(grids);
  }

  /**
   * For a program's options: the choices of some settings if processes are to be added, or else
   * those of an earlier event file or of saved grids.
   *
   * @throws InvalidInputException if a typed setting would have no effect
   */
  public static Builder builder(
      Settings settings, boolean withProcesses, @Nullable Path rerun, @Nullable Path grids) {
    Builder builder;
    String circumstance;
    if (rerun != null) {
      circumstance = "with " + settings.spell("rerun", "") + ", which takes all from the file";
      if (withProcesses) {
        throw new InvalidInputException("a process would have no effect " + circumstance);
      }
      builder = rerun(rerun).varying(settings);
    } else if (withProcesses || grids == null) {
      circumstance = "on cross sections";
      builder = builder().settings(settings);
    } else {
      circumstance = "with saved grids and no process, since all comes from the file";
      builder = ofGrids(grids).varying(settings);
    }
    settings.requireAllRead(circumstance);
    return builder;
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

  /** Whether events keep their weights. */
  public boolean isWeighted() {
    return manner.weighted();
  }

  /**
   * Where a card with {@code gridpack True} has its grids saved: beside an event file, as x.grids
   * for x.lhe.gz.
   */
  public Optional<Path> gridpack(Path events) {
    String name = events.toString().replaceFirst("(?i)(\\.lhe)?(\\.gz)?$", ".grids");
    return job.card().flag("gridpack") ? Optional.of(Path.of(name)) : Optional.empty();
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
   * or not at all, and gzipped if its name ends in .gz. It saves a {@link #gridpack} too.
   */
  public Sample generate(long events, Path file) {
    if (events == 0) {
      throw wrongCount(events);
    }
    AtomicFile.requireWritable(file, AtomicFile.Kind.EVENTS);
    Grids.requireNoInput(file, inputs);
    Grids grids = adapt(events);
    gridpack(file).ifPresent(grids::save);
    return grids.generate(file);
  }

  /**
   * Does the part of a run that jobs cannot share.
   *
   * @param events how many the whole run is to make; 0 for cross sections alone
   */
  public Grids adapt(long events) {
    long seed = seedFor(events);
    RunChoices.Origin own = origin != null ? origin : new RunChoices.Origin(seed, events);
    return new Grids(
        new Sampler(job.withSeed(own.seed()), own.events(), manner), events, seed, seed, inputs);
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
        new Sampler(job, saved, manner),
        events,
        seed,
        hasSeed ? seed : saved.seed(),
        Stream.concat(inputs.stream(), Stream.of(file)).toList());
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

    private final RunChoices run = new RunChoices();

    private Builder() {}

    /** Adds a process line, with the model's default labels. */
    public Builder add(String process) {
      run.given.add(new RunChoices.Line(process, null));
      return this;
    }

    /** Adds a process line with labels of its own. */
    public Builder add(String process, Multiparticles labels) {
      run.given.add(new RunChoices.Line(process, labels));
      return this;
    }

    /**
     * Takes each choice that some settings make. Their model, if they say anything of it, replaces
     * the {@link #parameters}, and their run card lies over the {@link #card}.
     */
    public Builder settings(Settings chosen) {
      run.settings = chosen;
      run.inputs.addAll(chosen.files());
      if (!chosen.choices().isEmpty()) {
        run.choices = chosen.choices();
        run.parameters = chosen.parameters();
      }
      run.card = chosen.runCard().over(run.card);
      chosen.pass(Setting.ORDERS, listed -> listed.isEmpty() ? allOrders() : orders(listed));
      chosen.pass(Setting.DEFINITION, this::definition);
      chosen.pass(Setting.ENERGY, this::energy);
      chosen.pass(Setting.PRECISION, this::precision);
      chosen.pass(Setting.BIAS, this::bias);
      return varying(chosen);
    }

    /**
     * Takes only what a repeated run may change: the seed, the densities, the threads, and whether
     * there are variations and weights.
     */
    private Builder varying(Settings chosen) {
      chosen.pass(Setting.SEED, this::seed);
      chosen.pass(Setting.THREADS, this::threads);
      chosen.pass(Setting.VARIATIONS, this::variations);
      chosen.pass(Setting.WEIGHTED, this::weighted);
      chosen.find(Setting.PDF).map(PartonDensities::find).ifPresent(this::pdf);
      return this;
    }

    /** Names a file that no output may replace. */
    Builder reading(Path file) {
      run.inputs.add(file.toAbsolutePath());
      return this;
    }

    /** Tells the monitor something, once there is one. */
    Builder note(String note) {
      run.notes.add(note);
      return this;
    }

    /** Takes the card of an earlier run, in which all that entries imply has been written. */
    Builder completeCard(RunCard whole) {
      run.card = whole.asStated();
      run.cardIsComplete = true;
      return this;
    }

    /** Sets the model, the masses and the couplings. With a PDF, alpha_s is the set's own. */
    public Builder parameters(Parameters parameters) {
      run.parameters = parameters;
      run.choices = null;
      return this;
    }

    /**
     * Sets the beams, cuts and scales. What it does not give has MadGraph's default. An entry from
     * {@link RunCard#with} is obeyed, or refused by {@link #build}.
     */
    public Builder card(RunCard card) {
      run.card = card;
      run.cardIsComplete = false;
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
      run.energy = energy;
      return this;
    }

    /**
     * Takes these densities in place of the set that the card names, and so makes {@link #protons}.
     */
    public Builder pdf(PartonDensities pdf) {
      run.pdf = pdf;
      return protons();
    }

    /** Names the set to look for if none is given, since a card cannot name one without an id. */
    Builder pdfName(String name) {
      run.pdfName = name;
      return this;
    }

    /**
     * Takes an incoming parton from a proton, as MadGraph does, unless the card's lpp says
     * otherwise. By default only a label such as {@code p} is, and a parton is the beam itself.
     */
    public Builder protons() {
      run.protons = true;
      return this;
    }

    /** Computes these orders, from the same points. The default is full colour alone. */
    public Builder orders(List<ColourOrder> orders) {
      if (orders.isEmpty()) {
        throw new InvalidInputException("no colour order is listed; give at least one");
      }
      run.orders = orders.stream().distinct().sorted().toList();
      return this;
    }

    /** Computes LC, NLC and so on while some subprocess differs from full colour, and then that. */
    public Builder allOrders() {
      run.orders = null;
      return this;
    }

    /** Sets how orders are counted. The default is {@link Definition#FUND}. */
    public Builder definition(Definition definition) {
      run.definition = definition;
      return this;
    }

    /**
     * Sets the seed, in place of the card's iseed. With neither, events draw one, and sums take 1.
     */
    public Builder seed(long seed) {
      run.seed = seed;
      return this;
    }

    /** Adapts as an earlier run did, whatever the seed and the number of events. */
    Builder adaptedFor(long gridSeed, long gridEvents) {
      run.origin = new RunChoices.Origin(gridSeed, gridEvents);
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
      run.precision = precision;
      return this;
    }

    /** Gives each cross section the bands of its scales and densities. */
    public Builder variations(boolean on) {
      run.variations = on;
      return this;
    }

    /** Leaves out the last unweighting, so that events keep their weights. */
    public Builder weighted(boolean on) {
      run.weighted = on;
      return this;
    }

    /**
     * Draws events in proportion to a power of ptj, ht, ptll or mll, such as {@code ptj^4}, and
     * divides their weights by it.
     */
    public Builder bias(String power) {
      Bias.with(RunCard.defaults(), power);
      run.bias = power;
      return this;
    }

    /** Sets the number of threads. The default is all cores. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new InvalidInputException("the number of threads is " + threads + ", not 1 or more");
      }
      run.threads = threads;
      return this;
    }

    /** Sets what takes the progress and the notes. */
    public Builder monitor(Monitor monitor) {
      run.monitor = monitor;
      return this;
    }

    /**
     * Reads the processes, and the parton densities if a beam is a hadron.
     *
     * @throws InvalidInputException if one of them cannot be read
     */
    public Integrator build() {
      return new Integrator(run);
    }
  }
}
