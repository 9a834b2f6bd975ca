#include "start.h"

#include <dlfcn.h>
#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "error.h"
#include "fierz.h"
#include "locate.h"

enum { MAX_OPTIONS = 128, STACK_BYTES = 8 << 20 };

/* What the caller and the thread that starts the JVM share. */
static struct {
  jint (*create)(JavaVM **, void **, void *);
  JavaVMInitArgs arguments;
  JavaVM *jvm;
  bool ended;
  pthread_mutex_t lock;
  pthread_cond_t has_ended;
} attempt = {.lock = PTHREAD_MUTEX_INITIALIZER, .has_ended = PTHREAD_COND_INITIALIZER};

static _Thread_local bool is_starting;

static void end_attempt(JavaVM *jvm) {
  pthread_mutex_lock(&attempt.lock);
  attempt.jvm = jvm;
  attempt.ended = true;
  pthread_cond_signal(&attempt.has_ended);
  pthread_mutex_unlock(&attempt.lock);
}

/* A JVM that cannot start, say for lack of memory, calls a hook and then ends the process. So it
   starts on a thread of its own, which the hook never lets go. */
static void on_abort(void) {
  if (!is_starting) return;
  end_attempt(NULL);
  for (;;) pause();
}

static void on_jvm_exit(jint status) {
  (void)status;
  on_abort();
}

static void *create_jvm(void *unused) {
  /* The JVM's threads inherit this, and must not trap on overflow as a Fortran host may. */
  fesetenv(FE_DFL_ENV);
  JavaVM *jvm = NULL;
  void *env;
  is_starting = true;
  bool created = attempt.create(&jvm, &env, &attempt.arguments) == JNI_OK;
  is_starting = false;
  if (created) (*jvm)->DetachCurrentThread(jvm);
  end_attempt(created ? jvm : NULL);
  return unused;
}

/* The JVM's threads inherit a full signal mask, so that the host's signals go to the host. */
static void run_attempt(void) {
  sigset_t all;
  sigset_t mask;
  sigfillset(&all);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread;
  pthread_sigmask(SIG_SETMASK, &all, &mask);
  bool running = pthread_create(&thread, &attributes, create_jvm, NULL) == 0;
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  pthread_attr_destroy(&attributes);
  pthread_mutex_lock(&attempt.lock);
  while (running && !attempt.ended) pthread_cond_wait(&attempt.has_ended, &attempt.lock);
  pthread_mutex_unlock(&attempt.lock);
}

/* The JVM sets the locale, and takes these signals although Fierz needs none of them. It keeps
   the processor's faults, such as SIGSEGV, and passes on those that are not its own. */
static void run_attempt_and_restore_host(void) {
  enum { SIGNALS = 3 };
  const int signals[SIGNALS] = {SIGPIPE, SIGXFSZ, SIGUSR2};
  struct sigaction actions[SIGNALS];
  for (int i = 0; i < SIGNALS; i++) sigaction(signals[i], NULL, &actions[i]);
  char *locale = strdup(setlocale(LC_ALL, NULL));
  run_attempt();
  if (locale) setlocale(LC_ALL, locale);
  free(locale);
  for (int i = 0; i < SIGNALS; i++) sigaction(signals[i], &actions[i], NULL);
}

/* The JVM announces the Vector API on standard error, and has no switch against it. So that
   stream is caught for the moment: the rest is passed on, or else is the reason for a failure. */
static JavaVM *run_attempt_quietly(const char *libjvm) {
  fflush(stderr);
  int real = dup(STDERR_FILENO);
  FILE *caught = real < 0 ? NULL : tmpfile();
  if (caught) dup2(fileno(caught), STDERR_FILENO);
  run_attempt_and_restore_host();
  char reason[1024] = "";
  if (caught) {
    fflush(stderr);
    dup2(real, STDERR_FILENO);
    rewind(caught);
    for (char line[512]; fgets(line, sizeof line, caught);) {
      if (strstr(line, "WARNING: Using incubator modules")) continue;
      if (attempt.jvm) {
        fputs(line, stderr);
      } else {
        size_t used = strlen(reason);
        snprintf(reason + used, sizeof reason - used, "; %.*s", (int)strcspn(line, "\n"), line);
      }
    }
    fclose(caught);
  }
  if (real >= 0) close(real);
  if (!attempt.jvm) {
    fail(FIERZ_FAILURE, "the JVM %s did not start (Fierz needs version 17 or later)%s", libjvm,
         reason);
  }
  return attempt.jvm;
}

static void add_option(const char *text, void (*hook)(void)) {
  JavaVMOption *option = &attempt.arguments.options[attempt.arguments.nOptions++];
  option->optionString = (char *)text;
  memcpy(&option->extraInfo, &hook, sizeof hook);
}

static bool chooses_collector(const char *variable) {
  const char *flags = getenv(variable);
  for (; flags && (flags = strstr(flags, "-XX:+Use")); flags++) {
    if (strncmp(flags + strcspn(flags, " \t\n") - 2, "GC", 2) == 0) return true;
  }
  return false;
}

/* The JVM may keep these strings, so they are static. */
static int choose_options(void) {
  static JavaVMOption options[MAX_OPTIONS];
  static char class_path[PATH_MAX + 32];
  static char options_file[PATH_MAX + 32];
  static char *user_flags;
  char path[PATH_MAX];
  if (locate_installed("lib/bindings-" FIERZ_VERSION ".jar", path)) return FIERZ_FAILURE;
  snprintf(class_path, sizeof class_path, "-Djava.class.path=%s", path);
  if (locate_installed("jvm.options", path)) return FIERZ_FAILURE;
  snprintf(options_file, sizeof options_file, "-XX:VMOptionsFile=%s", path);

  attempt.arguments = (JavaVMInitArgs){.version = JNI_VERSION_1_8, .options = options};
  add_option("abort", on_abort);
  add_option("exit", (void (*)(void))on_jvm_exit);
  add_option("-XX:+DisplayVMOutputToStderr", NULL);
  add_option(options_file, NULL);
  add_option(class_path, NULL);
  if (!chooses_collector("JAVA_OPTS") && !chooses_collector("JAVA_TOOL_OPTIONS")) {
    add_option("-XX:+UseSerialGC", NULL);
  }
  user_flags = getenv("JAVA_OPTS") ? strdup(getenv("JAVA_OPTS")) : NULL;
  for (char *rest = user_flags, *flag; (flag = strsep(&rest, " \t\n"));) {
    if (attempt.arguments.nOptions == MAX_OPTIONS) {
      return fail(FIERZ_FAILURE, "JAVA_OPTS has too many flags; give at most 100");
    }
    if (*flag) add_option(flag, NULL);
  }
  return FIERZ_OK;
}

JavaVM *start_jvm(void) {
  char libjvm[PATH_MAX];
  if (locate_libjvm(libjvm) || choose_options()) return NULL;
  void *library = dlopen(libjvm, RTLD_NOW | RTLD_GLOBAL);
  void *create = library ? dlsym(library, "JNI_CreateJavaVM") : NULL;
  void *list = create ? dlsym(library, "JNI_GetCreatedJavaVMs") : NULL;
  if (!list) {
    fail(FIERZ_FAILURE, "cannot load the JVM: %s", dlerror());
    return NULL;
  }
  /* ISO C has no cast from an object's pointer to a function's. */
  jint (*list_jvms)(JavaVM **, jsize, jsize *);
  memcpy(&list_jvms, &list, sizeof list);
  memcpy(&attempt.create, &create, sizeof create);
  JavaVM *running;
  jsize count = 0;
  if (list_jvms(&running, 1, &count) == JNI_OK && count > 0) return running;
  return run_attempt_quietly(libjvm);
}
