/** Linear covariance of the closed loop: dispersion, navigation and execution together, in one pass along the plan. */
@NullMarked
package org.vbar.study.covariance;

import org.jspecify.annotations.NullMarked;
