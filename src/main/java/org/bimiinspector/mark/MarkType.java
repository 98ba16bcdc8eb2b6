package org.bimiinspector.mark;

/** The kind of mark certificate. */
public enum MarkType {
    VMC,
    CMC,
    UNKNOWN
}
