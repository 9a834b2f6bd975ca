package org.fierz.bindings;

import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.slha.ParamCard;
import org.fierz.io.AtomicFile;
import org.fierz.io.RunFiles;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.MatrixElementCache;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The run-time half of BLHA2: a contract, the generator's parameters, and a point at a time. */
final class TreeProvider {
  /** A contract with the parameters that its matrix elements are set up for, on first use. */
  private static final class Agreement {
    final List<Contract.Item> items;
    final Settings parameters;
    private final Map<Settings, MatrixElementCache> caches = new ConcurrentHashMap<>();
    private final Map<Integer, Consumer<Batch>> elements = new ConcurrentHashMap<>();

    Agreement(List<Contract.Item> items, Settings parameters) {
      this.items = items;
      this.parameters = parameters;
    }

    Contract.Item item(int label) {
      if (label < 1 || label > items.size()) {
        throw new InvalidInputException(
            items.isEmpty()
                ? "no contract has been started; call OLP_Start first"
                : "the contract has the labels 1 to " + items.size() + ", not " + label);
      }
      return items.get(label - 1);
    }

    Consumer<Batch> element(int label) {
      return elements.computeIfAbsent(label, unused -> setUp(item(label)));
    }

    private Consumer<Batch> setUp(Contract.Item item) {
      Settings settings = parameters.over(item.settings());
      PartonProcess process = settings.process(item.text());
      List<Correlator> correlators = item.type().correlators(process);
      if (!correlators.isEmpty()) {
        return settings.correlated(process, correlators).build()::evaluate;
      }
      return caches.computeIfAbsent(settings, s -> new MatrixElementCache(s::builder)).get(process)
          ::evaluate;
    }
  }

  private static final String INVERSE_ALPHA = "aewm1";
  private static final String FERMI_CONSTANT = "gf";
  private static final String W_MASS = "mass(24)";
  private static final ThreadLocal<Batch> BATCH = ThreadLocal.withInitial(Batch::new);

  private final RunFiles files = new RunFiles();
  private volatile Agreement agreement = new Agreement(List.of(), new Settings());

  /** Generators set it for each event, so it goes with the point. Null is the card's. */
  private volatile double @Nullable [] alphaS;

  synchronized void start(Path contract) {
    agreement = new Agreement(files.within(() -> Contract.read(contract)), agreement.parameters);
  }

  /** Sets a parameter by its BLHA name, and tells whether it is an input of Fierz. */
  synchronized boolean set(String blhaName, double real, double imaginary) {
    String name = blhaName.strip().toLowerCase(Locale.ROOT);
    boolean isCoupling = name.equals("alphas") || name.equals(Setting.ALPHA_S.name());
    if (!isCoupling && !isInput(name, real)) {
      return false;
    }
    if (imaginary != 0) {
      throw new InvalidInputException(name + " is real, but its imaginary part is " + imaginary);
    }
    if (isCoupling) {
      alphaS = new double[] {Parameters.defaults().withAlphaS(real).alphaS()};
      return true;
    }
    Settings changed =
        name.equals("alpha")
            ? agreement.parameters.and(INVERSE_ALPHA, Double.toString(1 / real))
            : agreement.parameters.and(name, Double.toString(real));
    if (fixesAlpha(changed)) {
      changed = changed.without(INVERSE_ALPHA);
    }
    if (!changed.equals(agreement.parameters)) {
      changed.parameters();
      agreement = new Agreement(agreement.items, changed);
    }
    return true;
  }

  /** Generators set more than the independent inputs, and set zeros for what is always zero. */
  private boolean isInput(String name, double value) {
    if (name.matches("(mass|width)\\(.*\\)")) {
      return value != 0
          || agreement.parameters.has(name)
          || name.matches("mass\\(-?([1-6]|1[135]|2[345])\\)|width\\(-?(6|15|2[345])\\)");
    }
    return name.equals(FERMI_CONSTANT)
        || name.equals("nc")
        || (name.equals("alpha") && !fixesAlpha(agreement.parameters));
  }

  private static boolean fixesAlpha(Settings parameters) {
    return parameters.has(W_MASS) && parameters.has(FERMI_CONSTANT);
  }

  /** Writes each set of parameters as a card, below the labels that are evaluated with it. */
  void print(Path file) {
    Agreement now = agreement;
    double[] coupling = alphaS;
    Map<Parameters, StringBuilder> labels = new LinkedHashMap<>();
    for (int label = 1; label <= now.items.size(); label++) {
      Contract.Item item = now.item(label);
      Parameters used = now.parameters.over(item.settings()).parameters();
      used = coupling == null ? used : used.withAlphaS(coupling[0]);
      labels
          .computeIfAbsent(used, unused -> new StringBuilder())
          .append("# label " + label + ": " + item.process() + "\n");
    }
    StringBuilder text = new StringBuilder();
    labels.forEach(
        (used, lines) -> text.append(lines + "# Nc = " + used.nc() + "\n" + ParamCard.text(used)));
    files.run(
        () ->
            AtomicFile.write(
                file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8))));
  }

  Contract.Item item(int label) {
    return agreement.item(label);
  }

  /**
   * Evaluates one point, and returns the estimate of its relative error.
   *
   * @param point [leg][E, px, py, pz, mass]; the masses are those of the parameters
   */
  double evaluate(int label, DoubleBuffer point, DoubleBuffer result) {
    Agreement now = agreement;
    Contract.Item item = now.item(label);
    PartonProcess process = item.process();
    double[] momenta = new double[4 * process.legs()];
    for (int leg = 0; leg < process.legs(); leg++) {
      point.get(5 * leg, momenta, 4 * leg, 4);
    }
    Batch batch = BATCH.get().momenta(momenta, 1).alphaS(alphaS);
    now.element(label).accept(batch);
    if (!batch.status(0).hasValues()) {
      throw new InvalidInputException(process + ": " + batch.message(0));
    }
    double[] numbers = new double[item.type().size(process.legs())];
    item.type().arrange(process, momenta, DoubleBuffer.wrap(batch.values()), numbers);
    for (double number : numbers) {
      result.put(item.factor() * number);
    }
    return batch.precision(0);
  }
}
