/** What all studies share: threads that work through many flights in a fixed order. */
@NullMarked
package org.vbar.study;

import org.jspecify.annotations.NullMarked;
