/** The result of an inspection, the policy that it is judged under, and the verdict. */
@Internal
@NullMarked
package org.bimiinspector.report;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
