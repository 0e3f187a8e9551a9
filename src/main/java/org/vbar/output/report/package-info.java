/** The HTML reports and SVG pictures, and the set of files that a run leaves. */
@NullMarked
package org.vbar.output.report;

import org.jspecify.annotations.NullMarked;
