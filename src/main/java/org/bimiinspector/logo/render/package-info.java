/** Draws a logo into pixels. */
@Internal
@NullMarked
package org.bimiinspector.logo.render;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
