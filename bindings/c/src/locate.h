/* Finds the JDK, and the files that were installed with this library. */
#ifndef FIERZ_LOCATE_H
#define FIERZ_LOCATE_H

#include <limits.h>

/* Each returns FIERZ_OK, or fails with the reason. */
int locate_libjvm(char path[PATH_MAX]);
int locate_installed(const char *name, char path[PATH_MAX]);

#endif
