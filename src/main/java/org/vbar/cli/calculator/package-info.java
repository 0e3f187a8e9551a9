/** The {@code transfer} calculator: one class for each kind of closed-form question. */
@NullMarked
package org.vbar.cli.calculator;

import org.jspecify.annotations.NullMarked;
