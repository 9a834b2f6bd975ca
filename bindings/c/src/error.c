#include "error.h"

#include <stdarg.h>
#include <stdio.h>

#include "fierz.h"

static _Thread_local char message[2048];

int fail(int status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  return status;
}

const char *fierz_last_error(void) { return message; }

const char *fierz_version(void) { return FIERZ_VERSION; }

int fierz_check_extent(const char *array, int found, int needed) {
  if (found == needed) return FIERZ_OK;
  return fail(FIERZ_BAD_INPUT, "%s has an extent of %d where it needs %d", array, found, needed);
}
