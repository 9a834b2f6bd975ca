package org.fierz.formulas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fierz.formulas.KernelText.Lowering;

/** Writes the list of operations and their kernels as Java source. */
public final class KernelSources {
  private static final String PACKAGE = "org.fierz.kinematics.internal.fast.kernel";

  private static final String OPERATION =
      """
      package %s;

      /** What an instruction can do. Written by the build from the module formulas. */
      @javax.annotation.processing.Generated("org.fierz.formulas")
      public enum Operation {
      %s  ;

        /** The whole numbers in the header. */
        public final int headerLength;

        /** The whole numbers in an entry. */
        public final int entryLength;

        /** The multiplications for an entry. */
        public final int multiplications;

        /** About the half cycles for an entry. */
        public final int time;

        /** The same for an entry that brings its own header; 0 if it has no such kernel. */
        public final int packedTime;

        Operation(int headerLength, int entryLength, int multiplications, int time, int packedTime) {
          this.headerLength = headerLength;
          this.entryLength = entryLength;
          this.multiplications = multiplications;
          this.time = time;
          this.packedTime = packedTime;
        }
      }
      """;

  private static final String SCALAR =
      """
      package %1$s;

      import static %1$s.Arithmetic.fma;

      /** The kernels on one lane. Written by the build from the module formulas. */
      @javax.annotation.processing.Generated("org.fierz.formulas")
      @SuppressWarnings("all")
      final class ScalarKernels extends Kernels {
        ScalarKernels() {
          super(1, 0);
        }
      """;

  private static final String VECTOR =
      """
      package %1$s.vector;

      import static jdk.incubator.vector.DoubleVector.broadcast;
      import static jdk.incubator.vector.DoubleVector.fromArray;
      import static %1$s.vector.Lanes.L;
      import static %1$s.vector.Lanes.ORIGIN;
      import static %1$s.vector.Lanes.S;
      import static %1$s.vector.Lanes.SLOT;

      import %1$s.Kernel;
      import %1$s.Kernels;

      /** The kernels on the widest vectors. Written by the build from the module formulas. */
      @javax.annotation.processing.Generated("org.fierz.formulas")
      @SuppressWarnings("all")
      public final class VectorKernels extends Kernels {
        public VectorKernels() {
          super(L, ORIGIN);
        }
      """;

  private static final String DOUBLE_DOUBLE =
      """
      package %1$s;

      import static %1$s.DoubleDoubles.load;
      import static %1$s.DoubleDoubles.store;

      import org.apache.commons.numbers.core.DD;

      /** The kernels on one double-double number. Written by the build from the module formulas. */
      @javax.annotation.processing.Generated("org.fierz.formulas")
      @SuppressWarnings("all")
      final class DoubleDoubleKernels extends Kernels {
        DoubleDoubleKernels() {
          super(2, 0);
        }
      """;

  private KernelSources() {}

  /** Takes the folder for generated sources. */
  public static void main(String[] arguments) throws IOException {
    List<Formula> formulas = new ArrayList<>(Lines.all());
    formulas.addAll(VertexFormulas.all());
    formulas.addAll(Propagators.all());
    formulas.addAll(ClosingFormulas.all());
    formulas.addAll(ColourSums.all());
    Path folder = Path.of(arguments[0], PACKAGE.split("\\.", -1));
    write(folder.resolve("Operation.java"), operations(formulas));
    write(folder.resolve("ScalarKernels.java"), kernels(SCALAR, formulas, Lowering.SCALAR));
    write(
        folder.resolve("DoubleDoubleKernels.java"),
        kernels(DOUBLE_DOUBLE, formulas, Lowering.DOUBLE_DOUBLE));
    write(folder.resolve("vector/VectorKernels.java"), kernels(VECTOR, formulas, Lowering.VECTOR));
  }

  private static String operations(List<Formula> formulas) {
    StringBuilder constants = new StringBuilder();
    for (Formula formula : formulas) {
      KernelText text = new KernelText(formula, Lowering.SCALAR, false);
      constants.append(
          String.format(
              Locale.ROOT,
              "  /** %s */\n  %s(%d, %d, %d, %d, %d),\n",
              formula.description,
              formula.name,
              formula.headerLength,
              formula.entryLength,
              text.multiplications(),
              text.time(),
              formula.isPackable() ? new KernelText(formula, Lowering.SCALAR, true).time() : 0));
    }
    return OPERATION.formatted(PACKAGE, constants);
  }

  private static String kernels(String opening, List<Formula> formulas, Lowering lowering) {
    StringBuilder out = new StringBuilder(opening.formatted(PACKAGE));
    out.append("\n  @Override\n  protected Object create(int number) {\n");
    out.append("    switch (number) {\n");
    StringBuilder classes = new StringBuilder();
    for (int number = 0; number < 2 * formulas.size(); number++) {
      Formula formula = formulas.get(number / 2);
      boolean packed = number % 2 == 1;
      if (!packed || formula.isPackable()) {
        KernelText text = new KernelText(formula, lowering, packed);
        out.append("      case " + number + ": return new " + text.name() + "();\n");
        classes.append('\n').append(text.source());
      }
    }
    out.append("      default: throw new IllegalArgumentException();\n    }\n  }\n")
        .append(classes);
    return out.append("}\n").toString();
  }

  /** Leaves a file alone if it would not change, so that nothing is compiled again. */
  private static void write(Path file, String source) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }
}
