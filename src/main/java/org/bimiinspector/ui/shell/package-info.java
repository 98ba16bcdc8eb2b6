/** The window's frame: its menus, toolbar and status bar, and which screen is in front. */
@Internal
@NullMarked
package org.bimiinspector.ui.shell;

import org.bimiinspector.base.Internal;
import org.jspecify.annotations.NullMarked;
