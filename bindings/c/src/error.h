/* The message behind fierz_last_error, one for each thread. */
#ifndef FIERZ_ERROR_H
#define FIERZ_ERROR_H

/* Keeps a message, cut to fit, and returns the status that it is given. */
int fail(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Exported for the Fortran module alone, whose arrays know their shapes. */
__attribute__((visibility("default"))) int fierz_check_extent(const char *array, int found,
                                                              int needed);

#endif
