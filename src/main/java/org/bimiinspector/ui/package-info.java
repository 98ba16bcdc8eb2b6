/** The window. */
@Internal
@NullMarked
package org.bimiinspector.ui;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
