/** Reads IMAP mailboxes without changing them, and remembers accounts. */
@Internal
@NullMarked
package org.bimiinspector.source.imap;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
