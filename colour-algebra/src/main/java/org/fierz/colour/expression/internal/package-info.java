/**
 * The machinery behind colour expressions: text is parsed to a tree, the tree is contracted vertex
 * by vertex to a sum of traces and strings, and that sum is printed. Not part of the API.
 */
@NullMarked
package org.fierz.colour.expression.internal;

import org.jspecify.annotations.NullMarked;
