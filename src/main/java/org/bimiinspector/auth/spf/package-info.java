/** SPF (RFC 7208), evaluated through the evidence. */
@Internal
@NullMarked
package org.bimiinspector.auth.spf;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
