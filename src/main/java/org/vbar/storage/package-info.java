/** Folders that never hold half a file, and the JSON and CSV that go into them. */
@NullMarked
package org.vbar.storage;

import org.jspecify.annotations.NullMarked;
