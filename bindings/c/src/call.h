/* One call into the Java facade, from any thread. */
#ifndef FIERZ_CALL_H
#define FIERZ_CALL_H

#include <fenv.h>
#include <jni.h>
#include <stdbool.h>
#include <stddef.h>

/* The static methods of org.fierz.bindings.NativeCalls. */
enum method {
  CREATE,
  SET,
  SET_NUMBER,
  NOTES,
  LEGS,
  ORDERS,
  RAMBO,
  QUANTITY,
  RESULTS,
  EVALUATE,
  BASIS_SIZE,
  BASIS_ELEMENT,
  HELICITY_COUNT,
  HELICITIES,
  OLP_ORDER,
  OLP_START,
  OLP_SET,
  OLP_PRINT,
  OLP_LEGS,
  OLP_SIZE,
  OLP_EVALUATE,
  OLP_POLARISATION,
  METHODS
};

struct call {
  JNIEnv *env;
  fenv_t host_arithmetic;
};

/* Starts the JVM and attaches the thread if need be. If it returns true, call_end must follow;
   otherwise it has failed with the reason. */
bool call_begin(struct call *call);

/* Frees the call's Java objects. Returns FIERZ_OK, or fails with the message of an exception. */
int call_end(struct call *call);

/* After an exception these do nothing and give zero, so a caller need only check call_end. */

/* A view of the host's memory, valid during the call; null for null. */
jobject call_buffer(struct call *call, const void *address, size_t bytes);
jobject call_text(struct call *call, const char *text);
jobject call_object(struct call *call, enum method method, ...);
jint call_int(struct call *call, enum method method, ...);
void call_void(struct call *call, enum method method, ...);

/* Fails with a Java string as the message. */
int call_fail(struct call *call, int status, jstring message);

#endif
