/** Results for programs: JSON, CSV and CCSDS. */
@NullMarked
package org.vbar.output.files;

import org.jspecify.annotations.NullMarked;
