/* A host program that checks what libfierz promises it. Its one argument names the check. */
#define _GNU_SOURCE
#include <fenv.h>
#include <fierz.h>
#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define CHECK(condition) check(condition, #condition, __LINE__)
#define TOPS "g g > t t~"

enum { POINTS = 70000, THREADS = 4 };
static double momenta[POINTS][4][4];
static double values[POINTS];

static void check(int holds, const char *condition, int line) {
  if (holds) return;
  fprintf(stderr, "line %d: not %s; last error: %s\n", line, condition, fierz_last_error());
  exit(1);
}

static int error_has(const char *text) { return strstr(fierz_last_error(), text) != NULL; }

static int is_close(double a, double b) { return fabs(a - b) <= 1e-12 * fabs(b); }

static fierz_element *evaluated(void) {
  fierz_element *element = fierz_create(TOPS, NULL);
  CHECK(element != NULL);
  CHECK(fierz_rambo(element, 1000, 1, 0, POINTS, **momenta) == FIERZ_OK);
  CHECK(fierz_evaluate(element, POINTS, **momenta, NULL, NULL, values) == FIERZ_OK);
  return element;
}

static double first_value(const fierz_element *element) {
  double value;
  CHECK(fierz_evaluate(element, 1, **momenta, NULL, NULL, &value) == FIERZ_OK);
  return value;
}

static void errors(void) {
  CHECK(!fierz_create("g g > t x", NULL) && error_has("x"));
  CHECK(!fierz_create(NULL, NULL));
  CHECK(!fierz_create(TOPS, "colours=3") && error_has("colours"));
  CHECK(fierz_evaluate(NULL, 1, **momenta, NULL, NULL, values) == FIERZ_BAD_INPUT);
  fierz_free(NULL);
  fierz_element *element = evaluated();
  CHECK(fierz_legs(element) == 4 && fierz_orders(element) == 1);
  CHECK(fierz_evaluate(element, -1, **momenta, NULL, NULL, values) == FIERZ_BAD_INPUT);
  CHECK(fierz_evaluate(element, 1, NULL, NULL, NULL, values) == FIERZ_BAD_INPUT);
  double last = values[POINTS - 1];
  momenta[POINTS - 2][2][0] = NAN;
  CHECK(fierz_evaluate(element, POINTS, **momenta, NULL, NULL, values) == FIERZ_BAD_POINT);
  CHECK(error_has("point 69999:") && isnan(values[POINTS - 2]));
  CHECK(is_close(values[POINTS - 1], last));
  fierz_free(element);
}

static void colour(void) {
  fierz_element *element = evaluated();
  CHECK(fierz_set_parameter(element, "alpha_s", 0.236) == FIERZ_OK);
  double born = 4 * values[1], pairs[2][4][4], tensor[2][4][4], product[2];
  CHECK(fierz_colour_correlators(element, NULL, 2, **momenta, NULL, NULL, **pairs) == FIERZ_OK);
  CHECK(is_close(pairs[1][0][0], 3 * born) && pairs[1][0][2] == pairs[1][2][0]);
  CHECK(fierz_spin_correlator(element, 1, 0, 2, NULL, 2, **momenta, NULL, **tensor) == FIERZ_OK);
  CHECK(is_close(tensor[1][1][1] + tensor[1][2][2] + tensor[1][3][3], pairs[1][0][2]));
  CHECK(fierz_operator(element, "T1.T3*T2.T2", 2, **momenta, NULL, NULL, product) == FIERZ_OK);
  CHECK(is_close(product[1], 3 * pairs[1][0][2]));
  CHECK(fierz_operator(element, "T1.T5", 2, **momenta, NULL, NULL, product) == FIERZ_BAD_INPUT);
  CHECK(fierz_colour_correlators(element, "lc", 2, **momenta, NULL, NULL, **pairs) == FIERZ_OK);
  CHECK(pairs[1][2][3] == 0 && pairs[1][0][1] < 0);

  int helicities[16][4];
  char name[6];
  double a[2][16][2][2], sum = 0;
  CHECK(fierz_basis_size(element) == 2 && fierz_helicities(element, *helicities) == 16);
  CHECK(helicities[1][2] == -1 && helicities[1][3] == 1);
  CHECK(fierz_basis_element(element, 1, name, sizeof name) == 14 && strcmp(name, "T(a2,") == 0);
  CHECK(fierz_basis_element(element, 2, NULL, 0) == FIERZ_BAD_INPUT);
  CHECK(fierz_amplitudes(element, 2, **momenta, NULL, ***a) == FIERZ_OK);
  for (int k = 0; k < 32; k++) {
    double x = a[1][k / 2][0][k % 2], y = a[1][k / 2][1][k % 2];
    sum += (16 * (x * x + y * y) - 4 * x * y) / 3;
  }
  CHECK(is_close(sum / 256, born));
}

static void parameters(void) {
  fierz_element *element = evaluated();
  CHECK(fierz_set_parameter(element, "alpha_s", 0.236) == FIERZ_OK);
  CHECK(is_close(first_value(element), 4 * values[0]));
  CHECK(fierz_set(element, "aS=0.118; mass(t)=-1") == FIERZ_BAD_INPUT);
  CHECK(fierz_set(element, "orders=lc,full") == FIERZ_BAD_INPUT);
  CHECK(is_close(first_value(element), 4 * values[0]));
  CHECK(fierz_set(element, "mass(t)=100; MT=150") == FIERZ_OK);
  CHECK(fierz_rambo(element, 1000, 1, 0, 1, **momenta) == FIERZ_OK);
  CHECK(is_close(first_value(element), first_value(fierz_create(TOPS, "mass(6)=150;aS=.236"))));
}

static void *evaluate_a_share(void *element) {
  for (int point = 0; point < 2000; point++) {
    double value;
    CHECK(fierz_evaluate(element, 1, *momenta[point], NULL, NULL, &value) == FIERZ_OK);
    CHECK(is_close(value, values[point]));
  }
  CHECK(!*fierz_last_error());
  CHECK(fierz_set(element, "nc=3") == FIERZ_OK);
  CHECK(!fierz_create("of this thread", NULL) && error_has("of this thread"));
  return NULL;
}

static void threads(void) {
  fierz_element *element = evaluated();
  pthread_t workers[THREADS];
  for (int i = 0; i < THREADS; i++) pthread_create(&workers[i], NULL, evaluate_a_share, element);
  for (int i = 0; i < THREADS; i++) pthread_join(workers[i], NULL);
  CHECK(!*fierz_last_error());
}

static void on_signal(int number) { (void)number; }

/* The JVM keeps only the signals of the processor's faults. */
static void surroundings(void) {
  struct sigaction before[32];
  signal(SIGTERM, on_signal);
  signal(SIGUSR2, on_signal);
  for (int number = 1; number < 32; number++) sigaction(number, NULL, &before[number]);
  sigset_t mask;
  sigemptyset(&mask);
  sigaddset(&mask, SIGHUP);
  sigprocmask(SIG_SETMASK, &mask, NULL);
  const int traps = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW;
  feenableexcept(traps);
  int trapped = fegetexcept();
  fierz_element *element = evaluated();
  memset(momenta[0], 0, sizeof momenta[0]);
  CHECK(fierz_evaluate(element, 1, **momenta, NULL, NULL, values) == FIERZ_BAD_POINT);
  CHECK(fegetexcept() == trapped);
  CHECK(strcmp(setlocale(LC_ALL, NULL), "C") == 0);
  sigprocmask(SIG_SETMASK, NULL, &mask);
  for (int number = 1; number < 32; number++) {
    CHECK(sigismember(&mask, number) == (number == SIGHUP));
    if (number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL) continue;
    struct sigaction after;
    sigaction(number, NULL, &after);
    CHECK(after.sa_handler == before[number].sa_handler);
  }
}

static void forks(void) {
  fierz_element *element = evaluated();
  if (fork() == 0) {
    CHECK(fierz_evaluate(element, 1, **momenta, NULL, NULL, values) == FIERZ_FAILURE);
    CHECK(error_has("forked"));
    exit(0);
  }
  int status;
  CHECK(wait(&status) > 0 && status == 0);
  CHECK(is_close(first_value(element), values[0]));
}

static void no_start(void) {
  CHECK(!fierz_create(TOPS, NULL));
  CHECK(!fierz_create(TOPS, NULL));
  puts(fierz_last_error());
}

/* Reads "contract" in the current folder, whose label 1 is the Tree of g g > t t~. */
static void blha(void) {
  evaluated();
  double point[4][5] = {{0}};
  for (int leg = 0; leg < 4; leg++) memcpy(point[leg], momenta[0][leg], sizeof momenta[0][leg]);
  int status, label = 1;
  double result[4], accuracy, scale = 100, coupling = 0.236, zero = 0;
  OLP_EvalSubProcess2(&label, *point, &scale, result, &accuracy);
  CHECK(isnan(result[0]) && isinf(accuracy) && error_has("OLP_Start"));
  OLP_Start("absent", &status);
  CHECK(status == 0 && error_has("absent"));
  OLP_Start("contract", &status);
  CHECK(status == 1);
  OLP_SetParameter("alphas", &coupling, &zero, &status);
  CHECK(status == 1);
  OLP_SetParameter("Nf", &coupling, &zero, &status);
  CHECK(status == 2);
  OLP_EvalSubProcess2(&label, *point, &scale, result, &accuracy);
  CHECK(is_close(result[0], 4 * values[0]) && accuracy < 1e-9);
  double plus[4][2];
  OLP_Polvec(point[0], point[1], *plus);
  CHECK(is_close(plus[1][0], sqrt(0.5)) && is_close(plus[2][1], sqrt(0.5)));
  CHECK(mkdir("below", 0700) == 0 && chdir("below") == 0);
  OLP_PrintParameter("parameters");
  CHECK(access("parameters", R_OK) == 0);
  char name[15], version[15], message[255];
  OLP_Info(name, version, message);
  CHECK(strcmp(name, "Fierz") == 0 && strcmp(version, fierz_version()) == 0);
}

int main(int count, char **arguments) {
  const struct {
    const char *name;
    void (*run)(void);
  } checks[] = {{"errors", errors}, {"parameters", parameters},     {"threads", threads},
                {"forks", forks},   {"surroundings", surroundings}, {"no_start", no_start},
                {"blha", blha},     {"colour", colour}};
  for (size_t i = 0; count == 2 && i < sizeof checks / sizeof *checks; i++) {
    if (strcmp(arguments[1], checks[i].name) == 0) {
      checks[i].run();
      return 0;
    }
  }
  return 2;
}
