/** The one canonicalizer and signature engine behind DKIM, ARC and BIMI-Receiver-Signature. */
@Internal
@NullMarked
package org.bimiinspector.signature;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
