/**
 * The facade that the Python package and libfierz call: the libraries in terms of strings, numbers
 * and direct buffers. It changes with those callers, and is not for Java programs.
 */
@NullMarked
package org.fierz.bindings;

import org.jspecify.annotations.NullMarked;
