/** The command line: one class a command, each a thin front door. */
@NullMarked
package org.vbar.cli;

import org.jspecify.annotations.NullMarked;
