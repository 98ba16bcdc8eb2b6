/** What the user has chosen, kept in versioned files that the window writes and every command reads. */
@Internal
@NullMarked
package org.bimiinspector.settings;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
