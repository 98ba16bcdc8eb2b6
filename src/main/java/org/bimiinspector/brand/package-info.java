/** The brand team's question: what would mail from this domain get, and what must change? */
@Internal
@NullMarked
package org.bimiinspector.brand;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
