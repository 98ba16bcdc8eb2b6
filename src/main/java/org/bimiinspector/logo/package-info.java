/** The SVG Tiny PS check. */
@Internal
@NullMarked
package org.bimiinspector.logo;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
