/** The window's way into IMAP: the "Open mailbox" dialog and the folder tree. */
@Internal
@NullMarked
package org.bimiinspector.ui.imap;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
