/** A dispersion study's folder, and the runner that fills, resumes and merges it. */
@NullMarked
package org.vbar.study.montecarlo.store;

import org.jspecify.annotations.NullMarked;
