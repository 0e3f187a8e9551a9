/** Results as tables, JSON, CSV and CCSDS files. */
@NullMarked
package org.vbar.output;

import org.jspecify.annotations.NullMarked;
