/** DNS answers and web files: live, cached, logged or from a snapshot. */
@Internal
@NullMarked
package org.bimiinspector.evidence;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
