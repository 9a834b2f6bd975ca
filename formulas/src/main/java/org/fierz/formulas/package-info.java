/**
 * Each formula of the fast method, stated once. The build of {@code kinematics} runs {@link
 * org.fierz.formulas.KernelSources}, which writes a scalar and a vector kernel for each, with the
 * same operations in the same order. Nothing here is needed at run time.
 *
 * <p>Kernels work on <em>slots</em>. A slot holds one real number for each lane, and a complex
 * number takes two, the real part first. A <em>source</em> is a current before its propagator: the
 * derivative of a vertex by its open leg, so that its plain dot product with a current is an
 * amplitude. The factors i of a vertex and a propagator are multiplied out, so a current is -N/D
 * times its source.
 */
@NullMarked
package org.fierz.formulas;

import org.jspecify.annotations.NullMarked;
