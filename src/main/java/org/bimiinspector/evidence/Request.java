package org.bimiinspector.evidence;

import java.net.URI;

/** What one fetch asks. */
record Request(URI url, int maxBytes) {}
