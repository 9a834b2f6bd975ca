#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "call.h"
#include "error.h"
#include "fierz.h"

enum { OLP_FAILED, OLP_DONE, OLP_IGNORED };

/* Java would write relative to the folder that it started in, which the host may have left. */
static jobject file_name(struct call *call, const char *name, char path[PATH_MAX]) {
  char folder[PATH_MAX];
  bool joined = name && *name && *name != '/' && getcwd(folder, sizeof folder) &&
                snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX;
  return call_text(call, joined ? path : name);
}

static int call_with_files(enum method method, const char *first, const char *second) {
  char paths[2][PATH_MAX];
  struct call call;
  if (!call_begin(&call)) return OLP_FAILED;
  call_void(&call, method, file_name(&call, first, paths[0]), file_name(&call, second, paths[1]));
  return call_end(&call) == FIERZ_OK ? OLP_DONE : OLP_FAILED;
}

void OLP_Order(const char *order, const char *contract, int *status) {
  *status = call_with_files(OLP_ORDER, order, contract);
}

void OLP_Start(const char *contract, int *status) {
  *status = call_with_files(OLP_START, contract, NULL);
}

void OLP_PrintParameter(const char *file) { call_with_files(OLP_PRINT, file, NULL); }

void OLP_Info(char name[15], char version[15], char message[255]) {
  snprintf(name, 15, "Fierz");
  snprintf(version, 15, "%s", fierz_version());
  snprintf(message, 255, "Tree-level matrix elements and their colour and spin correlations");
}

void OLP_SetParameter(const char *name, const double *real, const double *imaginary, int *status) {
  *status = OLP_FAILED;
  struct call call;
  if (!call_begin(&call)) return;
  jint known = call_int(&call, OLP_SET, call_text(&call, name), *real, imaginary ? *imaginary : 0);
  if (call_end(&call) != FIERZ_OK) return;
  *status = known ? OLP_DONE : fail(OLP_IGNORED, "%s is no input of Fierz, and is ignored", name);
}

void OLP_EvalSubProcess2(const int *label, const double *momenta, const double *scale,
                         double *result, double *accuracy) {
  (void)scale; /* A tree depends on it only through alpha_s, which the generator sets. */
  size_t size = 0;
  double error;
  struct call call;
  bool done = call_begin(&call);
  if (done) {
    size_t legs = (size_t)call_int(&call, OLP_LEGS, *label);
    size = (size_t)call_int(&call, OLP_SIZE, *label);
    call_void(&call, OLP_EVALUATE, *label, call_buffer(&call, momenta, 5 * legs * sizeof *momenta),
              call_buffer(&call, result, size * sizeof *result),
              call_buffer(&call, &error, sizeof error));
    done = call_end(&call) == FIERZ_OK;
  }
  for (size_t i = 0; !done && (i == 0 || i < size); i++) result[i] = NAN;
  if (accuracy) *accuracy = done ? error : INFINITY;
}

void OLP_Polvec(const double *momentum, const double *reference, double *polarisation) {
  struct call call;
  bool done = call_begin(&call);
  if (done) {
    call_void(&call, OLP_POLARISATION, call_buffer(&call, momentum, 4 * sizeof *momentum),
              call_buffer(&call, reference, 4 * sizeof *reference),
              call_buffer(&call, polarisation, 8 * sizeof *polarisation));
    done = call_end(&call) == FIERZ_OK;
  }
  for (int i = 0; !done && i < 8; i++) polarisation[i] = NAN;
}
