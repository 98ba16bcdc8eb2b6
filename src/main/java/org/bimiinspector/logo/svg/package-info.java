/** An SVG file as a tree, read without loading anything else, and the small languages of its attribute values. */
@Internal
@NullMarked
package org.bimiinspector.logo.svg;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
