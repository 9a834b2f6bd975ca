#include "call.h"

#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "error.h"
#include "fierz.h"
#include "start.h"

#define BUFFER "Ljava/nio/ByteBuffer;"
#define ELEMENT "Lorg/fierz/bindings/ForeignElement;"
#define BATCHES "Lorg/fierz/bindings/ForeignBatches;"
#define STRING "Ljava/lang/String;"

static const struct {
  const char *name;
  const char *signature;
} DECLARED[METHODS] = {
    [CREATE] = {"create", "(" BUFFER BUFFER ")" ELEMENT},
    [SET] = {"set", "(" ELEMENT BUFFER ")V"},
    [SET_NUMBER] = {"setNumber", "(" ELEMENT BUFFER "D)V"},
    [NOTES] = {"notes", "(" ELEMENT ")" STRING},
    [LEGS] = {"legs", "(" ELEMENT ")I"},
    [ORDERS] = {"orders", "(" ELEMENT ")I"},
    [RAMBO] = {"rambo", "(" ELEMENT "DJJ" BUFFER ")V"},
    [QUANTITY] = {"quantity", "(" ELEMENT "I" BUFFER "III)" BATCHES},
    [RESULTS] = {"results", "(" BATCHES ")I"},
    [EVALUATE] = {"evaluate", "(" BATCHES "J" BUFFER BUFFER BUFFER BUFFER BUFFER ")" STRING},
    [BASIS_SIZE] = {"basisSize", "(" ELEMENT ")I"},
    [BASIS_ELEMENT] = {"basisElement", "(" ELEMENT "I" BUFFER ")I"},
    [HELICITY_COUNT] = {"helicityCount", "(" ELEMENT ")I"},
    [HELICITIES] = {"helicities", "(" ELEMENT BUFFER ")V"},
    [OLP_ORDER] = {"olpOrder", "(" BUFFER BUFFER ")V"},
    [OLP_START] = {"olpStart", "(" BUFFER ")V"},
    [OLP_SET] = {"olpSet", "(" BUFFER "DD)I"},
    [OLP_PRINT] = {"olpPrint", "(" BUFFER ")V"},
    [OLP_LEGS] = {"olpLegs", "(I)I"},
    [OLP_SIZE] = {"olpSize", "(I)I"},
    [OLP_EVALUATE] = {"olpEvaluate", "(I" BUFFER BUFFER BUFFER ")V"},
    [OLP_POLARISATION] = {"olpPolarisation", "(" BUFFER BUFFER BUFFER ")V"},
};

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_key_t attachment;
static bool is_forked;
static char start_failure[2048];
static JavaVM *jvm;
static jclass facade;
static jclass bad_input;
static jmethodID describe;
static jmethodID methods[METHODS];

static void note_fork(void) { is_forked = true; }

static void detach(void *attached) {
  (void)attached;
  if (!is_forked) (*jvm)->DetachCurrentThread(jvm);
}

/* As a daemon, until the thread ends. Attaching changes the thread's signal mask: all of it is put
   back but the processor's faults, without which no Java code runs. */
static JNIEnv *attach(void) {
  void *env;
  if ((*jvm)->GetEnv(jvm, &env, JNI_VERSION_1_8) == JNI_OK) return env;
  sigset_t mask;
  pthread_sigmask(SIG_SETMASK, NULL, &mask);
  if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, &env, NULL) != JNI_OK) {
    fail(FIERZ_FAILURE, "this thread cannot join the JVM; it may lack memory or stack");
    return NULL;
  }
  sigdelset(&mask, SIGSEGV);
  sigdelset(&mask, SIGBUS);
  sigdelset(&mask, SIGFPE);
  sigdelset(&mask, SIGILL);
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  pthread_setspecific(attachment, env);
  return env;
}

static jclass find_class(JNIEnv *env, const char *name) {
  jclass found = (*env)->FindClass(env, name);
  return (*env)->ExceptionCheck(env) ? NULL : (*env)->NewGlobalRef(env, found);
}

static bool find_facade(JNIEnv *env) {
  bool found = (facade = find_class(env, "org/fierz/bindings/NativeCalls")) &&
               (bad_input = find_class(env, "org/fierz/InvalidInputException")) &&
               (describe = (*env)->GetStaticMethodID(env, facade, "describe",
                                                     "(Ljava/lang/Throwable;)" STRING));
  for (int i = 0; found && i < METHODS; i++) {
    methods[i] = (*env)->GetStaticMethodID(env, facade, DECLARED[i].name, DECLARED[i].signature);
    found = methods[i] != NULL;
  }
  if (!found) {
    (*env)->ExceptionClear(env);
    fail(FIERZ_FAILURE,
         "the JVM cannot load Fierz " FIERZ_VERSION ": it must be of version 17 or later and, if"
         " the program started it, have the installed bindings jar on its class path");
  }
  return found;
}

static void start(void) {
  pthread_atfork(NULL, NULL, note_fork);
  pthread_key_create(&attachment, detach);
  jvm = start_jvm();
  JNIEnv *env = jvm ? attach() : NULL;
  if (!env || !find_facade(env)) {
    snprintf(start_failure, sizeof start_failure, "%s", fierz_last_error());
  }
}

static JNIEnv *enter_jvm(void) {
  /* The child has none of the JVM's threads, and would hang at its first garbage collection. */
  if (is_forked) {
    fail(FIERZ_FAILURE,
         "this process was forked after Fierz had started, and a JVM does not survive that;"
         " fork before the first call, or use threads");
    return NULL;
  }
  pthread_once(&once, start);
  if (*start_failure) {
    fail(FIERZ_FAILURE, "%s", start_failure);
    return NULL;
  }
  JNIEnv *env = attach();
  if (env && (*env)->PushLocalFrame(env, 16) != JNI_OK) {
    (*env)->ExceptionClear(env);
    fail(FIERZ_FAILURE, "the JVM is out of memory");
    return NULL;
  }
  return env;
}

bool call_begin(struct call *call) {
  fegetenv(&call->host_arithmetic);
  fesetenv(FE_DFL_ENV);
  call->env = enter_jvm();
  if (!call->env) fesetenv(&call->host_arithmetic);
  return call->env != NULL;
}

static bool has_failed(const struct call *call) { return (*call->env)->ExceptionCheck(call->env); }

int call_fail(struct call *call, int status, jstring message) {
  JNIEnv *env = call->env;
  const char *text = has_failed(call) ? NULL : (*env)->GetStringUTFChars(env, message, NULL);
  fail(status, "%s", text ? text : "the JVM is out of memory");
  if (text) (*env)->ReleaseStringUTFChars(env, message, text);
  (*env)->ExceptionClear(env);
  return status;
}

int call_end(struct call *call) {
  JNIEnv *env = call->env;
  int status = FIERZ_OK;
  if (has_failed(call)) {
    jthrowable thrown = (*env)->ExceptionOccurred(env);
    (*env)->ExceptionClear(env);
    status = (*env)->IsInstanceOf(env, thrown, bad_input) ? FIERZ_BAD_INPUT : FIERZ_FAILURE;
    call_fail(call, status, (*env)->CallStaticObjectMethod(env, facade, describe, thrown));
  }
  (*env)->PopLocalFrame(env, NULL);
  fesetenv(&call->host_arithmetic);
  return status;
}

jobject call_buffer(struct call *call, const void *address, size_t bytes) {
  if (!address || has_failed(call)) return NULL;
  return (*call->env)->NewDirectByteBuffer(call->env, (void *)address, (jlong)bytes);
}

jobject call_text(struct call *call, const char *text) {
  return text ? call_buffer(call, text, strlen(text)) : call_buffer(call, "", 0);
}

jobject call_object(struct call *call, enum method method, ...) {
  if (has_failed(call)) return NULL;
  va_list arguments;
  va_start(arguments, method);
  jobject result =
      (*call->env)->CallStaticObjectMethodV(call->env, facade, methods[method], arguments);
  va_end(arguments);
  return has_failed(call) ? NULL : result;
}

jint call_int(struct call *call, enum method method, ...) {
  if (has_failed(call)) return 0;
  va_list arguments;
  va_start(arguments, method);
  jint result = (*call->env)->CallStaticIntMethodV(call->env, facade, methods[method], arguments);
  va_end(arguments);
  return has_failed(call) ? 0 : result;
}

void call_void(struct call *call, enum method method, ...) {
  if (has_failed(call)) return;
  va_list arguments;
  va_start(arguments, method);
  (*call->env)->CallStaticVoidMethodV(call->env, facade, methods[method], arguments);
  va_end(arguments);
}
