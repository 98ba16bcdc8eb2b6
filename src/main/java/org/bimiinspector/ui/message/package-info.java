/** One message: the answer first, and the reasons in tabs below it. */
@Internal
@NullMarked
package org.bimiinspector.ui.message;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
