/** Where messages come from: files, folders, mailboxes, attachments and IMAP. */
@Internal
@NullMarked
package org.bimiinspector.source;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
