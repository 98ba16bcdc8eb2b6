/** CSS as SVG uses it: the cascade, inheritance and colours. */
@Internal
@NullMarked
package org.bimiinspector.logo.css;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
