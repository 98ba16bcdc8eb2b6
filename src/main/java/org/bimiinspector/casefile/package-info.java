/** Case files: messages with all their evidence, in one zip that replays with no network. */
@Internal
@NullMarked
package org.bimiinspector.casefile;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
