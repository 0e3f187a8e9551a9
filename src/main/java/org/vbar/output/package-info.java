/** Which files each command leaves. */
@NullMarked
package org.vbar.output;

import org.jspecify.annotations.NullMarked;
