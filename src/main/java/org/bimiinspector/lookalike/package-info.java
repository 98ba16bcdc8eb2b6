/** Senders that imitate a protected domain, or a verified brand in the same mailbox. */
@Internal
@NullMarked
package org.bimiinspector.lookalike;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
