#include "locate.h"

#include <dlfcn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "error.h"
#include "fierz.h"

static char library[PATH_MAX];

/* At load time, since the loader may have used a relative name and the host may change folder. */
__attribute__((constructor)) static void locate_library(void) {
  Dl_info info;
  if (!dladdr(library, &info) || !realpath(info.dli_fname, library)) library[0] = '\0';
}

/* Joins the first `length` bytes of a folder and a name, and tells whether that can be read. */
static bool join(char path[PATH_MAX], const char *folder, size_t length, const char *name) {
  return snprintf(path, PATH_MAX, "%.*s/%s", (int)length, folder, name) < PATH_MAX &&
         access(path, R_OK) == 0;
}

static bool beside(char path[PATH_MAX], const char *file, const char *name) {
  const char *slash = strrchr(file, '/');
  return slash && join(path, file, (size_t)(slash - file), name);
}

int locate_installed(const char *name, char path[PATH_MAX]) {
  char relative[PATH_MAX];
  snprintf(relative, sizeof relative, "%s/%s", FIERZ_DATA_FROM_LIBRARY, name);
  if (beside(path, library, relative)) return FIERZ_OK;
  return fail(FIERZ_FAILURE, "cannot read %s, which is installed with %s; install it again", path,
              library);
}

#ifdef __APPLE__
#define LIBJVM "lib/server/libjvm.dylib"
#else
#define LIBJVM "lib/server/libjvm.so"
#endif

static bool on_path(char path[PATH_MAX]) {
  for (const char *folder = getenv("PATH"); folder && *folder;) {
    size_t length = strcspn(folder, ":");
    char link[PATH_MAX];
    char java[PATH_MAX];
    if (join(link, folder, length, "java") && realpath(link, java) &&
        beside(path, java, "../" LIBJVM)) {
      return true;
    }
    folder += length + (folder[length] == ':');
  }
  return false;
}

int locate_libjvm(char path[PATH_MAX]) {
  const char *home = getenv("JAVA_HOME");
  if (home && *home) {
    if (join(path, home, strlen(home), LIBJVM)) return FIERZ_OK;
    return fail(FIERZ_FAILURE, "JAVA_HOME is %s, which has no %s; set it to a JDK, 17 or later",
                home, LIBJVM);
  }
  if (on_path(path)) return FIERZ_OK;
  return fail(FIERZ_FAILURE, "Fierz needs a JDK, 17 or later: set JAVA_HOME, or put java on the PATH");
}
