/** Users' files: decoded, parsed with their line numbers, and read by key with every fault reported in one go. */
@NullMarked
package org.vbar.input.text;

import org.jspecify.annotations.NullMarked;
