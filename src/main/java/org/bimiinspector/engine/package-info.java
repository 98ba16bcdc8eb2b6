/** Runs the stages in order. */
@Internal
@NullMarked
package org.bimiinspector.engine;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
