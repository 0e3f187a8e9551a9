/** The launch opportunities of some days. */
@NullMarked
package org.vbar.study.windows;

import org.jspecify.annotations.NullMarked;
