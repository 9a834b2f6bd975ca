/**
 * Checks of the amplitudes and the colour tables against classic analytic results. The analytic
 * side is written from spinor products and invariants, and shares no code with either method.
 *
 * <p>Helicities here are those of legs taken as outgoing. With Tr(t^a t^b) = 1/2 an amplitude has a
 * factor sqrt(2) for each gluon over its usual form, in which Tr(T^a T^b) = 1.
 */
@NullMarked
package org.fierz.studies.verify;

import org.jspecify.annotations.NullMarked;
