/** Authentication-Results headers (RFC 8601), and which of them to believe. */
@Internal
@NullMarked
package org.bimiinspector.auth.results;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
