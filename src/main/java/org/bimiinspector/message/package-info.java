/** A mail message as its stored bytes, and the few headers that are read from them. */
@Internal
@NullMarked
package org.bimiinspector.message;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
