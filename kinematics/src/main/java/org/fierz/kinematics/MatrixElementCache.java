package org.fierz.kinematics;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.fierz.colour.ColourContent;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.StandardForm;
import org.fierz.kinematics.internal.sum.LazyTable;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Matrix elements for many subprocesses, as an event file or {@code p p > 4j} has them.
 *
 * <p>Subprocesses that differ only by the order of their legs, or by the names of flavours with
 * equal masses and couplings, share one plan; those with equal colour content share one row table.
 * The cache is bounded, gives way when memory runs short, and can be shared by threads.
 *
 * <pre>{@code
 * MatrixElementCache cache = new MatrixElementCache(MatrixElement::builder);
 * double value = cache.get(PartonProcess.parse("g c > g c")).evaluate(momenta);
 * }</pre>
 */
public final class MatrixElementCache {
  private static final int MAX_ELEMENTS = 8192;
  private static final int MAX_PLANS = 512;

  private final Function<PartonProcess, MatrixElement.Builder> choices;
  private final BoundedCache<PartonProcess, MatrixElement> elements =
      new BoundedCache<>(MAX_ELEMENTS);
  private final BoundedCache<List<?>, SquaredSum> sums = new BoundedCache<>(MAX_PLANS);
  private final BoundedCache<ColourContent, RowTable> tables = new BoundedCache<>(MAX_PLANS);
  private final AtomicLong plansMade = new AtomicLong();

  /**
   * An empty cache.
   *
   * @param choices gives a new builder for a process, with the orders, parameters and so on set
   */
  public MatrixElementCache(Function<PartonProcess, MatrixElement.Builder> choices) {
    this.choices = choices;
  }

  /** The matrix element of a process, which takes momenta in that process's own order. */
  public MatrixElement get(PartonProcess process) {
    return elements.get(process, () -> build(choices.apply(process)));
  }

  /** The row table of a process, computed once for each colour content. */
  public RowTable table(PartonProcess process) {
    ColourContent content = process.colourContent();
    return tables.get(content, () -> RowTable.of(content));
  }

  /** How many plans have been made so far. */
  long plansMade() {
    return plansMade.get();
  }

  private MatrixElement build(MatrixElement.Builder builder) {
    SumRequest request = builder.request(this::table);
    StandardForm form = new StandardForm(CurrentGraph.of(request.process(), request.parameters()));
    Relabelling relabelling = new Relabelling(form);
    Helicities helicities =
        request.helicities() == null ? null : relabelling.reorder(request.helicities());
    Method method = builder.method();
    List<?> key =
        Arrays.asList(
            form.key(),
            request.parameters(),
            request.definition(),
            request.orders(),
            helicities,
            request.threads(),
            method);
    SquaredSum shared =
        sums.get(
            key,
            () -> {
              plansMade.incrementAndGet();
              PartonProcess process = form.process();
              boolean fits = request.process().colourContent().equals(process.colourContent());
              return MatrixElement.sum(
                  new SumRequest(
                      process,
                      request.parameters(),
                      fits ? request.rows() : new LazyTable(() -> table(process)),
                      request.definition(),
                      request.orders(),
                      helicities,
                      request.threads()),
                  method);
            });
    return new MatrixElement(request, relabelling.adapt(shared));
  }
}
