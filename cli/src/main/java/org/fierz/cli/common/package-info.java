/** What the subcommands share: options, reading text, writing tables, and working in parallel. */
@NullMarked
package org.fierz.cli.common;

import org.jspecify.annotations.NullMarked;
