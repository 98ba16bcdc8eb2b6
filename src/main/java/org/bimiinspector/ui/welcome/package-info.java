/** What the window offers while nothing is open. */
@Internal
@NullMarked
package org.bimiinspector.ui.welcome;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
