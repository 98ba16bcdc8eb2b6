package org.bimiinspector.internal.evidence;

import org.bimiinspector.internal.base.Json;

/** The DNS record types that an inspection asks for. */
public enum RecordType implements Json.StoredByName {
    TXT,
    A,
    AAAA,
    MX,
    PTR,
    /** The alias itself, which is not followed. */
    CNAME,
    CAA
}
