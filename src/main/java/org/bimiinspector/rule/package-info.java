/** The rule catalogue, and the trace steps that name its rules. */
@Internal
@NullMarked
package org.bimiinspector.rule;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
