/** How a logo will look in mail clients. Everything here draws without a display. */
@Internal
@NullMarked
package org.bimiinspector.brand.preview;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
