/** The reference engine, on Orekit's numerical propagator and force models. */
@NullMarked
package org.vbar.propagation.orekit;

import org.jspecify.annotations.NullMarked;
