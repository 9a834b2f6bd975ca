#include <stdlib.h>

#include "call.h"
#include "error.h"
#include "fierz.h"

/* A Java buffer holds under 2^31 bytes, so a batch goes over in slices. */
enum { SLICE = 1 << 16, MOST_RESULTS = 1 << 26 };

struct fierz_element {
  jobject java;
  size_t legs;
  size_t orders;
};

fierz_element *fierz_create(const char *process, const char *settings) {
  struct call call;
  if (!call_begin(&call)) return NULL;
  jobject java = call_object(&call, CREATE, call_text(&call, process), call_text(&call, settings));
  jobject notes = call_object(&call, NOTES, java);
  if (notes) call_fail(&call, FIERZ_OK, notes);
  size_t legs = (size_t)call_int(&call, LEGS, java);
  size_t orders = (size_t)call_int(&call, ORDERS, java);
  fierz_element *element = orders > 0 ? malloc(sizeof *element) : NULL;
  if (element) *element = (fierz_element){(*call.env)->NewGlobalRef(call.env, java), legs, orders};
  if (call_end(&call) == FIERZ_OK && !element) fail(FIERZ_FAILURE, "out of memory");
  return element;
}

void fierz_free(fierz_element *element) {
  struct call call;
  if (element && call_begin(&call)) {
    (*call.env)->DeleteGlobalRef(call.env, element->java);
    call_end(&call);
  }
  free(element);
}

static int no_element(void) { return fail(FIERZ_BAD_INPUT, "the element is null"); }

int fierz_legs(const fierz_element *element) { return element ? (int)element->legs : no_element(); }

int fierz_orders(const fierz_element *element) {
  return element ? (int)element->orders : no_element();
}

int fierz_set(fierz_element *element, const char *settings) {
  if (!element) return no_element();
  struct call call;
  if (!call_begin(&call)) return FIERZ_FAILURE;
  call_void(&call, SET, element->java, call_text(&call, settings));
  return call_end(&call);
}

int fierz_set_parameter(fierz_element *element, const char *name, double value) {
  if (!element) return no_element();
  struct call call;
  if (!call_begin(&call)) return FIERZ_FAILURE;
  call_void(&call, SET_NUMBER, element->java, call_text(&call, name), value);
  return call_end(&call);
}

static int check_batch(const fierz_element *element, int points, bool has_arrays) {
  if (!element) return no_element();
  if (points < 0) return fail(FIERZ_BAD_INPUT, "a batch cannot have %d points", points);
  if (points > 0 && !has_arrays) return fail(FIERZ_BAD_INPUT, "the momenta or values are null");
  return FIERZ_OK;
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

/* So many points from `start` on, in an array with `bytes` for each point. */
static jobject slice(struct call *call, const void *array, size_t bytes, size_t start,
                     size_t count) {
  return array ? call_buffer(call, (const char *)array + start * bytes, count * bytes) : NULL;
}

int fierz_rambo(const fierz_element *element, double energy, int64_t seed, int64_t first,
                int points, double *momenta) {
  int status = check_batch(element, points, momenta);
  for (size_t start = 0; status == FIERZ_OK && start < (size_t)points; start += SLICE) {
    struct call call;
    if (!call_begin(&call)) return FIERZ_FAILURE;
    call_void(&call, RAMBO, element->java, energy, (jlong)seed, (jlong)first + (jlong)start,
              slice(&call, momenta, 4 * element->legs * sizeof *momenta, start,
                    least(SLICE, (size_t)points - start)));
    status = call_end(&call);
  }
  return status;
}

/* The arguments of NativeCalls.quantity. */
struct quantity {
  enum { SQUARED, COLOUR, SPIN, OPERATOR, AMPLITUDES } kind;
  const char *text;
  int leg, i, j;
};

static int evaluate(const fierz_element *element, struct quantity wanted, int points,
                    const double *momenta, const double *alpha_s, const int *helicities,
                    double *values) {
  int worst = check_batch(element, points, momenta && values);
  if (worst != FIERZ_OK) return worst;
  for (size_t start = 0, count; start < (size_t)points; start += count) {
    struct call call;
    if (!call_begin(&call)) return FIERZ_FAILURE;
    jobject batches = call_object(&call, QUANTITY, element->java, (jint)wanted.kind,
                                  wanted.text ? call_text(&call, wanted.text) : NULL, wanted.leg,
                                  wanted.i, wanted.j);
    size_t results =
        wanted.kind == SQUARED ? element->orders : (size_t)call_int(&call, RESULTS, batches);
    count = least(least(SLICE, 1 + MOST_RESULTS / (1 + results)), (size_t)points - start);
    int status = FIERZ_OK;
    jobject remark =
        call_object(&call, EVALUATE, batches, (jlong)start,
                    slice(&call, momenta, 4 * element->legs * sizeof *momenta, start, count),
                    slice(&call, alpha_s, sizeof *alpha_s, start, count),
                    slice(&call, helicities, element->legs * sizeof *helicities, start, count),
                    slice(&call, values, results * sizeof *values, start, count),
                    call_buffer(&call, &status, sizeof status));
    if (remark && worst != FIERZ_BAD_POINT && (status == FIERZ_BAD_POINT || status > worst)) {
      worst = call_fail(&call, status, remark);
    }
    status = call_end(&call);
    if (status != FIERZ_OK) return status;
  }
  return worst;
}

int fierz_evaluate(const fierz_element *element, int points, const double *momenta,
                   const double *alpha_s, const int *helicities, double *values) {
  struct quantity wanted = {.kind = SQUARED};
  return evaluate(element, wanted, points, momenta, alpha_s, helicities, values);
}

int fierz_colour_correlators(const fierz_element *element, const char *order, int points,
                             const double *momenta, const double *alpha_s, const int *helicities,
                             double *values) {
  struct quantity wanted = {.kind = COLOUR, .text = order};
  return evaluate(element, wanted, points, momenta, alpha_s, helicities, values);
}

int fierz_spin_correlator(const fierz_element *element, int leg, int i, int j, const char *order,
                          int points, const double *momenta, const double *alpha_s,
                          double *values) {
  struct quantity wanted = {SPIN, order, leg, i, j};
  return evaluate(element, wanted, points, momenta, alpha_s, NULL, values);
}

int fierz_operator(const fierz_element *element, const char *text, int points,
                   const double *momenta, const double *alpha_s, const int *helicities,
                   double *values) {
  struct quantity wanted = {.kind = OPERATOR, .text = text};
  return evaluate(element, wanted, points, momenta, alpha_s, helicities, values);
}

int fierz_amplitudes(const fierz_element *element, int points, const double *momenta,
                     const double *alpha_s, double *values) {
  struct quantity wanted = {.kind = AMPLITUDES};
  return evaluate(element, wanted, points, momenta, alpha_s, NULL, values);
}

/* The result of a call, or the status of its error. */
static int number_or_error(struct call *call, int number) {
  int status = call_end(call);
  return status == FIERZ_OK ? number : status;
}

int fierz_basis_size(const fierz_element *element) {
  if (!element) return no_element();
  struct call call;
  if (!call_begin(&call)) return FIERZ_FAILURE;
  return number_or_error(&call, call_int(&call, BASIS_SIZE, element->java));
}

int fierz_basis_element(const fierz_element *element, int index, char *name, int size) {
  if (!element) return no_element();
  struct call call;
  if (!call_begin(&call)) return FIERZ_FAILURE;
  jobject room = size > 0 ? call_buffer(&call, name, (size_t)size) : NULL;
  return number_or_error(&call, call_int(&call, BASIS_ELEMENT, element->java, index, room));
}

int fierz_helicities(const fierz_element *element, int *helicities) {
  if (!element) return no_element();
  struct call call;
  if (!call_begin(&call)) return FIERZ_FAILURE;
  int count = call_int(&call, HELICITY_COUNT, element->java);
  if (helicities) {
    call_void(&call, HELICITIES, element->java,
              slice(&call, helicities, element->legs * sizeof *helicities, 0, (size_t)count));
  }
  return number_or_error(&call, count);
}
