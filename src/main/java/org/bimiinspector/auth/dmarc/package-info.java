/** DMARC records, the tree walk and alignment (RFC 9989), and the policy that BIMI asks for. */
@Internal
@NullMarked
package org.bimiinspector.auth.dmarc;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
