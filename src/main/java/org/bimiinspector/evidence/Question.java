package org.bimiinspector.evidence;

import org.bimiinspector.base.Words;

/** What one DNS lookup asks. Names that differ only in letter case are the same question. */
record Question(String name, RecordType type) {
    Question {
        name = Words.lower(name);
    }
}
