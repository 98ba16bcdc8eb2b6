/** The command line. */
@Internal
@NullMarked
package org.bimiinspector.cli;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
