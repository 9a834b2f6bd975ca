/* Starts the JVM, and leaves the host program as it was. */
#ifndef FIERZ_START_H
#define FIERZ_START_H

#include <jni.h>

/* Returns the JVM, or null after failing with the reason. A process may call it once. */
JavaVM *start_jvm(void);

#endif
