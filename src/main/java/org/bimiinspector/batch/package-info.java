/** Inspecting many messages at once, the same way for the window and the command line. */
@Internal
@NullMarked
package org.bimiinspector.batch;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
