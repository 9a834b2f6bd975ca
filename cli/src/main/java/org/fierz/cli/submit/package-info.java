/** {@code fierz submit}: a command as a job array and a merge, on Slurm or HTCondor. */
@NullMarked
package org.fierz.cli.submit;

import org.jspecify.annotations.NullMarked;
