/** Finding and reading a domain's BIMI record. */
@Internal
@NullMarked
package org.bimiinspector.discovery;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
