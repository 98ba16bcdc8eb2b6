package org.bimiinspector.ui.imap;

import java.util.List;
import org.bimiinspector.source.imap.Folder;
import org.bimiinspector.source.imap.Mailbox;
import org.bimiinspector.source.imap.Selection;

/** An account whose login has worked. */
record OpenAccount(Mailbox mailbox, List<Folder> folders, Selection selection) {}
