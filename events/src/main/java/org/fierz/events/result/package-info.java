/** What an integration reports: cross sections with their errors, and its progress. */
@NullMarked
package org.fierz.events.result;

import org.jspecify.annotations.NullMarked;
