/** Acting as a receiver: stamping messages, and publishing keys and revocations. */
@Internal
@NullMarked
package org.bimiinspector.receiver;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
