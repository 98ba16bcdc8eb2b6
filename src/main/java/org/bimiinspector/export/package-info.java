/** Inspections as JSON, HTML, CSV and plain text. */
@Internal
@NullMarked
package org.bimiinspector.export;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
