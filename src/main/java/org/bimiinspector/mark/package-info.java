/** Mark certificates, VMC and CMC: their path, names, logo, revocation and timestamps. */
@Internal
@NullMarked
package org.bimiinspector.mark;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
