/** ARC chain validation (RFC 8617). */
@Internal
@NullMarked
package org.bimiinspector.auth.arc;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
