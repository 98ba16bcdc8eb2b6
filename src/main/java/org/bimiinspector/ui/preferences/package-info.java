/** The settings dialog, and the question that comes before the first live inspection. */
@Internal
@NullMarked
package org.bimiinspector.ui.preferences;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
