/** The reference engine, on Orekit's numerical propagator and force models. */
@NullMarked
package org.vbar.dynamics.orekit;

import org.jspecify.annotations.NullMarked;
