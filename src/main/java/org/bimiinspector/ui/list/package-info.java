/** The list of messages, and the summary of a mailbox. */
@Internal
@NullMarked
package org.bimiinspector.ui.list;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
