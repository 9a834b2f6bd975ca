/* Fierz for C and C++: squared tree-level matrix elements, and the BLHA2 interface.
 *
 * The first call starts a Java virtual machine inside the program, from JAVA_HOME or else the
 * `java` on the PATH. Any thread may call any function. No function ends the program.
 *
 * Momenta are E, px, py, pz in GeV, in the order of the process. Values are summed over colours
 * and helicities, averaged over those of the initial state, and divided by the factorials for
 * identical final particles, as in MadGraph. */
#ifndef FIERZ_H
#define FIERZ_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

/* Below zero is an error, and above zero a warning. fierz_last_error explains both. */
enum fierz_status {
  FIERZ_FAILURE = -3,   /* no JVM, no memory, a forked process, or a fault in Fierz */
  FIERZ_BAD_INPUT = -2, /* nothing was done */
  FIERZ_BAD_POINT = -1, /* some points are unphysical or on a pole; they alone have NaN */
  FIERZ_OK = 0,
  FIERZ_MOVED = 1,    /* some momenta had only about six digits, and were moved on shell */
  FIERZ_IMPRECISE = 2 /* some points fix fewer than three digits of their values */
};

typedef struct fierz_element fierz_element;

/* The message of this thread's last error or warning, until its next one. */
const char *fierz_last_error(void);

const char *fierz_version(void);

/* Sets up a process such as "g g > t t~ g"; null on an error. The settings, which may be null,
 * are like "orders=lc,full; alpha_s=0.13; mass(t)=172.5". After a success, fierz_last_error has
 * any remarks on the parameter card, or is empty. */
fierz_element *fierz_create(const char *process, const char *settings);

/* Change settings other than the orders. On an error the element stays as it was. */
int fierz_set(fierz_element *element, const char *settings);
int fierz_set_parameter(fierz_element *element, const char *name, double value);

/* The numbers of legs and of colour orders; FIERZ_BAD_INPUT for null. */
int fierz_legs(const fierz_element *element);
int fierz_orders(const fierz_element *element);

/* Writes the RAMBO points first, first + 1, ... of a seed into momenta[point][leg][4]. */
int fierz_rambo(const fierz_element *element, double energy, int64_t seed, int64_t first,
                int points, double *momenta);

/* Evaluates momenta[point][leg][4] into values[point][order]. The arrays alpha_s[point] and
 * helicities[point][leg] (-1, 0 or 1) may be null, for the element's own settings. */
int fierz_evaluate(const fierz_element *element, int points, const double *momenta,
                   const double *alpha_s, const int *helicities, double *values);

/* The next four take points as fierz_evaluate does, and are set up at their first call. Legs count
 * from 0, and all are taken as outgoing. An order is a name such as "nlc", or null for
 * the element's highest. */

/* <M|T_i.T_j|M> into values[point][i][j], with zeros for a leg without colour. */
int fierz_colour_correlators(const fierz_element *element, const char *order, int points,
                             const double *momenta, const double *alpha_s, const int *helicities,
                             double *values);

/* Re M^mu M^nu* of a gluon or photon into values[point][mu][nu], with upper indices. T_i.T_j stands
 * between the amplitudes, unless i and j are both -1. */
int fierz_spin_correlator(const fierz_element *element, int leg, int i, int j, const char *order,
                          int points, const double *momenta, const double *alpha_s, double *values);

/* Re <M|O|M> into values[point], for a text such as "T1.T3*T1.T4", whose legs count from 1. */
int fierz_operator(const fierz_element *element, const char *text, int points,
                   const double *momenta, const double *alpha_s, const int *helicities,
                   double *values);

/* The amplitudes with their couplings, as vectors in the basis of `fierz matrix`, into
 * values[point][helicities][basis element][real, imaginary]. Nothing is averaged. */
int fierz_amplitudes(const fierz_element *element, int points, const double *momenta,
                     const double *alpha_s, double *values);

/* The axes of the amplitudes. Each returns a number, or an error status. */
int fierz_basis_size(const fierz_element *element);

/* Writes an element such as "T(a1,a2;i3,i4)" as snprintf would, and returns its length. */
int fierz_basis_element(const fierz_element *element, int index, char *name, int size);

/* Returns how many there are, and unless the array is null writes helicities[which][leg]. */
int fierz_helicities(const fierz_element *element, int *helicities);

/* Null is allowed. No other thread may be using the element. */
void fierz_free(fierz_element *element);

/* The Binoth Les Houches Accord, version 2 (arXiv:1308.3462). A status is 1 for success and 0 for
 * failure, which fierz_last_error explains. */

/* Answers an order file. If anything is declined, the contract says why and the status is 0. */
void OLP_Order(const char *order, const char *contract, int *status);

void OLP_Start(const char *contract, int *status);

void OLP_Info(char name[15], char version[15], char message[255]);

/* The status is 2 for a parameter that Fierz does not have, and so ignores. */
void OLP_SetParameter(const char *name, const double *real, const double *imaginary, int *status);

void OLP_PrintParameter(const char *file);

/* momenta[leg][5] is E, px, py, pz and the mass. For n legs, counted from 0, the result has
 *   Tree:   4 numbers, with the value both first and last;
 *   ccTree: n(n-1)/2, with <M|T_i.T_j|M> at [i + j(j-1)/2] for i < j;
 *   scTree: 2n^2, with <M,i-|T_i.T_j|M,i+> at [2i + 2nj] and its imaginary part next.
 * The accuracy is an estimate of the relative error; on a failure it is infinite, and the result
 * is NaN. */
void OLP_EvalSubProcess2(const int *label, const double *momenta, const double *scale,
                         double *result, double *accuracy);

/* A gluon's eps+ with the phase of scTree, transverse to the reference, as [mu][real, imaginary]. */
void OLP_Polvec(const double *momentum, const double *reference, double *polarisation);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
