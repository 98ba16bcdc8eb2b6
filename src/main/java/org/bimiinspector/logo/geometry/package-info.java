/** SVG's paths, shapes, transforms and viewports, as {@code java.awt.geom} values. */
@Internal
@NullMarked
package org.bimiinspector.logo.geometry;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
