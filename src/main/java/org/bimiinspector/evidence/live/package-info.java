/** Evidence from the network: DNS and HTTPS. */
@Internal
@NullMarked
package org.bimiinspector.evidence.live;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
