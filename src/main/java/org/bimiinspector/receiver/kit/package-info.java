/** The test kit that {@code receiver vectors} writes for other people's mail clients. */
@Internal
@NullMarked
package org.bimiinspector.receiver.kit;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
